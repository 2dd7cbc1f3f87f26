#include "watch.h"

#include "folder.h"
#include "protocol.h"
#include "seccomp_notify.h"
#include "signals.h"
#include "tree.h"

#include <errno.h>
#include <fcntl.h>
#include <poll.h>
#include <signal.h>
#include <stdlib.h>
#include <string.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <time.h>
#include <unistd.h>

#define TICK_MS 10
#define CHANNEL_BYTES (4 << 20)

#ifdef __APPLE__
#define MAXRSS_PER_KB 1024
#else
#define MAXRSS_PER_KB 1
#endif

struct watch {
  const struct supervisor *supervisor;
  const struct request *request;
  struct outcome *outcome;
  pid_t pid;
  int readers[STREAMS];
  uint64_t waited_ms, reaped_us, last_memory_kb;
  struct history *history;
  struct notify_state notify;
};

static uint64_t now_ms(void) {
  struct timespec now;
  clock_gettime(CLOCK_MONOTONIC, &now);
  return (uint64_t)now.tv_sec * 1000 + (uint64_t)now.tv_nsec / 1000000;
}

static uint64_t larger(uint64_t a, uint64_t b) { return a > b ? a : b; }

/* A limit outranks the program's own ending, and the first limit outranks later ones. */
static void hit(struct outcome *outcome, enum ending limit) {
  if (outcome->ending == RUNNING || outcome->ending == EXITED || outcome->ending == SIGNALED) {
    outcome->ending = limit;
  }
}

static void append(struct buffer *buffer, const char *bytes, size_t size) {
  buffer->bytes = realloc(buffer->bytes, buffer->size + size + 1);
  if (buffer->bytes == NULL) {
    fault("keep a program's output");
  }
  memcpy(buffer->bytes + buffer->size, bytes, size);
  buffer->size += size;
}

/* Returns whether there may be more to read. */
static bool collect(struct watch *watch, enum stream stream) {
  static char chunk[65536];
  ssize_t count = read(watch->readers[stream], chunk, sizeof chunk);
  if (count <= 0) {
    return false;
  }
  struct buffer *buffer = &watch->outcome->streams[stream];
  size_t room = (stream == CHANNEL ? CHANNEL_BYTES : watch->request->output_bytes) - buffer->size;
  bool fits = (size_t)count <= room;
  append(buffer, chunk, fits ? (size_t)count : room);
  if (!fits && stream != CHANNEL) {
    hit(watch->outcome, OUTPUT_LIMIT);
  }
  return fits;
}

/* Takes one ended process, as wait4 does. */
static pid_t reap(struct watch *watch, int options) {
  struct outcome *outcome = watch->outcome;
  struct rusage usage, own;
  int status;
  pid_t pid = wait4(-1, &status, options, &usage);
  if (pid <= 0) {
    return pid;
  }
  watch->reaped_us += (uint64_t)(usage.ru_utime.tv_sec + usage.ru_stime.tv_sec) * 1000000 +
                      (uint64_t)(usage.ru_utime.tv_usec + usage.ru_stime.tv_usec);
  /* A child's peak starts from ours, so only a higher one is the program's own. */
  uint64_t peak_kb = (uint64_t)usage.ru_maxrss / MAXRSS_PER_KB;
  if (peak_kb <= watch->request->memory_kb ||
      (getrusage(RUSAGE_SELF, &own) == 0 && usage.ru_maxrss > own.ru_maxrss)) {
    outcome->peak_kb = larger(outcome->peak_kb, peak_kb);
  }
  if (pid == watch->pid && outcome->ending == RUNNING) {
    outcome->ending = WIFEXITED(status) ? EXITED : SIGNALED;
    outcome->code = (uint32_t)(WIFEXITED(status) ? WEXITSTATUS(status) : WTERMSIG(status));
  }
  return pid;
}

static void check_usage(struct watch *watch) {
  if (watch->outcome->cpu_us > (uint64_t)watch->request->cpu_ms * 1000) {
    hit(watch->outcome, CPU_LIMIT);
  }
  if (watch->outcome->peak_kb > watch->request->memory_kb) {
    hit(watch->outcome, MEMORY_LIMIT);
  }
}

static void tick(struct watch *watch) {
  struct outcome *outcome = watch->outcome;
  struct usage usage = measure_tree(watch->history, watch->request->memory_kb);
  outcome->cpu_us = larger(outcome->cpu_us, history_cpu_us(watch->history));
  outcome->cpu_us = larger(outcome->cpu_us, watch->reaped_us + usage.cpu_us);
  /* Processes are read one after another, and shares shift as they come and go. So their sum counts
   only once it has been seen twice. */
  if (usage.processes <= 1 || watch->last_memory_kb > watch->request->memory_kb) {
    outcome->peak_kb = larger(outcome->peak_kb, usage.memory_kb);
  }
  watch->last_memory_kb = usage.memory_kb;
  check_usage(watch);
  /* Ticks are counted, not the clock, and only while the program does not want the CPU. Neither a
     busy machine nor a suspended one uses up the limit. */
  watch->waited_ms += usage.runnable ? 0 : TICK_MS;
  if (watch->waited_ms > watch->request->wait_ms) {
    hit(outcome, WAIT_LIMIT);
  }
  if (usage.processes > watch->request->processes + 1) {
    hit(outcome, PROCESS_LIMIT);
  }
  if (work_bytes() > watch->request->given_bytes + watch->request->disk_bytes) {
    hit(outcome, DISK_LIMIT);
  }
}

static void wait_for_ending(struct watch *watch) {
  enum { WAKE = STREAMS, LISTENER, GRADER, SOURCES };
  struct pollfd sources[SOURCES] = {
      [WAKE] = {.fd = watch->supervisor->wake_fd, .events = POLLIN},
      [LISTENER] = {.fd = watch->supervisor->listener_fd, .events = POLLIN},
      [GRADER] = {.fd = STDIN_FILENO, .events = POLLHUP}};
  for (int i = 0; i < STREAMS; i++) {
    sources[i] = (struct pollfd){.fd = watch->readers[i], .events = POLLIN};
  }

  uint64_t last_tick = now_ms();
  while (watch->outcome->ending == RUNNING) {
    if (poll(sources, SOURCES, TICK_MS) < 0) {
      continue;
    }
    if (stop_requested() || sources[GRADER].revents != 0) {
      kill_tree(watch->pid);
      exit(0);
    }
    for (int i = 0; i < STREAMS; i++) {
      if (sources[i].revents != 0) {
        collect(watch, i);
      }
    }
    if (sources[LISTENER].revents & POLLIN) {
      answer_notification(&watch->notify);
    }
    if (sources[WAKE].revents != 0) {
      char wakes[64];
      (void)!read(sources[WAKE].fd, wakes, sizeof wakes);
      while (reap(watch, WNOHANG) > 0 && watch->outcome->ending == RUNNING) {
      }
    }
    if (watch->outcome->ending == RUNNING && now_ms() - last_tick >= TICK_MS) {
      last_tick = now_ms();
      tick(watch);
    }
  }
}

static void kill_survivors(struct watch *watch) {
#ifndef HAVE_LINUX
  kill_tree(watch->pid); /* Here orphans are not handed to us, so there is no child to tell by. */
#endif
  for (pid_t pid; (pid = reap(watch, WNOHANG)) >= 0;) {
    if (pid == 0) {
      kill_tree(watch->pid);
      poll(NULL, 0, 1);
    }
  }
}

static void open_pipe(int *reader, int *writer) {
  int fds[2];
  if (pipe(fds) != 0 || fcntl(fds[0], F_SETFD, FD_CLOEXEC) != 0 ||
      fcntl(fds[1], F_SETFD, FD_CLOEXEC) != 0 || fcntl(fds[0], F_SETFL, O_NONBLOCK) != 0) {
    fault("make a pipe");
  }
  *reader = fds[0];
  *writer = fds[1];
}

/* A program that met the machine's limits, where they are below its own, is not to blame. */
static void require_machine_had_room(const struct watch *watch) {
  struct rlimit limit;
  if (watch->outcome->ending == SIGNALED && watch->outcome->code == SIGXFSZ &&
      getrlimit(RLIMIT_FSIZE, &limit) == 0 && limit.rlim_max < watch->request->disk_bytes) {
    errno = EFBIG;
    fault("let a program write its files");
  }
  if (watch->notify.has_written) {
    require_free_room();
  }
}

void run(const struct supervisor *supervisor, const struct request *request,
         struct outcome *outcome) {
  static struct history history;
  history.count = 0;
  struct watch watch = {.supervisor = supervisor,
                        .request = request,
                        .outcome = outcome,
                        .history = &history,
                        .notify = {.listener_fd = supervisor->listener_fd,
                                   .landlock = &supervisor->spawner.landlock,
                                   .request = request,
                                   .outcome = outcome}};
  /* We keep the write ends too: a run ends with its program, whoever else holds its pipes. */
  int writers[STREAMS];
  for (int i = 0; i < STREAMS; i++) {
    open_pipe(&watch.readers[i], &writers[i]);
  }
  watch.pid = spawn(&supervisor->spawner, request, writers);
  wait_for_ending(&watch);
  kill_survivors(&watch);
  for (int i = 0; i < STREAMS; i++) {
    while (collect(&watch, i)) {
    }
    close(watch.readers[i]);
    close(writers[i]);
  }

  outcome->cpu_us = larger(outcome->cpu_us, watch.reaped_us);
  check_usage(&watch);
  require_machine_had_room(&watch);
  if (outcome->ending == SIGNALED && (outcome->code == SIGXCPU || outcome->code == SIGXFSZ)) {
    hit(outcome, outcome->code == SIGXCPU ? CPU_LIMIT : DISK_LIMIT);
  }
  int error = spawn_error(&supervisor->spawner);
  if (error != 0) {
    outcome->ending = NOT_STARTED;
    append(&outcome->streams[STDERR], strerror(error), strlen(strerror(error)));
  }
}
