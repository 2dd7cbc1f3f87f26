/* Watches one run from its start until nothing of it is left. */
#ifndef WATCH_H
#define WATCH_H

#include "spawn.h"

/* What every run of one supervisor shares. */
struct supervisor {
  struct spawner spawner;
  int wake_fd;
  int listener_fd; /* -1 without a listener */
};

void run(const struct supervisor *supervisor, const struct request *request,
         struct outcome *outcome);

#endif
