/* Starts one program, with the same surroundings every time. */
#ifndef SPAWN_H
#define SPAWN_H

#include "landlock.h"
#include "request.h"

struct spawner {
  bool confined;
  bool fixes_addresses;
  struct landlock landlock;
  int null_fd;
  struct spawn_failure *failure;
};

struct spawner prepare_spawning(bool confined);
pid_t spawn(const struct spawner *spawner, const struct request *request, const int fds[STREAMS]);
int spawn_error(const struct spawner *spawner);

#endif
