/* The seccomp filter, and the supervisor's own way through it. */
#ifndef FILTER_H
#define FILTER_H

#include "platform.h"

/* Returns the referee's descriptor, or -1. */
int install_filter(void);

pid_t trusted_spawn(int (*start)(void *), void *argument);
int trusted_create(const char *path, mode_t mode);
int trusted_mkdir(const char *path);
int trusted_unlock(int folder, const char *name);
int trusted_kill(pid_t pid);
int trusted_ioctl(int fd, unsigned long command, void *argument);

#endif
