/* The call stack in words. */
#ifndef BACKTRACE_H
#define BACKTRACE_H

#include "host/text.h"

/* "sort(a, low = 0, high = 11)", for the call at that depth; main is 0. */
void add_call(struct text *out, size_t depth);

/* Lists the calls in progress under a message, leaving out the middle of a deep stack. */
void show_call_stack(void);

#endif
