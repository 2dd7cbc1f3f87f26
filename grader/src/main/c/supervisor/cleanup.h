/* Makes sure that no program and no scratch folder outlives the supervisor. */
#ifndef CLEANUP_H
#define CLEANUP_H

#include "platform.h"

/* Forks, and returns in the child. Each of the two cleans up as it exits, so either may be killed.
 */
void fork_under_watchdog(int wake_fd);

#endif
