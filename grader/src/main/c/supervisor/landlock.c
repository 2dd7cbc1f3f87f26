#include "landlock.h"

#include "folder.h"
#include "protocol.h"

#ifdef HAVE_LINUX
#include <fcntl.h>
#include <libgen.h>
#include <limits.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

/* The kernel's interface is spelt out here because installed headers are often older than it. */
enum { CREATE_RULESET = 444, ADD_RULE = 445, RESTRICT_SELF = 446 };
enum { ASK_VERSION = 1, PATH_BENEATH = 1 };
enum {
  EXECUTE = 1 << 0,
  WRITE_FILE = 1 << 1,
  READ_FILE = 1 << 2,
  READ_FOLDER = 1 << 3,
  VERSION_1_RIGHTS = (1 << 13) - 1,
  REFER = 1 << 13,    /* since version 2 */
  TRUNCATE = 1 << 14, /* since version 3 */
  FILE_RIGHTS = EXECUTE | WRITE_FILE | READ_FILE | TRUNCATE,
  READ = EXECUTE | READ_FILE | READ_FOLDER
};

struct path_rule {
  uint64_t rights;
  int32_t fd;
} __attribute__((packed));

/* A path that this system lacks needs no rule. */
static int allow(const struct landlock *landlock, int rules, const char *path, uint64_t rights) {
  struct path_rule rule = {rights & landlock->all_rights, open(path, O_PATH | O_CLOEXEC)};
  struct stat status;
  if (rule.fd < 0) {
    return 0;
  }
  if (fstat(rule.fd, &status) == 0 && !S_ISDIR(status.st_mode)) {
    rule.rights &= FILE_RIGHTS;
  }
  int result = (int)syscall(ADD_RULE, rules, PATH_BENEATH, &rule, 0);
  close(rule.fd);
  return result;
}

static int make_rules(const struct landlock *landlock) {
  int rules = (int)syscall(CREATE_RULESET, &landlock->all_rights, sizeof landlock->all_rights, 0);
  if (rules < 0) {
    return -1;
  }
  int failed = allow(landlock, rules, WORK, landlock->all_rights) |
               allow(landlock, rules, TOOLS, READ) |
               allow(landlock, rules, "/dev/null", READ_FILE | WRITE_FILE | TRUNCATE);
  for (char **path = landlock->readable; *path != NULL; path++) {
    failed |= allow(landlock, rules, *path, READ);
  }
  return failed ? -1 : rules;
}

/* The work folder is emptied between runs and never replaced, so one set of rules serves all. */
bool prepare_landlock(struct landlock *landlock, char **readable) {
  long version = syscall(CREATE_RULESET, NULL, 0, ASK_VERSION);
  if (version < 1) {
    return false;
  }
  landlock->all_rights =
      VERSION_1_RIGHTS | (version >= 2 ? REFER : 0) | (version >= 3 ? TRUNCATE : 0);
  landlock->readable = readable;
  landlock->usual_rules = make_rules(landlock);
  if (landlock->usual_rules < 0) {
    fault("set up Landlock");
  }
  return true;
}

static bool is_beneath(const char *real, const char *folder) {
  char top[PATH_MAX];
  size_t length = realpath(folder, top) == NULL ? 0 : strlen(top);
  return length > 0 && strncmp(real, top, length) == 0 &&
         (real[length] == '/' || real[length] == '\0');
}

bool landlock_refuses(const struct landlock *landlock, const char *path, bool writing) {
  char real[PATH_MAX], copy[PATH_MAX];
  snprintf(copy, sizeof copy, "%s", path);
  /* These name the caller's own streams, and from here would name ours. */
  bool own_stream = strncmp(path, "/dev/std", 8) == 0 || strncmp(path, "/dev/fd/", 8) == 0 ||
                    strncmp(path, "/proc/self/", 11) == 0;
  if (landlock->usual_rules < 0 || own_stream ||
      (realpath(path, real) == NULL && (!writing || realpath(dirname(copy), real) == NULL))) {
    return false;
  }
  bool allowed = is_beneath(real, WORK) || strcmp(real, "/dev/null") == 0 ||
                 (!writing && is_beneath(real, TOOLS));
  for (char **readable = landlock->readable; *readable != NULL && !writing && !allowed;
       readable++) {
    allowed = is_beneath(real, *readable);
  }
  return !allowed;
}

/* Runs in the child, where /proc/self is the program's own entry. */
int enter_landlock(const struct landlock *landlock, bool own_proc) {
  if (landlock->usual_rules < 0) {
    return 0;
  }
  int rules = own_proc ? make_rules(landlock) : landlock->usual_rules;
  if (rules < 0 || (own_proc && allow(landlock, rules, "/proc/self", READ) != 0)) {
    return -1;
  }
  return (int)syscall(RESTRICT_SELF, rules, 0);
}

#else

bool prepare_landlock(struct landlock *landlock, char **readable) {
  (void)landlock;
  (void)readable;
  return false;
}

#endif
