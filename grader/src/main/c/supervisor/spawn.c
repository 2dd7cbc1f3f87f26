#include "spawn.h"

#include "filter.h"
#include "folder.h"
#include "protocol.h"

#include <errno.h>
#include <fcntl.h>
#include <signal.h>
#include <sys/mman.h>
#include <sys/resource.h>
#include <unistd.h>

#ifdef HAVE_LINUX
#include <linux/capability.h>
#include <linux/securebits.h>
#include <sys/personality.h>
#include <sys/prctl.h>
#include <sys/syscall.h>
#endif

#define STACK_BYTES (8 << 20)
#define DESCRIPTORS 256

struct launch {
  const struct spawner *spawner;
  const struct request *request;
  const int *fds;
};

/* Shared with the child, which has no other way to say why it never became the program. */
struct spawn_failure {
  const char *doing; /* NULL if exec itself failed */
  int error;
};

static int set_limit(int resource, rlim_t value) {
  struct rlimit limit;
  getrlimit(resource, &limit);
  limit.rlim_cur = limit.rlim_max = value < limit.rlim_max ? value : limit.rlim_max;
  return setrlimit(resource, &limit);
}

/* Does once what every child inherits. */
struct spawner prepare_spawning(bool confined) {
  struct spawn_failure *failure =
      mmap(NULL, sizeof *failure, PROT_READ | PROT_WRITE, MAP_SHARED | MAP_ANON, -1, 0);
  int null_fd = open("/dev/null", O_RDONLY | O_CLOEXEC);
  if (failure == MAP_FAILED || null_fd < 0) {
    fault("prepare to run programs");
  }
  set_limit(RLIMIT_STACK, STACK_BYTES);
  set_limit(RLIMIT_NOFILE, DESCRIPTORS);
  /* On Linux one byte, unlike none, also keeps the system's crash handler away. */
  set_limit(RLIMIT_CORE, 1);
  bool fixes_addresses = false;
#ifdef HAVE_LINUX
  /* Orphans become our children, so that none can slip away. */
  prctl(PR_SET_CHILD_SUBREAPER, 1);
  /* Otherwise exec counts as a gain of privileges for root, which turns randomisation back on. */
  if (confined) {
    prctl(PR_SET_SECUREBITS, SECBIT_NOROOT | SECBIT_NOROOT_LOCKED);
  }
  /* A default Docker container refuses this. */
  fixes_addresses = personality(ADDR_NO_RANDOMIZE) != -1;
#endif
  return (struct spawner){confined, fixes_addresses, {.usual_rules = -1}, null_fd, failure};
}

static void check(struct spawn_failure *failure, int result, const char *doing) {
  if (result < 0) {
    failure->doing = doing;
    failure->error = errno;
    _exit(127);
  }
}

static int become_program(void *argument) {
  const struct launch *launch = argument;
  const struct request *request = launch->request;
  const struct spawner *spawner = launch->spawner;
  struct spawn_failure *failure = spawner->failure;
  check(failure, setsid(), "start a session");
  check(failure, dup2(spawner->null_fd, STDIN_FILENO), "connect stdin");
  check(failure, dup2(launch->fds[STDOUT], STDOUT_FILENO), "connect stdout");
  check(failure, dup2(launch->fds[STDERR], STDERR_FILENO), "connect stderr");
  check(failure, dup2(launch->fds[CHANNEL], CHANNEL_FD), "connect the report channel");
  /* The watcher is more exact. This limit holds even if the watcher is killed. */
  check(failure, set_limit(RLIMIT_CPU, request->cpu_ms / 1000 + 2), "limit CPU time");
  check(failure, set_limit(RLIMIT_FSIZE, request->disk_bytes), "limit file sizes");
#ifdef HAVE_LINUX
  prctl(PR_SET_PDEATHSIG, SIGKILL);
  if (spawner->confined) {
    struct __user_cap_header_struct header = {.version = _LINUX_CAPABILITY_VERSION_3};
    struct __user_cap_data_struct none[2] = {{0}};
    check(failure, prctl(PR_SET_NO_NEW_PRIVS, 1, 0, 0, 0), "give up privileges");
    check(failure, (int)syscall(SYS_capset, &header, none), "give up privileges");
    check(failure, enter_landlock(&spawner->landlock, request->allowances & OWN_PROC),
          "enter the sandbox");
  }
#endif
  check(failure, chdir(WORK), "enter the scratch folder");
  check(failure, chdir(request->directory), "enter the scratch folder");
  check(failure, trusted_execve(request->arguments, request->environment), NULL);
  return 0;
}

pid_t spawn(const struct spawner *spawner, const struct request *request, const int fds[STREAMS]) {
  struct launch launch = {spawner, request, fds};
  spawner->failure->error = 0;
  pid_t pid = trusted_spawn(become_program, &launch);
  if (pid < 0) {
    fault("start a process");
  }
  return pid;
}

/* Call once the child has ended. Returns why the program's file could not be run, or 0. */
int spawn_error(const struct spawner *spawner) {
  const struct spawn_failure *failure = spawner->failure;
  errno = failure->error;
  if (errno != 0 && (failure->doing != NULL || errno == ENOMEM || errno == EAGAIN)) {
    fault(failure->doing != NULL ? failure->doing : "start a program");
  }
  return errno;
}
