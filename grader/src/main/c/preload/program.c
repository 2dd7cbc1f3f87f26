#include "program.h"

#include <errno.h>
#include <link.h>
#include <stdlib.h>
#include <string.h>
#include <sys/auxv.h>
#include <unistd.h>

#define CHANNEL_FD 63

void find_program(struct program *program) {
  program->pid = getpid();
  const ElfW(Phdr) *headers = (const ElfW(Phdr) *)getauxval(AT_PHDR);
  for (size_t i = 0, count = getauxval(AT_PHNUM); i < count; i++) {
    if (headers[i].p_type == PT_PHDR) {
      program->base = (uintptr_t)headers - headers[i].p_vaddr;
    } else if (headers[i].p_type == PT_LOAD && (headers[i].p_flags & PF_X)) {
      program->code_start = program->base + headers[i].p_vaddr;
      program->code_end = program->code_start + headers[i].p_memsz;
    } else if (headers[i].p_type == PT_LOAD && (headers[i].p_flags & PF_W)) {
      program->data_start = program->base + headers[i].p_vaddr;
      program->data_end = program->data_start + headers[i].p_memsz;
    }
  }
  unsetenv("LD_PRELOAD");
}

void plan_failure(struct program *program) {
  const char *nth = getenv("MONTY_FAIL_ALLOCATION");
  program->fails_an_allocation = nth != NULL;
  for (; nth != NULL && *nth != '\0'; nth++) {
    program->allocations_until_failure =
        10 * program->allocations_until_failure + (unsigned)(*nth - '0');
  }
  unsetenv("MONTY_FAIL_ALLOCATION");
}

bool is_own_code(const struct program *program, uintptr_t address) {
  return address >= program->code_start && address < program->code_end;
}

bool must_fail(struct program *program, void *caller) {
  if (program->allocations_until_failure == 0 || !is_own_code(program, (uintptr_t)caller) ||
      --program->allocations_until_failure != 0) {
    return false;
  }
  write_channel("failed\n");
  errno = ENOMEM;
  return true;
}

void announce(void) {
  if (getenv("MONTY_ANNOUNCE") != NULL) {
    write_channel("ready\n");
    _exit(EXIT_SUCCESS);
  }
}

void write_channel(const char *line) { (void)!write(CHANNEL_FD, line, strlen(line)); }

void lock(bool *locked) {
  while (__atomic_test_and_set(locked, __ATOMIC_ACQUIRE)) {
  }
}

void unlock(bool *locked) { __atomic_clear(locked, __ATOMIC_RELEASE); }
