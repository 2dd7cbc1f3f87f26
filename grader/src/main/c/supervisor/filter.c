/*
 * The seccomp filter. A system call is allowed, put to the referee, or does not exist.
 *
 * Installing a filter compiles it, which is too slow to repeat for each run, so the supervisor
 * installs it on itself and the programs inherit it. The supervisor's own restricted calls pass by
 * carrying a random number in an unused argument. A program cannot learn that number: reading a
 * filter, or another process's memory, is among the things refused.
 */
#include "filter.h"

#include "life.h"

#include <fcntl.h>
#include <signal.h>
#include <sys/stat.h>
#include <unistd.h>

#define CREATE_FLAGS (O_WRONLY | O_CREAT | O_EXCL | O_CLOEXEC)

#ifdef HAVE_FILTER
#include <errno.h>
#include <linux/audit.h>
#include <linux/filter.h>
#include <linux/seccomp.h>
#include <sched.h>
#include <sys/ioctl.h>
#include <sys/prctl.h>
#include <sys/random.h>
#include <sys/syscall.h>

#include "syscalls.h"

#define PASS_ARGUMENT 4

static uint64_t pass;
static struct sock_filter program[1024];
static unsigned short length;

static void emit(uint16_t code, uint32_t value, uint8_t skip_if_true, uint8_t skip_if_false) {
  program[length++] = (struct sock_filter){code, skip_if_true, skip_if_false, value};
}

static void load(size_t offset) { emit(BPF_LD | BPF_W | BPF_ABS, (uint32_t)offset, 0, 0); }

static void load_call(void) { load(offsetof(struct seccomp_data, nr)); }

static void load_argument(size_t index, size_t half) {
  load(offsetof(struct seccomp_data, args) + 8 * index + 4 * half);
}

static void skip_unless(uint16_t test, uint32_t value, uint8_t instructions) {
  emit(BPF_JMP | test | BPF_K, value, 0, instructions);
}

static void answer(uint32_t action) { emit(BPF_RET | BPF_K, action, 0, 0); }

static void answer_each(const int *calls, size_t count, uint32_t action) {
  load_call();
  for (size_t i = 0; i < count; i++) {
    skip_unless(BPF_JEQ, (uint32_t)calls[i], 1);
    answer(action);
  }
}

static void compile(void) {
  load(offsetof(struct seccomp_data, arch));
  emit(BPF_JMP | BPF_JEQ | BPF_K, ARCHITECTURE, 1, 0);
  answer(SECCOMP_RET_KILL_PROCESS);

  /* These come before any look at an argument, which lets the kernel cache the answer. */
  answer_each(allowed, COUNT(allowed), SECCOMP_RET_ALLOW);

  load_argument(PASS_ARGUMENT, 0);
  skip_unless(BPF_JEQ, (uint32_t)pass, 3);
  load_argument(PASS_ARGUMENT, 1);
  skip_unless(BPF_JEQ, (uint32_t)(pass >> 32), 1);
  answer(SECCOMP_RET_ALLOW);

  for (const struct condition *rule = conditions; rule < conditions + COUNT(conditions); rule++) {
    load_call();
    skip_unless(BPF_JEQ, (uint32_t)rule->call, 3);
    load_argument(rule->argument, 0);
    skip_unless(rule->test, rule->value, 1);
    answer(rule->action);
  }
  answer_each(refereed, COUNT(refereed), SECCOMP_RET_USER_NOTIF);
  answer(SECCOMP_RET_ERRNO | ENOSYS);
}

/* The referee needs "let the call continue", which came with Linux 5.5. TSYNC_ESRCH came with 5.7
   and does nothing in a single thread, so asking for it refuses the kernels in between. */
int install_filter(void) {
  enum { TSYNC_ESRCH = 1 << 4 };
  if (getrandom(&pass, sizeof pass, 0) != sizeof pass) {
    fault("get a random number");
  }
  compile();
  struct sock_fprog filter = {length, program};
  prctl(PR_SET_NO_NEW_PRIVS, 1, 0, 0, 0);
  return (int)syscall(SYS_seccomp, SECCOMP_SET_MODE_FILTER,
                      SECCOMP_FILTER_FLAG_NEW_LISTENER | TSYNC_ESRCH, &filter);
}

static int trusted(long call, long first, long second, long third, long fourth) {
  return (int)syscall(call, first, second, third, fourth, pass);
}

/* As vfork does. Architectures differ on which of the last two becomes the fifth argument. */
pid_t trusted_spawn(int (*start)(void *), void *argument) {
  static _Alignas(16) char stack[65536];
  return clone(start, stack + sizeof stack, CLONE_VM | CLONE_VFORK | SIGCHLD, argument, NULL,
               (void *)pass, (void *)pass);
}

int trusted_create(const char *path, mode_t mode) {
  return trusted(SYS_openat, AT_FDCWD, (long)path, CREATE_FLAGS, mode);
}

int trusted_mkdir(const char *path) { return trusted(SYS_mkdirat, AT_FDCWD, (long)path, 0700, 0); }

int trusted_unlock(int folder, const char *name) {
  return trusted(SYS_fchmodat, folder, (long)name, 0700, 0);
}

int trusted_kill(pid_t pid) { return trusted(SYS_kill, pid, SIGKILL, 0, 0); }

int trusted_ioctl(int fd, unsigned long command, void *argument) {
  return trusted(SYS_ioctl, fd, (long)command, (long)argument, 0);
}

#else

int install_filter(void) { return -1; }

pid_t trusted_spawn(int (*start)(void *), void *argument) {
  pid_t pid = fork();
  return pid == 0 ? start(argument) : pid;
}

int trusted_create(const char *path, mode_t mode) { return open(path, CREATE_FLAGS, mode); }

int trusted_mkdir(const char *path) { return mkdir(path, 0700); }

int trusted_unlock(int folder, const char *name) { return fchmodat(folder, name, 0700, 0); }

int trusted_kill(pid_t pid) { return kill(pid, SIGKILL); }

#endif
