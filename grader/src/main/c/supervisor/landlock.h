/* Confines a program's files: it may change its own folder and read the system's. */
#ifndef LANDLOCK_H
#define LANDLOCK_H

#include "platform.h"

struct landlock {
  char **readable;
  uint64_t all_rights;
  int usual_rules; /* -1 where nothing is confined */
};

bool prepare_landlock(struct landlock *landlock, char **readable);
/* Foresees whether the rules will refuse a file, or the making of it. This only serves to explain.
 */
bool landlock_refuses(const struct landlock *landlock, const char *path, bool writing);
int enter_landlock(const struct landlock *landlock, bool own_proc);

#endif
