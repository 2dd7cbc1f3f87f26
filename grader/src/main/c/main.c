/* Starts up, serves requests, and cleans up. */
#include "supervisor.h"

#include <errno.h>
#include <fcntl.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/wait.h>
#include <unistd.h>

enum { INSTALL = 'I', RUN = 'R', READY = 'Y', DONE = 'D', FAULT = 'F' };
enum { HAS_LANDLOCK = 1, HAS_FILTER = 2 };

/* A container whose grader died before attaching to it must not stay for ever. */
#define GREETING_TIMEOUT_MS 60000

bool confined;
volatile sig_atomic_t stopping;
int wake_fd;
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

static void handle_signals(void) {
  int fds[2];
  if (pipe(fds) != 0) {
    fault("make a pipe");
  }
  for (int i = 0; i < 2; i++) {
    fcntl(fds[i], F_SETFD, FD_CLOEXEC);
    fcntl(fds[i], F_SETFL, O_NONBLOCK);
  }
  wake_fd = fds[0];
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
}

static struct request read_request(void) {
  struct request request = {0};
  request.cpu_ms = read_number();
  request.wait_ms = read_number();
  request.memory_kb = read_number();
  request.output_bytes = read_number();
  request.disk_bytes = read_number();
  request.processes = read_number();
  request.files = read_number();
  request.allowances = read_number();
  request.directory = read_string();
  request.arguments = read_strings();
  request.environment = read_strings();
  request.product = read_string();
  for (uint32_t files = read_number(); files > 0; files--) {
    request.given_bytes += receive_file(WORK, 0644);
  }
  return request;
}

static void serve_run(void) {
  struct request request = read_request();
  struct outcome outcome = {.ending = RUNNING};
  run(&request, &outcome);

  write_number(DONE);
  write_number(outcome.ending);
  write_number(outcome.code);
  write_number((uint32_t)(outcome.cpu_us / 1000));
  for (int i = 0; i < STREAMS; i++) {
    write_bytes(outcome.streams[i].bytes, outcome.streams[i].size);
    free(outcome.streams[i].bytes);
  }
  send_product(request.product, request.disk_bytes);

  empty_work();
  free(request.directory);
  free_strings(request.arguments);
  free_strings(request.environment);
  free(request.product);
}

int main(int count, char **arguments) {
  if (count < 3) {
    fputs("usage: supervisor TEMPORARY_FOLDER confined|open [READABLE_PATH...]\n", stderr);
    return 2;
  }
  /* Out of the grader's session, a signal to its whole group cannot stop the cleaning up. */
  setsid();
  handle_signals();
  if (!input_waiting(GREETING_TIMEOUT_MS) || read_number() != READY) {
    return 1;
  }
  confined = strcmp(arguments[2], "confined") == 0;
  enter_new_folder(arguments[1]);
  prepare_spawning();

  uint32_t enforced = 0;

  if (confined) {
    enforced |= prepare_landlock(arguments + 3) ? HAS_LANDLOCK : 0;
    enforced |= install_filter() ? HAS_FILTER : 0;
  }
  write_number(READY);
  write_number(enforced);

  for (;;) {
    switch (read_number()) {
    case INSTALL:
      receive_file(TOOLS, 0555);
      break;
    case RUN:
      serve_run();
      break;
    default:
      errno = EPROTO;
      fault("read a request");
    }
  }
}
