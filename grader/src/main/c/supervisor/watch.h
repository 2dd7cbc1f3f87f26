/* Watches one run from its start until nothing of it is left. */
#ifndef WATCH_H
#define WATCH_H

#include "spawn.h"

/* What every run of one supervisor shares. */
struct station {
  struct spawner spawner;
  int wake_fd;
  int listener_fd; /* -1 without a referee */
};

void run(const struct station *station, const struct request *request, struct outcome *outcome);

#endif
