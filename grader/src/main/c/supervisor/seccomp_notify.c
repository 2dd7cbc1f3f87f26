/*
 * What keeps a program in is decided from registers alone, which the caller cannot change while it
 * waits. Paths are read only to explain, and to tell a new file from an old one.
 *
 * Processes are counted here because RLIMIT_NPROC does not bind root, and for anyone else counts
 * all of that user's processes, which would make a grade depend on what else is running.
 */
#include "seccomp_notify.h"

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
struct add_fd_request {
  uint64_t id;
  uint32_t flags, source_fd, new_fd, new_fd_flags;
};
#define ADD_FD _IOW('!', 3, struct add_fd_request)

typedef struct seccomp_notif_resp decision;
static const decision PROCEED = {.flags = SECCOMP_USER_NOTIF_FLAG_CONTINUE}, PRETEND = {0};

static void note(struct notify_state *state, const char *what, const char *object) {
  if (state->outcome->denied[0] == '\0') {
    snprintf(state->outcome->denied, sizeof state->outcome->denied, "%.60s%.120s", what, object);
  }
}

static decision refuse(struct notify_state *state, int error, const char *what) {
  note(state, what, "");
  return (decision){.error = -error};
}

static decision count(struct notify_state *state, uint32_t *used, uint32_t limit, int error,
                      const char *what) {
  if ((*used)++ < limit) {
    return PROCEED;
  }
  state->outcome->over_a_count = true;
  return refuse(state, error, what);
}

static decision make_file(struct notify_state *state) {
  state->has_written = true;
  return count(state, &state->files, state->request->files, EDQUOT, "making so many files");
}

/* tmpfile ignores TMPDIR and asks for /tmp, so it is given a file in the run's own folder. */
static decision give_nameless_file(struct notify_state *state, uint64_t id, int flags) {
  int fd = trusted_nameless_file(WORK, flags & O_ACCMODE);
  struct add_fd_request request = {id, 0, (uint32_t)fd, 0, (uint32_t)(flags & O_CLOEXEC)};
  int given = fd < 0 ? -1 : trusted_ioctl(state->listener_fd, ADD_FD, &request);
  if (fd >= 0) {
    close(fd);
  }
  return given < 0 ? PROCEED : (decision){.val = given};
}

static decision decide_open(struct notify_state *state, const struct seccomp_notif *call,
                            int folder, uint64_t name, int flags) {
  bool writing = (flags & O_ACCMODE) == O_WRONLY || (flags & O_ACCMODE) == O_RDWR;
  /* Before its version 3, Landlock lets a file that may only be read be truncated. */
  if ((flags & O_TRUNC) && !writing) {
    return refuse(state, EACCES, "truncating a file that is opened for reading");
  }
  if ((flags & O_TMPFILE) == O_TMPFILE) {
    decision allowed = make_file(state);
    return allowed.error != 0 ? allowed : give_nameless_file(state, call->id, flags);
  }
  static struct path path;
  bool known = read_path((pid_t)call->pid, folder, name, &path);
  bool in_own_folder = known && folder == AT_FDCWD && strchr(path.given, '/') == NULL;
  if (known && !in_own_folder && landlock_refuses(state->landlock, path.reachable, writing)) {
    note(state, writing ? "writing to " : "reading ", path.given);
  }
  bool is_new =
      (flags & O_CREAT) && ((flags & O_EXCL) || !known || access(path.reachable, F_OK) != 0);
  return is_new ? make_file(state) : PROCEED;
}

static decision decide_exec(struct notify_state *state, pid_t caller, uint64_t name) {
  static struct path path;
  if (read_path(caller, AT_FDCWD, name, &path) &&
      landlock_refuses(state->landlock, path.reachable, false)) {
    note(state, "running ", path.given);
  }
  return PROCEED;
}

static decision decide_clone(struct notify_state *state, uint64_t flags) {
  if (flags & CLONE_ESCAPES) {
    return refuse(state, EPERM, "making a namespace");
  }
  return count(state, &state->processes, state->request->processes, EAGAIN,
               "starting so many processes");
}

/* 0 is the caller's own group, and a negative target is the group of that leader. */
static decision decide_signal(struct notify_state *state, pid_t caller, int64_t target) {
  pid_t process = (pid_t)(target < 0 ? -target : target);
  return target == 0 || (target != -1 && (process == caller || in_tree(process)))
             ? PROCEED
             : refuse(state, EPERM, "signalling another process");
}

static decision refuse_unknown(struct notify_state *state, int number) {
  char what[32];
  snprintf(what, sizeof what, "system call number %d", number);
  return refuse(state, ENOSYS,
                number == SYS_socket || number == SYS_socketpair ? "opening a socket" : what);
}

static decision decide(struct notify_state *state, const struct seccomp_notif *call) {
  const __u64 *arguments = call->data.args;
  pid_t caller = (pid_t)call->pid;
  switch (call->data.nr) {
  case SYS_clone:
    return decide_clone(state, arguments[0]);
  case SYS_execve:
    return decide_exec(state, caller, arguments[0]);
  case SYS_openat:
    return decide_open(state, call, (int)arguments[0], arguments[1], (int)arguments[2]);
  case SYS_kill:
  case SYS_tkill:
  case SYS_tgkill:
    return decide_signal(state, caller, (pid_t)arguments[0]);
  case SYS_rt_sigaction:
    /* A signal makes a call that waits for us fail with EINTR, unless its handler has SA_RESTART.
       No program expects that of fork or open. */
    make_handler_restart(caller, arguments[1]);
    return PROCEED;
#ifdef __x86_64__
  case SYS_fork:
  case SYS_vfork:
    return decide_clone(state, 0);
  case SYS_open:
    return decide_open(state, call, AT_FDCWD, arguments[0], (int)arguments[1]);
  case SYS_creat:
    return decide_open(state, call, AT_FDCWD, arguments[0], O_CREAT | O_WRONLY | O_TRUNC);
  case SYS_mkdir:
  case SYS_symlink:
  case SYS_link:
#endif
  case SYS_mkdirat:
  case SYS_symlinkat:
  case SYS_linkat:
    return make_file(state);
#ifdef __x86_64__
  case SYS_chmod:
#endif
  case SYS_fchmod:
  case SYS_fchmodat:
  case SYS_utimensat:
    /* Landlock does not cover modes and times, so they never change. A makefile's chmod or touch
       is told that they did. */
    return state->request->allowances & FILE_MODES
               ? PRETEND
               : refuse(state, EPERM, "changing a file's mode or times");
  default:
    return refuse_unknown(state, call->data.nr);
  }
}

void answer_notification(struct notify_state *state) {
  struct seccomp_notif call = {0};
  /* Either step fails if the caller has died meanwhile, and then no answer is owed. */
  if (trusted_ioctl(state->listener_fd, SECCOMP_IOCTL_NOTIF_RECV, &call) != 0) {
    return;
  }
  uint32_t processes = state->processes, files = state->files;
  decision answer = decide(state, &call);
  answer.id = call.id;
  /* A call that a signal has interrupted will be made again, and must not count twice. */
  if (trusted_ioctl(state->listener_fd, SECCOMP_IOCTL_NOTIF_SEND, &answer) != 0) {
    state->processes = processes;
    state->files = answer.val > 0 ? state->files : files;
  }
}

#else

void answer_notification(struct notify_state *state) { (void)state; }

#endif
