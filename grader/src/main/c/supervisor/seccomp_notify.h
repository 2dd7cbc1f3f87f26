/* Decides the system calls that the filter cannot decide alone, and notes what is refused. */
#ifndef SECCOMP_NOTIFY_H
#define SECCOMP_NOTIFY_H

#include "landlock.h"
#include "request.h"

/* What the decisions of one run depend on. */
struct notify_state {
  int listener_fd;
  const struct landlock *landlock;
  const struct request *request;
  struct outcome *outcome;
  uint32_t processes, files; /* how many it has started, and made */
  bool has_written;
};

void answer_notification(struct notify_state *state);

#endif
