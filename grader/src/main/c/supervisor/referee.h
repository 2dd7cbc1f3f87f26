/* Decides the system calls that the filter cannot decide alone, and notes what is refused. */
#ifndef REFEREE_H
#define REFEREE_H

#include "landlock.h"
#include "request.h"

/* One run, as the referee sees it. */
struct match {
  int listener_fd;
  const struct landlock *landlock;
  const struct request *request;
  struct outcome *outcome;
  uint32_t processes, files; /* how many it has started, and made */
  bool has_written;
};

void referee(struct match *match);

#endif
