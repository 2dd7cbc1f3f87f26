/*
 * The seccomp filter. A system call is allowed, put to the supervisor (seccomp_notify.c), or does
 * not exist.
 *
 * Installing a filter compiles it, which is too slow to repeat for each run, so the supervisor
 * installs it on itself and the programs inherit it. The supervisor's own restricted calls pass by
 * carrying a random number in an unused argument. A program cannot learn that number: reading a
 * filter, or another process's memory, is among the things refused.
 */
#include "filter.h"

#include "protocol.h"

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

#define KEY_ARGUMENT 4

static uint64_t bypass_key;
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

static void answer_if(struct condition rule) {
  load_call();
  skip_unless(BPF_JEQ, (uint32_t)rule.call, 3);
  load_argument(rule.argument, 0);
  skip_unless(rule.test, rule.value, 1);
  answer(rule.action);
}

/* Without a listener, this is all that a program is kept from: our two processes, and escapes. */
static void compile_fixed_refusals(void) {
  const uint32_t refusal = SECCOMP_RET_ERRNO | EPERM;
  for (size_t i = 0; i < COUNT(signalling); i++) {
    answer_if((struct condition){signalling[i], 0, BPF_JEQ, (uint32_t)getpid(), refusal});
    answer_if((struct condition){signalling[i], 0, BPF_JEQ, (uint32_t)getppid(), refusal});
    answer_if((struct condition){signalling[i], 0, BPF_JGT, INT32_MAX, refusal});
  }
  answer_if((struct condition){SYS_clone, 0, BPF_JSET, CLONE_ESCAPES, refusal});
  answer_each(changing_modes, COUNT(changing_modes), SECCOMP_RET_ERRNO | 0);
}

static void compile(bool with_listener) {
  const uint32_t undecided = with_listener ? NOTIFY : ALLOW;
  length = 0;
  load(offsetof(struct seccomp_data, arch));
  emit(BPF_JMP | BPF_JEQ | BPF_K, ARCHITECTURE, 1, 0);
  answer(SECCOMP_RET_KILL_PROCESS);

  /* These come before any look at an argument, which lets the kernel cache the answer. */
  answer_each(allowed, COUNT(allowed), SECCOMP_RET_ALLOW);

  load_argument(KEY_ARGUMENT, 0);
  skip_unless(BPF_JEQ, (uint32_t)bypass_key, 3);
  load_argument(KEY_ARGUMENT, 1);
  skip_unless(BPF_JEQ, (uint32_t)(bypass_key >> 32), 1);
  answer(SECCOMP_RET_ALLOW);

  if (!with_listener) {
    compile_fixed_refusals();
  }
  for (size_t i = 0; i < COUNT(conditions); i++) {
    struct condition rule = conditions[i];
    rule.action = rule.action == NOTIFY ? undecided : rule.action;
    answer_if(rule);
  }
  answer_each(notified, COUNT(notified), undecided);
  answer_each(signalling, COUNT(signalling), undecided);
  answer_each(probed, COUNT(probed), SECCOMP_RET_ERRNO | ENOSYS);
  /* With a listener these are refused too, and the refusal is noted. */
  answer(with_listener ? NOTIFY : SECCOMP_RET_ERRNO | ENOSYS);
}

static int load_filter(bool with_listener, unsigned flags) {
  compile(with_listener);
  struct sock_fprog filter = {length, program};
  return (int)syscall(SYS_seccomp, SECCOMP_SET_MODE_FILTER, flags, &filter);
}

/* The listener needs "let the call continue", which came with Linux 5.5. TSYNC_ESRCH came with 5.7
   and does nothing in a single thread, so asking for it refuses the kernels in between. */
struct filter install_filter(void) {
  enum { TSYNC_ESRCH = 1 << 4 };
  if (getrandom(&bypass_key, sizeof bypass_key, 0) != sizeof bypass_key) {
    fault("get a random number");
  }
  prctl(PR_SET_NO_NEW_PRIVS, 1, 0, 0, 0);
  int listener_fd = load_filter(true, SECCOMP_FILTER_FLAG_NEW_LISTENER | TSYNC_ESRCH);
  bool taken = listener_fd < 0 && errno == EBUSY;
  return (struct filter){listener_fd >= 0 || load_filter(false, 0) == 0, listener_fd, taken};
}

static int trusted(long call, long first, long second, long third, long fourth) {
  return (int)syscall(call, first, second, third, fourth, bypass_key);
}

/* As vfork does. Architectures differ on which of the last two becomes the fifth argument. */
pid_t trusted_spawn(int (*start)(void *), void *argument) {
  static _Alignas(16) char stack[65536];
  return clone(start, stack + sizeof stack, CLONE_VM | CLONE_VFORK | SIGCHLD, argument, NULL,
               (void *)bypass_key, (void *)bypass_key);
}

int trusted_execve(char **arguments, char **environment) {
  return trusted(SYS_execve, (long)arguments[0], (long)arguments, (long)environment, 0);
}

int trusted_nameless_file(const char *folder, int access) {
  int fd = trusted(SYS_openat, AT_FDCWD, (long)folder, O_TMPFILE | O_CLOEXEC | access, 0600);
  /* Not every file system has O_TMPFILE. */
  if (fd < 0 && (fd = trusted(SYS_openat, AT_FDCWD, (long)"nameless",
                              O_CREAT | O_EXCL | O_CLOEXEC | access, 0600)) >= 0) {
    unlink("nameless");
  }
  return fd;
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

struct filter install_filter(void) {
  return (struct filter){.listener_fd = -1};
}

int trusted_execve(char **arguments, char **environment) {
  return execve(arguments[0], arguments, environment);
}

pid_t trusted_spawn(int (*start)(void *), void *argument) {
  pid_t pid = fork();
  return pid == 0 ? start(argument) : pid;
}

int trusted_create(const char *path, mode_t mode) { return open(path, CREATE_FLAGS, mode); }

int trusted_mkdir(const char *path) { return mkdir(path, 0700); }

int trusted_unlock(int folder, const char *name) { return fchmodat(folder, name, 0700, 0); }

int trusted_kill(pid_t pid) { return kill(pid, SIGKILL); }

#endif
