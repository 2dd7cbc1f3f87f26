/*
 * The referee looks only at registers, which
 * the caller cannot change while it waits.
 *
 * Processes are rationed here because RLIMIT_NPROC does not bind root, and for anyone else counts
 * all of that user's processes, which would make a grade depend on what else is running.
 */
#include "referee.h"

#include "filter.h"
#include "tree.h"

#ifdef HAVE_FILTER
#include <errno.h>
#include <fcntl.h>
#include <linux/seccomp.h>
#include <sched.h>
#include <signal.h>
#include <stdio.h>
#include <sys/ioctl.h>
#include <sys/syscall.h>
#include <unistd.h>

/* Any other decision is an errno. */
enum { PROCEED = -1, PRETEND = 0 };

static int take(uint32_t *left, int error) {
  if (*left == 0) {
    return error;
  }
  --*left;
  return PROCEED;
}

static int decide_open(uint64_t flags, struct ration *ration) {
  /* Before its version 3, Landlock lets a file that may only be read be truncated. */
  bool writing = (flags & O_ACCMODE) == O_WRONLY || (flags & O_ACCMODE) == O_RDWR;
  if ((flags & O_TRUNC) && !writing) {
    return EACCES;
  }
  return take(&ration->files, EDQUOT);
}

static int decide_clone(uint64_t flags, struct ration *ration) {
  const uint64_t escapes = CLONE_PARENT | CLONE_NEWUSER | CLONE_NEWNS | CLONE_NEWPID | CLONE_NEWNET;
  return flags & escapes ? EPERM : take(&ration->processes, EAGAIN);
}

/* 0 is the caller's own group, and a negative target is the group of that leader. */
static int decide_signal(pid_t caller, int64_t target) {
  pid_t process = (pid_t)(target < 0 ? -target : target);
  return target == 0 || (target != -1 && (process == caller || in_tree(process))) ? PROCEED : EPERM;
}

/*
 * A signal that arrives while a call waits for us makes that call fail, unless its handler has
 * SA_RESTART. dash's handler for SIGCHLD has not, and a pipeline would now and then end with
 * "Cannot fork". So the flag is added to the handler on its way into the kernel.
 */
static int restart_after_sigchld(pid_t caller, uint64_t action) {
  char path[32];
  snprintf(path, sizeof path, "/proc/%d/mem", caller);
  int memory = action == 0 ? -1 : open(path, O_RDWR | O_CLOEXEC);
  if (memory >= 0) {
    unsigned long flags;
    off_t offset = (off_t)(action + sizeof(void *));
    if (pread(memory, &flags, sizeof flags, offset) == sizeof flags) {
      flags |= SA_RESTART;
      (void)!pwrite(memory, &flags, sizeof flags, offset);
    }
    close(memory);
  }
  return PROCEED;
}

static int decide(const struct seccomp_notif *call, struct ration *ration) {
  const __u64 *arguments = call->data.args;
  switch (call->data.nr) {
  case SYS_clone:
    return decide_clone(arguments[0], ration);
  case SYS_openat:
    return decide_open(arguments[2], ration);
  case SYS_kill:
  case SYS_tkill:
  case SYS_tgkill:
    return decide_signal((pid_t)call->pid, (pid_t)arguments[0]);
  case SYS_rt_sigaction:
    return restart_after_sigchld((pid_t)call->pid, arguments[1]);
#ifdef __x86_64__
  case SYS_fork:
  case SYS_vfork:
    return decide_clone(0, ration);
  case SYS_open:
    return decide_open(arguments[1], ration);
  case SYS_chmod:
#endif
  case SYS_fchmod:
  case SYS_fchmodat:
  case SYS_utimensat:
    /* Landlock does not cover modes and times, so they never change. A makefile's chmod or touch
       is told that they did. */
    return ration->allowances & FILE_MODES ? PRETEND : EPERM;
  default: /* The rest make a file, a folder or a link. */
    return take(&ration->files, EDQUOT);
  }
}

void referee(int listener_fd, struct ration *ration) {
  struct seccomp_notif call = {0};
  /* Either step fails if the caller has died meanwhile, and then no answer is owed. */
  if (trusted_ioctl(listener_fd, SECCOMP_IOCTL_NOTIF_RECV, &call) != 0) {
    return;
  }
  int decision = decide(&call, ration);
  struct seccomp_notif_resp answer = {.id = call.id};
  if (decision == PROCEED) {
    answer.flags = SECCOMP_USER_NOTIF_FLAG_CONTINUE;
  } else {
    answer.error = -decision;
  }
  trusted_ioctl(listener_fd, SECCOMP_IOCTL_NOTIF_SEND, &answer);
}

#else

void referee(int listener_fd, struct ration *ration) {
  (void)listener_fd;
  (void)ration;
}

#endif
