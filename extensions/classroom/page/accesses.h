/* Which cells a step reads and writes, and which variables serve as subscripts. */
#ifndef ACCESSES_H
#define ACCESSES_H

#include "run/observer.h"

/* Begins the next step's list of reads. */
void forget_reads(void);

void record_read(address place);
void record_variable_read(const struct variable *variable);

/* For an EVENT_ASSIGN. */
void record_write(const struct event *event);

/* For an EVENT_SUBSCRIPT. */
void record_subscript(const struct event *event);

void reset_accesses(void);

#endif
