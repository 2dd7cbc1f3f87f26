/* Looks into a process that waits in a system call. Its other threads may change what is seen. */
#ifndef CALLER_H
#define CALLER_H

#include "platform.h"

#include <limits.h>

struct path {
  char given[PATH_MAX];
  char reachable[PATH_MAX + 64]; /* the same file, by a path that works from here */
};

/* Reads a path that a call names, relative to this folder's descriptor. */
bool read_path(pid_t caller, int folder, uint64_t address, struct path *path);

/* Adds SA_RESTART to a struct sigaction on its way into the kernel. */
void make_handler_restart(pid_t caller, uint64_t action);

#endif
