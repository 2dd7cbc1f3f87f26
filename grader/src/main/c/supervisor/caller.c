#include "caller.h"

#include <fcntl.h>
#include <signal.h>
#include <stdio.h>
#include <string.h>
#include <unistd.h>

static int open_memory(pid_t caller) {
  char path[32];
  snprintf(path, sizeof path, "/proc/%d/mem", caller);
  return open(path, O_RDWR | O_CLOEXEC);
}

bool read_path(pid_t caller, int folder, uint64_t address, struct path *path) {
  int memory = open_memory(caller);
  if (memory < 0) {
    return false;
  }
  ssize_t size = pread(memory, path->given, sizeof path->given, (off_t)address);
  close(memory);
  if (size <= 0 || memchr(path->given, '\0', (size_t)size) == NULL) {
    return false;
  }
  if (path->given[0] == '/') {
    strcpy(path->reachable, path->given);
  } else if (folder == AT_FDCWD) {
    snprintf(path->reachable, sizeof path->reachable, "/proc/%d/cwd/%s", caller, path->given);
  } else {
    snprintf(path->reachable, sizeof path->reachable, "/proc/%d/fd/%d/%s", caller, folder,
             path->given);
  }
  return true;
}

void make_handler_restart(pid_t caller, uint64_t action) {
  int memory = action == 0 ? -1 : open_memory(caller);
  if (memory >= 0) {
    unsigned long flags;
    off_t offset = (off_t)(action + sizeof(void *));
    if (pread(memory, &flags, sizeof flags, offset) == sizeof flags) {
      flags |= SA_RESTART;
      (void)!pwrite(memory, &flags, sizeof flags, offset);
    }
    close(memory);
  }
}
