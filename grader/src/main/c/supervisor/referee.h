/* Decides the system calls that the filter cannot decide alone. */
#ifndef REFEREE_H
#define REFEREE_H

#include "request.h"

struct ration {
  uint32_t processes, files, allowances;
};

void referee(int listener_fd, struct ration *ration);

#endif
