/*
 * The supervisor runs programs under limits and reports what happened. It never judges.
 *
 *   supervisor TEMPORARY_FOLDER confined|nobody|open [READABLE_PATH...]
 *
 * "nobody" is "confined" as that user, for root on a kernel that has no Landlock.
 *
 * It reads requests on stdin and answers on stdout. When stdin closes, for whatever reason, it
 * kills what it started, removes its folder and exits.
 */
#include "cleanup.h"
#include "filter.h"
#include "folder.h"
#include "protocol.h"
#include "signals.h"
#include "watch.h"

#include <errno.h>
#include <grp.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

enum {
  HAS_LANDLOCK = 1,
  HAS_FILTER = 2,
  HAS_LISTENER = 4,
  LISTENER_TAKEN = 8,
  FIXES_ADDRESSES = 16
};

/* A container whose grader died before attaching to it must not stay for ever. */
#define HANDSHAKE_TIMEOUT_MS 60000

static void become_nobody(void) {
  const uid_t nobody = 65534;
  if (setgroups(0, NULL) != 0 || setgid(nobody) != 0 || setuid(nobody) != 0) {
    fault("become the user nobody");
  }
}

static int wake_on_signals(void) {
  int fd = handle_signals();
  if (fd < 0) {
    fault("make a pipe");
  }
  return fd;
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
  /* chmod does nothing, and archives lose modes, so any of a build's files may be run. */
  mode_t mode = request.allowances & FILE_MODES ? 0755 : 0644;
  for (uint32_t files = read_number(); files > 0; files--) {
    request.given_bytes += receive_file(WORK, mode);
  }
  return request;
}

static void serve_run(const struct supervisor *supervisor) {
  struct request request = read_request();
  struct outcome outcome = {.ending = RUNNING};
  run(supervisor, &request, &outcome);

  write_number(DONE);
  write_number(outcome.ending);
  write_number(outcome.code);
  write_number((uint32_t)(outcome.cpu_us / 1000));
  for (int i = 0; i < STREAMS; i++) {
    write_bytes(outcome.streams[i].bytes, outcome.streams[i].size);
    free(outcome.streams[i].bytes);
  }
  send_product(request.product, request.disk_bytes);
  if (request.allowances & RETURN_ELF_FILES) {
    send_elf_files(request.disk_bytes);
  }
  write_bytes("", 0);
  write_bytes(outcome.denied, strlen(outcome.denied));
  write_number(outcome.over_a_count);

  empty_work(supervisor->spawner.confined);
  free(request.directory);
  free_strings(request.arguments);
  free_strings(request.environment);
  free(request.product);
}

int main(int count, char **arguments) {
  if (count < 3) {
    fputs("usage: supervisor TEMPORARY_FOLDER confined|nobody|open [READABLE_PATH...]\n", stderr);
    return 2;
  }
  /* Out of the grader's session, a signal to its whole group cannot stop the cleaning up. */
  setsid();
  int watchdog_wake_fd = wake_on_signals();
  if (!input_waiting(HANDSHAKE_TIMEOUT_MS) || read_number() != READY) {
    return 1;
  }
  if (strcmp(arguments[2], "nobody") == 0) {
    become_nobody();
  }
  bool confined = strcmp(arguments[2], "open") != 0;
  const char *folder = enter_new_folder(arguments[1]);
  fork_under_watchdog(watchdog_wake_fd);
  struct supervisor supervisor = {.wake_fd = wake_on_signals(), .listener_fd = -1};
  supervisor.spawner = prepare_spawning(confined);

  uint32_t enforced = supervisor.spawner.fixes_addresses ? FIXES_ADDRESSES : 0;
  if (confined) {
    enforced |= prepare_landlock(&supervisor.spawner.landlock, arguments + 3) ? HAS_LANDLOCK : 0;
    struct filter filter = install_filter();
    supervisor.listener_fd = filter.listener_fd;
    enforced |= (filter.installed ? HAS_FILTER : 0) | (filter.listener_fd >= 0 ? HAS_LISTENER : 0) |
                (filter.listener_taken ? LISTENER_TAKEN : 0);
  }
  write_number(READY);
  write_number(enforced);
  write_bytes(folder, strlen(folder));

  for (;;) {
    switch (read_number()) {
    case INSTALL:
      require_runnable_folder();
      receive_file(TOOLS, 0555);
      break;
    case RUN:
      serve_run(&supervisor);
      break;
    default:
      errno = EPROTO;
      fault("read a request");
    }
  }
}
