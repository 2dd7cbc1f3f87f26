/* What the libraries know of the program that they are loaded into. */
#ifndef PROGRAM_H
#define PROGRAM_H

#define _GNU_SOURCE
#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

#pragma GCC visibility push(hidden)

struct program {
  int pid;
  uintptr_t base, code_start, code_end, data_start, data_end;
  bool fails_an_allocation;
  unsigned long allocations_until_failure;
};

/* Also hides the library from the program, and so from whatever the program goes on to run. */
void find_program(struct program *program);
bool is_own_code(const struct program *program, uintptr_t address);

/* Reads which allocation is to fail, if any. Only the library that has malloc may call this. */
void plan_failure(struct program *program);

/* Whether this allocation must return NULL. Those that libc makes for itself never do. */
bool must_fail(struct program *program, void *caller);

/* Call once the library is at work. In a run that asks only that, says so and ends before main. */
void announce(void);

/* Writes to the supervisor's channel, which leaves the program's own output alone. */
void write_channel(const char *line);

void lock(bool *locked);
void unlock(bool *locked);

#pragma GCC visibility pop

/* glibc's allocator by its internal names: dlsym would allocate, and would need a recent glibc. */
extern void *__libc_malloc(size_t), *__libc_calloc(size_t, size_t), *__libc_realloc(void *, size_t),
    *__libc_memalign(size_t, size_t);
extern void __libc_free(void *), __libc_freeres(void);

#endif
