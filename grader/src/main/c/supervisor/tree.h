/* Finds, measures and kills every process that descends from the supervisor. */
#ifndef TREE_H
#define TREE_H

#include "platform.h"

struct usage {
  uint64_t cpu_us, memory_kb;
  size_t processes;
  bool runnable;
};

struct usage measure_tree(void);
bool in_tree(pid_t pid);
void kill_tree(pid_t group);

#endif
