/*
 * Preloaded into a student's program, this gives every block pages of its own, ending at one that
 * cannot be touched, and closes them when the block is freed. A misuse then faults at the very
 * instruction. It is reported, the page is opened, and the program goes on as if nothing were
 * wrong.
 *
 * Each report is a line: WHAT SITE ALLOCATED FREED BYTES BLOCKS. A site is an offset in the
 * program's file, in hexadecimal, or 0. Misuse.java lists the words. Only a leak has several
 * blocks.
 *
 * This changes where blocks lie and what they hold, so no verdict may come from such a run.
 */
#include "program.h"

#include <errno.h>
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/mman.h>
#include <ucontext.h>
#include <unistd.h>
#include <unwind.h>

/* Each costs a page and two of the kernel's 65,530 mappings. Later ones come from libc, unwatched.
 */
#define MAX_BLOCKS 16384
#define ARENA_BYTES ((size_t)1 << 30)
#define MAX_REPORTS 200

extern FILE *_IO_list_all;
extern void *__libc_stack_end;

/* In the order of their addresses. */
static struct block {
  char *pages, *start;
  size_t size;
  uintptr_t allocated, freed;
  bool live;
} blocks[MAX_BLOCKS];
static size_t count, page;
static char *arena, *arena_next;
static bool locked, overflowed;
static struct program program;

static _Unwind_Reason_Code note_own_frame(struct _Unwind_Context *context, void *found) {
  int at_the_instruction;
  uintptr_t address = _Unwind_GetIPInfo(context, &at_the_instruction);
  if (!is_own_code(&program, address)) {
    return _URC_NO_REASON;
  }
  *(uintptr_t *)found = address - program.base - !at_the_instruction;
  return _URC_END_OF_STACK;
}

/* Returns the program's own innermost line, also from within fopen or strcpy. */
static uintptr_t site_of(void *caller) {
  uintptr_t site = 0;
  if (is_own_code(&program, (uintptr_t)caller)) {
    return (uintptr_t)caller - program.base - 1;
  }
  if (program.pid != 0) {
    _Unwind_Backtrace(note_own_frame, &site);
  }
  return site;
}

static void report(const char *what, uintptr_t site, const struct block *block, size_t alike) {
  static int reports;
  char line[128];
  snprintf(line, sizeof line, "%s %zx %zx %zx %zu %zu\n", what, (size_t)site,
           block ? (size_t)block->allocated : 0, block ? (size_t)block->freed : 0,
           block ? block->size : 0, alike);
  if (getpid() == program.pid && (reports++ < MAX_REPORTS || site == 0 || block == NULL)) {
    write_channel(line);
  }
}

static struct block *block_around(const void *address) {
  if ((const char *)address < arena || (const char *)address >= arena_next) {
    return NULL;
  }
  size_t low = 0;
  for (size_t high = count; high - low > 1;) {
    size_t middle = (low + high) / 2;
    *(blocks[middle].pages <= (const char *)address ? &low : &high) = middle;
  }
  return &blocks[low];
}

static bool reserve_arena(void) {
  if (arena == NULL) {
    page = (size_t)getpagesize();
    arena = arena_next =
        mmap(NULL, ARENA_BYTES, PROT_NONE, MAP_PRIVATE | MAP_ANON | MAP_NORESERVE, -1, 0);
  }
  return arena != MAP_FAILED;
}

/* A block ends exactly at its last page's end, so it is aligned as far as its size is. */
static void *allocate(size_t size, size_t alignment, void *caller) {
  uintptr_t site = site_of(caller);
  struct block *block = NULL;
  lock(&locked);
  bool reserved = reserve_arena();
  size_t padded = (size + alignment - 1) / alignment * alignment;
  size_t span = (padded + page - 1) / page * page;
  if (reserved && count < MAX_BLOCKS && size < ARENA_BYTES && alignment <= page &&
      span + page <= ARENA_BYTES - (size_t)(arena_next - arena) &&
      mprotect(arena_next, span, PROT_READ | PROT_WRITE) == 0) {
    block = &blocks[count++];
    *block = (struct block){arena_next, arena_next + span - padded, size, site, 0, true};
    arena_next += span + page;
  }
  overflowed |= block == NULL;
  unlock(&locked);
  return block != NULL   ? block->start
         : alignment > 1 ? __libc_memalign(alignment, size)
                         : __libc_calloc(1, size);
}

static void release(void *address, void *caller) {
  struct block *block = block_around(address);
  if (block == NULL && overflowed) {
    __libc_free(address);
  } else if (address != NULL && (block == NULL || block->start != address || !block->live)) {
    report(block != NULL && block->start == address ? "double-free" : "bad-free", site_of(caller),
           block, 1);
    /* The block was meant to go, and must not count as a leak too. */
    if (block != NULL) {
      block->live = false;
    }
  } else if (block != NULL) {
    block->live = false;
    block->freed = site_of(caller);
    mprotect(block->pages, (size_t)(block->start - block->pages) + block->size, PROT_NONE);
  }
}

void *malloc(size_t size) {
  void *caller = __builtin_return_address(0);
  return must_fail(&program, caller) ? NULL : allocate(size, 1, caller);
}

/* Fresh pages are zero. */
void *calloc(size_t number, size_t size) {
  void *caller = __builtin_return_address(0);
  return __builtin_mul_overflow(number, size, &size) || must_fail(&program, caller)
             ? NULL
             : allocate(size, 1, caller);
}

void *realloc(void *old, size_t size) {
  void *caller = __builtin_return_address(0);
  struct block *block = block_around(old);
  if (size != 0 && must_fail(&program, caller)) {
    return NULL;
  }
  if (old != NULL && block == NULL && overflowed) {
    return __libc_realloc(old, size);
  }
  void *address = size == 0 && old != NULL ? NULL : allocate(size, 1, caller);
  if (address != NULL && block != NULL && block->live) {
    memcpy(address, block->start, size < block->size ? size : block->size);
    /* A buffer that has grown is still the one that its first malloc made. */
    struct block *grown = block_around(address);
    if (grown != NULL) {
      grown->allocated = block->allocated;
    }
  }
  if (address != NULL || size == 0) {
    release(old, caller);
  }
  return address;
}

void *memalign(size_t alignment, size_t size) {
  return allocate(size, alignment + !alignment, __builtin_return_address(0));
}

void *aligned_alloc(size_t alignment, size_t size) { return memalign(alignment, size); }

int posix_memalign(void **address, size_t alignment, size_t size) {
  *address = memalign(alignment, size);
  return *address == NULL ? ENOMEM : 0;
}

void free(void *address) { release(address, __builtin_return_address(0)); }

static bool is_write(const ucontext_t *context) {
#ifdef __x86_64__
  return context->uc_mcontext.gregs[REG_ERR] & 2;
#else
  (void)context;
  return false;
#endif
}

static bool is_file(const struct block *block) {
  for (FILE *file = _IO_list_all; file != NULL; file = file->_chain) {
    if ((char *)file == block->start) {
      return true;
    }
  }
  return false;
}

/* Reports one block for each place whose blocks are still live. */
static void report_leaks(void) {
  for (size_t i = 0; i < count && !program.fails_an_allocation; i++) {
    if (blocks[i].live && blocks[i].allocated != 0) {
      size_t alike = 1;
      for (size_t later = i + 1; later < count; later++) {
        if (blocks[later].live && blocks[later].allocated == blocks[i].allocated) {
          blocks[later].live = false;
          alike++;
        }
      }
      report(is_file(&blocks[i]) ? "open-file" : "leak", 0, &blocks[i], alike);
    }
  }
}

/* Runs after the program's own exit handlers. */
__attribute__((destructor)) static void at_exit(void) {
  if (getpid() == program.pid && !program.fails_an_allocation) {
    __libc_freeres();
    report_leaks();
  }
}

/* Takes for freed every block that can be reached from this memory. */
static void forget_reachable(uintptr_t start, uintptr_t end) {
  static struct block *reached[MAX_BLOCKS];
  for (size_t pending = 0;; pending--) {
    for (void *word; start + sizeof word <= end; start += sizeof word) {
      memcpy(&word, (void *)start, sizeof word);
      struct block *block = block_around(word);
      if (block != NULL && block->live) {
        block->live = false;
        reached[pending++] = block;
      }
    }
    if (pending == 0) {
      return;
    }
    start = (uintptr_t)reached[pending - 1]->start;
    end = start + reached[pending - 1]->size;
  }
}

/* A crash comes before the cleanup, so only a block that nothing points to any more has leaked. */
static void report_lost_blocks(const ucontext_t *context) {
#ifdef __x86_64__
  forget_reachable((uintptr_t)context->uc_mcontext.gregs[REG_RSP] & ~7UL,
                   (uintptr_t)__libc_stack_end);
  forget_reachable(program.data_start, program.data_end);
  for (FILE *file = _IO_list_all; file != NULL; file = file->_chain) {
    forget_reachable((uintptr_t)file, (uintptr_t)(file + 1));
  }
  report_leaks();
#else
  (void)context;
#endif
}

static void on_fault(int number, siginfo_t *fault, void *context) {
  static volatile sig_atomic_t dying;
  char *address = fault->si_addr;
  struct block *block = number == SIGSEGV ? block_around(address) : NULL;
  char *its_page = address - (uintptr_t)address % page;
  if (block != NULL && fault->si_code == SEGV_ACCERR && !dying &&
      mprotect(its_page, page, PROT_READ | PROT_WRITE) == 0) {
    bool writes = is_write(context);
    report(block->live ? (writes ? "write-past-end" : "read-past-end")
                       : (writes ? "write-after-free" : "read-after-free"),
           site_of(NULL), block, 1);
    return;
  }
  if (!dying++) {
    report("crash", site_of(NULL), NULL, 1);
    /* What the program had printed tells how far it got. */
    fflush_unlocked(stdout);
    report_lost_blocks(context);
  }
  signal(number, SIG_DFL);
  raise(number);
}

__attribute__((constructor)) static void start(void) {
  static char stack[1 << 16];
  find_program(&program);
  plan_failure(&program);
  sigaltstack(&(stack_t){.ss_sp = stack, .ss_size = sizeof stack}, NULL);
  struct sigaction action = {.sa_sigaction = on_fault,
                             .sa_flags = SA_SIGINFO | SA_ONSTACK | SA_NODEFER};
  const int fatal[] = {SIGSEGV, SIGBUS, SIGFPE, SIGABRT};
  for (size_t i = 0; i < sizeof fatal / sizeof *fatal; i++) {
    sigaction(fatal[i], &action, NULL);
  }
  if (reserve_arena()) {
    announce();
  }
}
