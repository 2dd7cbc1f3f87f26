#include "cleanup.h"

#include "protocol.h"
#include "signals.h"
#include "tree.h"

#include <errno.h>
#include <fcntl.h>
#include <poll.h>
#include <signal.h>
#include <stdlib.h>
#include <sys/wait.h>
#include <unistd.h>
#ifdef HAVE_LINUX
#include <sys/prctl.h>
#endif

static void kill_descendants(void) {
  do {
    kill_tree(0);
  } while (wait(NULL) > 0 || errno == EINTR);
}

void fork_under_watchdog(int wake_fd) {
  /* Registered after the removal of the folder, and so run before it. */
  atexit(kill_descendants);
#ifdef HAVE_LINUX
  prctl(PR_SET_CHILD_SUBREAPER, 1);
  /* Where nothing confines files, this still keeps programs out of our pipes and our memory. */
  prctl(PR_SET_DUMPABLE, 0);
#endif
  pid_t child = fork();
  if (child < 0) {
    fault("start a process");
  }
  if (child == 0) {
#ifdef HAVE_LINUX
    prctl(PR_SET_PDEATHSIG, SIGTERM);
#endif
    return;
  }
  /* The grader must see the pipes close when the child goes. */
  int null_fd = open("/dev/null", O_RDWR);
  dup2(null_fd, STDIN_FILENO);
  dup2(null_fd, STDOUT_FILENO);
  while (waitpid(child, NULL, WNOHANG) == 0) {
    if (stop_requested()) {
      kill(child, SIGTERM);
    }
    char wakes[64];
    poll(&(struct pollfd){.fd = wake_fd, .events = POLLIN}, 1, 1000);
    (void)!read(wake_fd, wakes, sizeof wakes);
  }
  exit(0);
}
