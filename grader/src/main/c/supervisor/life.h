/* The supervisor's signals, and its two ways to end. */
#ifndef LIFE_H
#define LIFE_H

#include "platform.h"

/* Returns a descriptor that is readable after any signal. */
int handle_signals(void);
bool stop_requested(void);

/* Forks, and returns in the child. The parent waits, and cleans up however the child has ended. */
void leave_a_keeper(int wake_fd);

_Noreturn void quit(void);
/* Our failure, never the program's. */
_Noreturn void fault(const char *doing);

#endif
