/*
 * Runs an interpreter's main again and again in one process, as a fuzzer's persistent mode does, at
 * a tenth of the cost of starting it. Link with -Wl,--wrap=main,--wrap=exit,--wrap=free.
 *
 * Each line of stdin is a run: its limits in milliseconds and bytes, then its arguments, after
 * tabs. The output goes to the files .out and .err, and the exit code to stdout as one byte. A
 * crash or a limit ends the process by a signal.
 */
#define _GNU_SOURCE
#include <fcntl.h>
#include <setjmp.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/resource.h>
#include <sys/time.h>
#include <unistd.h>

extern char __data_start[], _end[];
int __real_main(int count, char **words);

static jmp_buf after_main;
static unsigned char status;

void __wrap_exit(int code) {
  status = (unsigned char)code;
  longjmp(after_main, 1);
}

/* A write through a stale pointer must not spoil the heap for a later run. */
void __wrap_free(void *block) { (void)block; }

/* Makes the file anew. Truncating it takes ext4 ten times as long, since it then writes it out. */
static int redirect(int fd, const char *name) {
  unlink(name);
  int file = open(name, O_WRONLY | O_CREAT | O_APPEND, 0600);
  return file < 0 || dup2(file, fd) < 0 || close(file);
}

static void run(char *request) {
  long millis = atol(strsep(&request, "\t"));
  struct rlimit bytes = {(rlim_t)atol(strsep(&request, "\t")), RLIM_INFINITY};
  static char *words[16] = {"monty"};
  static int count = 1;
  while (request != NULL && count < 15) {
    words[count++] = strsep(&request, "\t");
  }
  struct itimerval timer = {.it_value = {millis / 1000, millis % 1000 * 1000}};
  if (redirect(STDOUT_FILENO, ".out") || redirect(STDERR_FILENO, ".err") ||
      setrlimit(RLIMIT_FSIZE, &bytes) || setitimer(ITIMER_PROF, &timer, NULL)) {
    _exit(EXIT_FAILURE);
  }
  if (setjmp(after_main) == 0) {
    __wrap_exit(__real_main(count, words));
  }
  fflush(stdout);
}

int __wrap_main(void) {
  const size_t size = (size_t)(_end - __data_start);
  char *globals = memcpy(malloc(size), __data_start, size), request[4096];
  int answers = dup(STDOUT_FILENO);
  setrlimit(RLIMIT_CORE, &(struct rlimit){1, 1});
  while (fgets(request, sizeof request, stdin) != NULL) {
    request[strcspn(request, "\n")] = '\0';
    memcpy(__data_start, globals, size);
    run(request);
    if (write(answers, &status, 1) != 1) {
      return EXIT_FAILURE;
    }
  }
  return EXIT_SUCCESS;
}
