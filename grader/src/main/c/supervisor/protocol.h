/* The pipe to the grader. Frames.java describes the format. */
#ifndef PROTOCOL_H
#define PROTOCOL_H

#include "platform.h"

enum frame { INSTALL = 'I', RUN = 'R', READY = 'Y', DONE = 'D', FAULT = 'F', SCRATCH_FAULT = 'S' };

/* Tells the grader of a failure of ours, never of the program's, and exits. */
_Noreturn void fault(const char *doing);
/* The same, for a failure that another scratch disk would not have. */
_Noreturn void scratch_fault(const char *doing);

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

#endif
