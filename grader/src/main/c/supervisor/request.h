/* What the grader asks for, and what it is told. */
#ifndef REQUEST_H
#define REQUEST_H

#include "platform.h"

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
enum allowance { OWN_PROC = 1, FILE_MODES = 2, RETURN_ELF_FILES = 4 };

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
  char denied[200];  /* the first thing that the sandbox refused, in words */
  bool over_a_count; /* of processes or of files */
};

#endif
