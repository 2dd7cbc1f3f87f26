/* Finds, measures and kills every process that descends from the supervisor. */
#ifndef TREE_H
#define TREE_H

#include "platform.h"

struct usage {
  uint64_t cpu_us, memory_kb;
  size_t processes;
  bool runnable;
};

/* The CPU time last seen of each process. Nobody accounts for one whose parent ignores SIGCHLD. */
struct history {
  size_t count;
  struct {
    pid_t pid;
    uint64_t cpu_us;
  } seen[4096];
};

uint64_t history_cpu_us(const struct history *history);

/* Above this much memory, it takes the slower look that counts shared pages once. */
struct usage measure_tree(struct history *history, uint64_t memory_kb);
bool in_tree(pid_t pid);
void kill_tree(pid_t group);

#endif
