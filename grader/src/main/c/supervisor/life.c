#include "life.h"

#include "folder.h"
#include "tree.h"
#include "wire.h"

#include <errno.h>
#include <fcntl.h>
#include <poll.h>
#include <signal.h>
#include <stdio.h>
#include <string.h>
#include <sys/wait.h>
#include <unistd.h>

#ifdef HAVE_LINUX
#include <sys/prctl.h>
#endif

/* A signal handler can be given nothing. */
static volatile sig_atomic_t stopping;
static int wake_writer;

void quit(void) {
  static bool quitting;
  if (!quitting) {
    quitting = true;
    do {
      kill_tree(0);
    } while (wait(NULL) > 0 || errno == EINTR);
    remove_own_folder();
  }
  _exit(0);
}

void fault(const char *doing) {
  char message[512];
  snprintf(message, sizeof message, "cannot %s: %s", doing, strerror(errno));
  write_number(FAULT);
  write_bytes(message, strlen(message));
  flush_answers();
  quit();
}

static void on_signal(int number) {
  int saved = errno;
  if (number != SIGCHLD) {
    stopping = 1;
  }
  (void)!write(wake_writer, "", 1);
  errno = saved;
}

int handle_signals(void) {
  int fds[2];
  if (pipe(fds) != 0) {
    fault("make a pipe");
  }
  for (int i = 0; i < 2; i++) {
    fcntl(fds[i], F_SETFD, FD_CLOEXEC);
    fcntl(fds[i], F_SETFL, O_NONBLOCK);
  }
  wake_writer = fds[1];

  /* Whatever our caller ignored or blocked would be handed down to the programs. */
  sigset_t none;
  sigemptyset(&none);
  sigprocmask(SIG_SETMASK, &none, NULL);
  for (int number = 1; number < NSIG; number++) {
    signal(number, SIG_DFL);
  }
  const int handled[] = {SIGCHLD, SIGHUP, SIGINT, SIGTERM, SIGPIPE, SIGXFSZ};
  struct sigaction action = {.sa_handler = on_signal, .sa_flags = SA_RESTART | SA_NOCLDSTOP};
  for (size_t i = 0; i < COUNT(handled); i++) {
    sigaction(handled[i], &action, NULL);
  }
  return fds[0];
}

void leave_a_keeper(int wake_fd) {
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
    if (stopping) {
      kill(child, SIGTERM);
    }
    char wakes[64];
    poll(&(struct pollfd){.fd = wake_fd, .events = POLLIN}, 1, 1000);
    (void)!read(wake_fd, wakes, sizeof wakes);
  }
  quit();
}

bool stop_requested(void) { return stopping; }
