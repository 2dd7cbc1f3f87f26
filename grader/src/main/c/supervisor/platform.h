/* What this system offers. Every other header includes this one first. */
#ifndef PLATFORM_H
#define PLATFORM_H

#define _GNU_SOURCE
#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>
#include <sys/types.h>

/* -DPORTABLE builds on Linux what other systems get: limits without confinement. */
#if defined(__linux__) && !defined(PORTABLE)
#define HAVE_LINUX 1
#if defined(__x86_64__) || defined(__aarch64__)
#define HAVE_FILTER 1
#endif
#endif

/* What would take a new process out of our tree, or out of our sight. */
#define CLONE_ESCAPES (CLONE_PARENT | CLONE_NEWUSER | CLONE_NEWNS | CLONE_NEWPID | CLONE_NEWNET)

#define COUNT(array) (sizeof(array) / sizeof((array)[0]))

#endif
