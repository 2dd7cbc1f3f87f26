/*
 * The pipe to the grader. Files pass through fixed buffers, because a child's peak memory starts
 * from ours. Answers are held back while requests wait, so the grader wakes once for many runs.
 */
#include "protocol.h"

#include "signals.h"

#include <arpa/inet.h>
#include <errno.h>
#include <poll.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#define CHUNK 65536
#define LONGEST_STRING (1 << 20)

static char input[CHUNK], output[CHUNK];
static size_t input_start, input_end, output_size;

static size_t smaller(size_t a, size_t b) { return a < b ? a : b; }

static bool write_all(int fd, const char *bytes, size_t size) {
  while (size > 0) {
    ssize_t count = write(fd, bytes, size);
    if (count < 0) {
      return false;
    }
    bytes += count;
    size -= (size_t)count;
  }
  return true;
}

bool input_waiting(int timeout_ms) {
  struct pollfd request = {.fd = STDIN_FILENO, .events = POLLIN};
  return poll(&request, 1, timeout_ms) > 0;
}

/* Returns how many bytes, up to the number wanted, are ready at input_start. */
static size_t available(size_t wanted) {
  if (input_start == input_end) {
    while (!stop_requested() && !input_waiting(0)) {
      flush_answers();
      input_waiting(1000);
    }
    ssize_t count = stop_requested() ? 0 : read(STDIN_FILENO, input, CHUNK);
    if (count <= 0) {
      exit(0);
    }
    input_start = 0;
    input_end = (size_t)count;
  }
  return smaller(wanted, input_end - input_start);
}

static void read_exactly(char *target, size_t size) {
  for (size_t count; size > 0; size -= count, target += count, input_start += count) {
    count = available(size);
    memcpy(target, input + input_start, count);
  }
}

uint32_t read_number(void) {
  uint32_t number;
  read_exactly((char *)&number, sizeof number);
  return ntohl(number);
}

/* Reads a length, and allocates that many zeroed items and one more. */
static void *read_length(uint32_t *length, size_t item_size) {
  *length = read_number();
  errno = EPROTO;
  void *items = *length > LONGEST_STRING ? NULL : calloc(*length + 1, item_size);
  if (items == NULL) {
    fault("read a request");
  }
  return items;
}

char *read_string(void) {
  uint32_t size;
  char *string = read_length(&size, 1);
  read_exactly(string, size);
  return string;
}

char **read_strings(void) {
  uint32_t count;
  char **strings = read_length(&count, sizeof *strings);
  for (uint32_t i = 0; i < count; i++) {
    strings[i] = read_string();
  }
  return strings;
}

void free_strings(char **strings) {
  for (char **string = strings; *string != NULL; string++) {
    free(*string);
  }
  free(strings);
}

size_t read_into_file(int fd) {
  size_t total = read_number();
  for (size_t size = total, count; size > 0; size -= count, input_start += count) {
    count = available(size);
    if (!write_all(fd, input + input_start, count)) {
      scratch_fault("write to the scratch folder");
    }
  }
  return total;
}

void flush_answers(void) {
  size_t size = output_size;
  output_size = 0;
  if (!write_all(STDOUT_FILENO, output, size)) {
    exit(0);
  }
}

static size_t room(size_t wanted) {
  if (output_size == CHUNK) {
    flush_answers();
  }
  return smaller(wanted, CHUNK - output_size);
}

static void write_exactly(const char *bytes, size_t size) {
  for (size_t count; size > 0; size -= count, bytes += count, output_size += count) {
    count = room(size);
    memcpy(output + output_size, bytes, count);
  }
}

void write_number(uint32_t number) {
  number = htonl(number);
  write_exactly((const char *)&number, sizeof number);
}

void write_bytes(const char *bytes, size_t size) {
  write_number((uint32_t)size);
  write_exactly(bytes, size);
}

void write_file(int fd, size_t size) {
  write_number((uint32_t)size);
  for (ssize_t count; size > 0; size -= (size_t)count, output_size += (size_t)count) {
    size_t wanted = room(size);
    count = read(fd, output + output_size, wanted);
    if (count <= 0) {
      exit(0); /* In the middle of an answer there is no way to say why. */
    }
  }
}

static _Noreturn void report_and_exit(enum frame frame, const char *doing) {
  char message[512];
  snprintf(message, sizeof message, "cannot %s: %s", doing, strerror(errno));
  write_number(frame);
  write_bytes(message, strlen(message));
  flush_answers();
  exit(0);
}

void fault(const char *doing) { report_and_exit(FAULT, doing); }

/* The limit on a file's size is the process's, whichever disk it writes to. */
void scratch_fault(const char *doing) {
  report_and_exit(errno == EFBIG ? FAULT : SCRATCH_FAULT, doing);
}
