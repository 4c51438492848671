/* What the system_posix files share. */
#ifndef SYSTEM_POSIX_H
#define SYSTEM_POSIX_H

#include "base/host/system.h"

struct sigaction;

/* With no SA_RESTART, so that the signal also ends a wait for input. */
void handle_signal(int number, void (*handler)(int), struct sigaction *previous);

#endif
