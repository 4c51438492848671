#ifndef DEBUGGER_H
#define DEBUGGER_H

#include "classroom/options.h"

/* --debug: runs the file, pausing before its first statement for commands on standard input. */
int debug_file(const struct options *options);

#endif
