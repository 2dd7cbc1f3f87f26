/*
 * What keeps a program in is decided from registers alone, which the caller cannot change while it
 * waits. Paths are read only to explain, and to tell a new file from an old one.
 *
 * Processes are rationed here because RLIMIT_NPROC does not bind root, and for anyone else counts
 * all of that user's processes, which would make a grade depend on what else is running.
 */
#include "referee.h"

#include "caller.h"
#include "filter.h"
#include "folder.h"
#include "tree.h"

#ifdef HAVE_FILTER
#include <errno.h>
#include <fcntl.h>
#include <linux/seccomp.h>
#include <sched.h>
#include <stdio.h>
#include <string.h>
#include <sys/ioctl.h>
#include <sys/syscall.h>
#include <unistd.h>

/* Spelt out because installed headers may be older than Linux 5.9, which brought it. */
struct descriptor_gift {
  uint64_t id;
  uint32_t flags, source_fd, new_fd, new_fd_flags;
};
#define GIVE_DESCRIPTOR _IOW('!', 3, struct descriptor_gift)

typedef struct seccomp_notif_resp decision;
static const decision PROCEED = {.flags = SECCOMP_USER_NOTIF_FLAG_CONTINUE}, PRETEND = {0};

static void note(struct match *match, const char *what, const char *object) {
  if (match->outcome->denied[0] == '\0') {
    snprintf(match->outcome->denied, sizeof match->outcome->denied, "%.60s%.120s", what, object);
  }
}

static decision refuse(struct match *match, int error, const char *what) {
  note(match, what, "");
  return (decision){.error = -error};
}

static decision make_file(struct match *match) {
  match->has_written = true;
  return match->files++ < match->request->files ? PROCEED
                                                : refuse(match, EDQUOT, "making so many files");
}

/* tmpfile ignores TMPDIR and asks for /tmp, so it is given a file in the run's own folder. */
static decision give_nameless_file(struct match *match, uint64_t id, int flags) {
  int fd = trusted_nameless_file(WORK, flags & O_ACCMODE);
  struct descriptor_gift gift = {id, 0, (uint32_t)fd, 0, (uint32_t)(flags & O_CLOEXEC)};
  int given = fd < 0 ? -1 : trusted_ioctl(match->listener_fd, GIVE_DESCRIPTOR, &gift);
  if (fd >= 0) {
    close(fd);
  }
  return given < 0 ? PROCEED : (decision){.val = given};
}

static decision decide_open(struct match *match, const struct seccomp_notif *call, int folder,
                            uint64_t name, int flags) {
  bool writing = (flags & O_ACCMODE) == O_WRONLY || (flags & O_ACCMODE) == O_RDWR;
  /* Before its version 3, Landlock lets a file that may only be read be truncated. */
  if ((flags & O_TRUNC) && !writing) {
    return refuse(match, EACCES, "truncating a file that is opened for reading");
  }
  if ((flags & O_TMPFILE) == O_TMPFILE) {
    decision allowed = make_file(match);
    return allowed.error != 0 ? allowed : give_nameless_file(match, call->id, flags);
  }
  static struct path path;
  bool known = read_path((pid_t)call->pid, folder, name, &path);
  bool in_own_folder = known && folder == AT_FDCWD && strchr(path.given, '/') == NULL;
  if (known && !in_own_folder && landlock_refuses(match->landlock, path.reachable, writing)) {
    note(match, writing ? "writing to " : "reading ", path.given);
  }
  bool is_new =
      (flags & O_CREAT) && ((flags & O_EXCL) || !known || access(path.reachable, F_OK) != 0);
  return is_new ? make_file(match) : PROCEED;
}

static decision decide_exec(struct match *match, pid_t caller, uint64_t name) {
  static struct path path;
  if (read_path(caller, AT_FDCWD, name, &path) &&
      landlock_refuses(match->landlock, path.reachable, false)) {
    note(match, "running ", path.given);
  }
  return PROCEED;
}

static decision decide_clone(struct match *match, uint64_t flags) {
  if (flags & CLONE_ESCAPES) {
    return refuse(match, EPERM, "making a namespace");
  }
  return match->processes++ < match->request->processes
             ? PROCEED
             : refuse(match, EAGAIN, "starting so many processes");
}

/* 0 is the caller's own group, and a negative target is the group of that leader. */
static decision decide_signal(struct match *match, pid_t caller, int64_t target) {
  pid_t process = (pid_t)(target < 0 ? -target : target);
  return target == 0 || (target != -1 && (process == caller || in_tree(process)))
             ? PROCEED
             : refuse(match, EPERM, "signalling another process");
}

static decision refuse_unknown(struct match *match, int number) {
  char what[32];
  snprintf(what, sizeof what, "system call number %d", number);
  return refuse(match, ENOSYS,
                number == SYS_socket || number == SYS_socketpair ? "opening a socket" : what);
}

static decision decide(struct match *match, const struct seccomp_notif *call) {
  const __u64 *arguments = call->data.args;
  pid_t caller = (pid_t)call->pid;
  switch (call->data.nr) {
  case SYS_clone:
    return decide_clone(match, arguments[0]);
  case SYS_execve:
    return decide_exec(match, caller, arguments[0]);
  case SYS_openat:
    return decide_open(match, call, (int)arguments[0], arguments[1], (int)arguments[2]);
  case SYS_kill:
  case SYS_tkill:
  case SYS_tgkill:
    return decide_signal(match, caller, (pid_t)arguments[0]);
  case SYS_rt_sigaction:
    /* A signal makes a call that waits for us fail with EINTR, unless its handler has SA_RESTART.
       No program expects that of fork or open. */
    make_handler_restart(caller, arguments[1]);
    return PROCEED;
#ifdef __x86_64__
  case SYS_fork:
  case SYS_vfork:
    return decide_clone(match, 0);
  case SYS_open:
    return decide_open(match, call, AT_FDCWD, arguments[0], (int)arguments[1]);
  case SYS_creat:
    return decide_open(match, call, AT_FDCWD, arguments[0], O_CREAT | O_WRONLY | O_TRUNC);
  case SYS_mkdir:
  case SYS_symlink:
  case SYS_link:
#endif
  case SYS_mkdirat:
  case SYS_symlinkat:
  case SYS_linkat:
    return make_file(match);
#ifdef __x86_64__
  case SYS_chmod:
#endif
  case SYS_fchmod:
  case SYS_fchmodat:
  case SYS_utimensat:
    /* Landlock does not cover modes and times, so they never change. A makefile's chmod or touch
       is told that they did. */
    return match->request->allowances & FILE_MODES
               ? PRETEND
               : refuse(match, EPERM, "changing a file's mode or times");
  default:
    return refuse_unknown(match, call->data.nr);
  }
}

void referee(struct match *match) {
  struct seccomp_notif call = {0};
  /* Either step fails if the caller has died meanwhile, and then no answer is owed. */
  if (trusted_ioctl(match->listener_fd, SECCOMP_IOCTL_NOTIF_RECV, &call) != 0) {
    return;
  }
  uint32_t processes = match->processes, files = match->files;
  decision answer = decide(match, &call);
  answer.id = call.id;
  /* A call that a signal has interrupted will be made again, and must not count twice. */
  if (trusted_ioctl(match->listener_fd, SECCOMP_IOCTL_NOTIF_SEND, &answer) != 0) {
    match->processes = processes;
    match->files = answer.val > 0 ? match->files : files;
  }
}

#else

void referee(struct match *match) { (void)match; }

#endif
