/*
 * The supervisor runs programs under limits and reports what happened. It never judges.
 *
 *   supervisor TEMPORARY_FOLDER confined|open [READABLE_PATH...]
 *
 * It reads requests on stdin and answers on stdout; Frames.java describes the format. When stdin
 * closes, for whatever reason, it kills what it started, removes its folder and exits.
 */
#ifndef SUPERVISOR_H
#define SUPERVISOR_H

#define _GNU_SOURCE
#include <signal.h>
#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>
#include <sys/types.h>

/* -DPORTABLE builds on Linux what other systems get: limits without confinement. */
#if defined(__linux__) && !defined(PORTABLE)
#define HAVE_LINUX 1
#if defined(__x86_64__) || defined(__aarch64__)
#define HAVE_FILTER 1
#endif
#endif

#define COUNT(array) (sizeof(array) / sizeof((array)[0]))

/* Both are inside the supervisor's own folder, which is its working folder. */
#define WORK "work"   /* emptied after every run */
#define TOOLS "tools" /* installed files, which a program may read and run */

/* Where a program's helpers, such as the heap audit, report without touching its output. */
#define CHANNEL_FD 63

enum stream { STDOUT, STDERR, CHANNEL, STREAMS };

/* In the order of Ending.java. */
enum ending {
  EXITED,
  SIGNALED,
  NOT_STARTED,
  CPU_LIMIT,
  WAIT_LIMIT,
  MEMORY_LIMIT,
  PROCESS_LIMIT,
  OUTPUT_LIMIT,
  DISK_LIMIT,
  RUNNING
};

/* In the order of Request.Allowance. */
enum allowance { OWN_PROC = 1, FILE_MODES = 2 };

struct request {
  uint32_t cpu_ms, wait_ms, memory_kb, output_bytes, disk_bytes, processes, files, allowances;
  char *directory, **arguments, **environment, *product;
  uint64_t given_bytes; /* in the request's own files, which do not count as the program's */
};

struct buffer {
  char *bytes;
  size_t size;
};

struct outcome {
  enum ending ending;
  uint32_t code; /* the exit code, or the signal */
  uint64_t cpu_us, peak_kb;
  struct buffer streams[STREAMS];
};

/* main.c */
extern bool confined;
extern volatile sig_atomic_t stopping;
extern int wake_fd; /* readable after any signal */
_Noreturn void quit(void);
_Noreturn void fault(const char *doing); /* our failure, never the program's */

/* wire.c */
bool input_waiting(int timeout_ms);
uint32_t read_number(void);
char *read_string(void);
char **read_strings(void);
void free_strings(char **strings);
size_t read_into_file(int fd);
void write_number(uint32_t number);
void write_bytes(const char *bytes, size_t size);
void write_file(int fd, size_t size);
void flush_answers(void);

/* folder.c */
void enter_new_folder(const char *parent);
void remove_own_folder(void);
size_t receive_file(const char *folder, mode_t mode);
void send_product(const char *path, size_t limit);
uint64_t work_bytes(void);
void empty_work(void);

/* spawn.c */
void prepare_spawning(void);
pid_t spawn(const struct request *request, const int fds[STREAMS]);
int spawn_error(void);

/* watch.c */
void run(const struct request *request, struct outcome *outcome);

/* tree.c: every process that descends from the supervisor. */
struct usage {
  uint64_t cpu_us, memory_kb;
  size_t processes;
  bool runnable;
};
struct usage measure_tree(void);
bool in_tree(pid_t pid);
void kill_tree(pid_t group);

/* landlock.c */
bool prepare_landlock(char **readable);
int enter_landlock(bool own_proc);

/* filter.c */
extern int listener_fd;
bool install_filter(void);
pid_t trusted_spawn(int (*start)(void *), void *argument);
int trusted_create(const char *path, mode_t mode);
int trusted_mkdir(const char *path);
int trusted_unlock(int folder, const char *name);
int trusted_kill(pid_t pid);
int trusted_ioctl(int fd, unsigned long command, void *argument);

/* referee.c */
struct ration {
  uint32_t processes, files, allowances;
};
void referee(struct ration *ration);

#endif
