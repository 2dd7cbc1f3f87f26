#include "signals.h"

#include <errno.h>
#include <fcntl.h>
#include <signal.h>
#include <unistd.h>

/* Global, because a signal handler takes no argument of ours. */
static volatile sig_atomic_t stopping;
static int wake_writer;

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
    return -1;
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

bool stop_requested(void) { return stopping; }
