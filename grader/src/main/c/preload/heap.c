/*
 * Preloaded into a student's program, this counts the blocks still held at exit, and can make one
 * of the program's own allocations fail. It writes only to the supervisor's channel:
 *
 *   failed                       the chosen allocation has returned NULL
 *   held BLOCKS BYTES FILES      at exit
 *
 * Blocks are recorded in a table outside the heap, so the heap's layout, and with it the behaviour
 * of a buggy program, is that of a plain run.
 */
#include "program.h"

#include <errno.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/mman.h>
#include <unistd.h>

#define FIRST_SLOTS 128
#define GIVEN_BUFFER 1 /* _IO_USER_BUF in glibc, as after setvbuf */

extern FILE *_IO_list_all;

/* An open-addressed table. An empty slot has address 0. */
static struct block {
  uintptr_t address;
  size_t size;
} first_table[FIRST_SLOTS], *table = first_table;
static size_t slots = FIRST_SLOTS, blocks, bytes;
static bool locked, lost_count;

static struct program program;

static size_t home(uintptr_t address) {
  return (address * 0x9E3779B97F4A7C15u >> 32) & (slots - 1);
}

static struct block *find(uintptr_t address) {
  size_t i = home(address);
  while (table[i].address != 0 && table[i].address != address) {
    i = (i + 1) & (slots - 1);
  }
  return &table[i];
}

static void grow(void) {
  struct block *old = table;
  size_t old_slots = slots;
  void *larger =
      mmap(NULL, 2 * slots * sizeof *table, PROT_READ | PROT_WRITE, MAP_PRIVATE | MAP_ANON, -1, 0);
  if (larger == MAP_FAILED) {
    lost_count = true;
    return;
  }
  table = larger;
  slots *= 2;
  for (size_t i = 0; i < old_slots; i++) {
    if (old[i].address != 0) {
      *find(old[i].address) = old[i];
    }
  }
  if (old != first_table) {
    munmap(old, old_slots * sizeof *old);
  }
}

static void *remember(void *address, size_t size) {
  lock(&locked);
  if (2 * blocks >= slots && !lost_count) {
    grow();
  }
  if (address != NULL && !lost_count) {
    struct block *slot = find((uintptr_t)address);
    blocks += slot->address == 0;
    bytes += size - slot->size;
    *slot = (struct block){(uintptr_t)address, size};
  }
  unlock(&locked);
  return address;
}

static void forget(void *address) {
  lock(&locked);
  struct block *slot = find((uintptr_t)address);
  if (slot->address != 0) {
    blocks--;
    bytes -= slot->size;
    *slot = (struct block){0};
    /* Entries that had passed over this slot must be placed again, or they would not be found. */
    for (size_t i = (size_t)(slot - table); table[i = (i + 1) & (slots - 1)].address != 0;) {
      struct block moved = table[i];
      table[i] = (struct block){0};
      *find(moved.address) = moved;
    }
  }
  unlock(&locked);
}

void *malloc(size_t size) {
  return must_fail(&program, __builtin_return_address(0)) ? NULL
                                                          : remember(__libc_malloc(size), size);
}

void *calloc(size_t count, size_t size) {
  return must_fail(&program, __builtin_return_address(0))
             ? NULL
             : remember(__libc_calloc(count, size), count * size);
}

void *realloc(void *old, size_t size) {
  if (size != 0 && must_fail(&program, __builtin_return_address(0))) {
    return NULL;
  }
  void *address = __libc_realloc(old, size);
  if (address != NULL || size == 0) {
    forget(old);
  }
  return remember(address, size);
}

void *memalign(size_t alignment, size_t size) {
  return remember(__libc_memalign(alignment, size), size);
}

void *aligned_alloc(size_t alignment, size_t size) { return memalign(alignment, size); }

int posix_memalign(void **address, size_t alignment, size_t size) {
  *address = memalign(alignment, size);
  return *address == NULL ? ENOMEM : 0;
}

void free(void *address) {
  forget(address);
  __libc_free(address);
}

__attribute__((constructor)) static void start(void) {
  find_program(&program);
  plan_failure(&program);
  announce();
}

/* Runs after the program's own exit handlers and destructors. */
__attribute__((destructor)) static void report(void) {
  if (getpid() != program.pid || program.fails_an_allocation || lost_count) {
    return;
  }
  /* Most runs hold only the buffer that libc gave stdout, and the rest would add 4% to them. */
  if (blocks == 1 && !(stdout->_flags & GIVEN_BUFFER) &&
      find((uintptr_t)stdout->_IO_buf_base)->address != 0) {
    write_channel("held 0 0 0\n");
    return;
  }
  /* As under valgrind, libc first gives back what it holds for itself. */
  if (blocks > 0) {
    __libc_freeres();
  }
  int files = 0;
  for (FILE *file = _IO_list_all; file != NULL; file = file->_chain) {
    files += find((uintptr_t)file)->address != 0;
  }
  char line[64];
  snprintf(line, sizeof line, "held %zu %zu %d\n", blocks, bytes, files);
  write_channel(line);
}
