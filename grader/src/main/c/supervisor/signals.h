/* Turns the supervisor's signals into a flag, and into a descriptor that poll can wait for. */
#ifndef SIGNALS_H
#define SIGNALS_H

#include "platform.h"

/* Returns a descriptor that is readable after any signal, or -1. */
int handle_signals(void);
bool stop_requested(void);

#endif
