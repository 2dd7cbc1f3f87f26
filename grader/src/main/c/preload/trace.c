/*
 * Preloaded into a student's program, this records each block of the program's own code as it runs.
 *
 * MONTY_BREAKPOINTS names a file of the blocks' offsets, as sorted 32-bit numbers. Each gets a
 * breakpoint, which is lifted while its own block runs and put back when the next one is reached.
 * So the program needs no second build, and its heap and stack lie as in a plain run.
 *
 * The record is the file .trace: a 16-bit number for each hit, which counts the blocks from 1, and
 * then zeros. It is mapped, so that it is whole after any crash, and a hit costs no write.
 */
#include "program.h"

#ifdef __x86_64__
#include <fcntl.h>
#include <signal.h>
#include <stdlib.h>
#include <sys/mman.h>
#include <sys/time.h>
#include <ucontext.h>
#include <unistd.h>

#define INT3 0xCC
#define MAX_BLOCKS 65535
/* A run is cut after this many, so that a hang is seen at the same line on any machine. */
#define MAX_HITS 12000
#define TICK_US 10000

static uint32_t offsets[MAX_BLOCKS];
static unsigned char originals[MAX_BLOCKS];
static uint16_t *record;
static size_t count;
static unsigned hits;
static struct program program;

static int compare(const void *one, const void *other) {
  return (*(const uint32_t *)one > *(const uint32_t *)other) -
         (*(const uint32_t *)one < *(const uint32_t *)other);
}

/* The supervisor takes SIGXCPU for the limit of time. */
static void cut(int signal) {
  raise(signal);
  _exit(EXIT_FAILURE);
}

/* A loop within one block meets no breakpoint, and so is cut after a whole tick without a hit. */
static void on_tick(int number, siginfo_t *tick, void *context) {
  static unsigned hits_before;
  (void)number;
  (void)tick;
  uintptr_t at = (uintptr_t)((ucontext_t *)context)->uc_mcontext.gregs[REG_RIP];
  if (hits == hits_before && hits > 0 && is_own_code(&program, at)) {
    cut(SIGXCPU);
  }
  hits_before = hits;
}

static void on_trap(int number, siginfo_t *trap, void *context) {
  static unsigned char *lifted;
  (void)number;
  (void)trap;
  greg_t *registers = ((ucontext_t *)context)->uc_mcontext.gregs;
  uint32_t offset = (uint32_t)((uintptr_t)--registers[REG_RIP] - program.base);
  const uint32_t *block = bsearch(&offset, offsets, count, sizeof *offsets, compare);
  if (block == NULL || hits == MAX_HITS) {
    cut(block == NULL ? SIGKILL : SIGXCPU);
  }
  if (lifted != NULL) {
    *lifted = INT3;
  }
  lifted = (unsigned char *)registers[REG_RIP];
  *lifted = originals[block - offsets];
  record[hits++] = (uint16_t)(block - offsets + 1);
}

static bool map_record(void) {
  const size_t bytes = MAX_HITS * sizeof *record;
  int file = open(".trace", O_RDWR | O_CREAT | O_CLOEXEC, 0600);
  record = ftruncate(file, bytes) == 0
               ? mmap(NULL, bytes, PROT_READ | PROT_WRITE, MAP_SHARED, file, 0)
               : MAP_FAILED;
  close(file);
  return record != MAP_FAILED;
}

__attribute__((constructor)) static void start(void) {
  static char stack[1 << 16];
  const char *path = getenv("MONTY_BREAKPOINTS");
  int file = path == NULL ? -1 : open(path, O_RDONLY | O_CLOEXEC);
  ssize_t bytes = read(file, offsets, sizeof offsets);
  close(file);
  unsetenv("MONTY_BREAKPOINTS");
  find_program(&program);
  uintptr_t first_page = program.code_start - program.code_start % (uintptr_t)getpagesize();
  if (bytes <= 0 || !map_record() ||
      mprotect((void *)first_page, program.code_end - first_page,
               PROT_READ | PROT_WRITE | PROT_EXEC) != 0) {
    return;
  }
  /* On the program's stack, the handler would overwrite what an unset variable holds. */
  sigaltstack(&(stack_t){.ss_sp = stack, .ss_size = sizeof stack}, NULL);
  struct sigaction action = {.sa_sigaction = on_trap,
                             .sa_flags = SA_SIGINFO | SA_ONSTACK | SA_RESTART};
  sigaction(SIGTRAP, &action, NULL);
  action.sa_sigaction = on_tick;
  sigaction(SIGVTALRM, &action, NULL);
  setitimer(ITIMER_VIRTUAL, &(struct itimerval){{0, TICK_US}, {0, TICK_US}}, NULL);
  for (; count < (size_t)bytes / sizeof *offsets; count++) {
    unsigned char *code = (unsigned char *)(program.base + offsets[count]);
    if (!is_own_code(&program, (uintptr_t)code)) {
      break;
    }
    originals[count] = *code;
    *code = INT3;
  }
  announce();
}
#endif
