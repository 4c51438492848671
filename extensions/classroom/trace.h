#ifndef TRACE_H
#define TRACE_H

#include "classroom/options.h"

/* --trace: listens, and writes a line on standard error for each thing that the options ask for. */
void start_trace(const struct options *options);

#endif
