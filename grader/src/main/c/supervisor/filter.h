/* The seccomp filter, and the supervisor's own way through it. */
#ifndef FILTER_H
#define FILTER_H

#include "platform.h"

struct filter {
  bool installed;
  int listener_fd;     /* for seccomp_notify.c, or -1 */
  bool listener_taken; /* there can be only one, and we have inherited another */
};

struct filter install_filter(void);

pid_t trusted_spawn(int (*start)(void *), void *argument);
int trusted_execve(char **arguments, char **environment);
int trusted_nameless_file(const char *folder, int access);
int trusted_create(const char *path, mode_t mode);
int trusted_mkdir(const char *path);
int trusted_unlock(int folder, const char *name);
int trusted_kill(pid_t pid);
int trusted_ioctl(int fd, unsigned long command, void *argument);

#endif
