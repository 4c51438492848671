/* The clock behind --max-time. Reading a clock is slow, so busy code asks is_out_of_time(), which
 * reads it only once the host's alarm has rung. */
#ifndef DEADLINE_H
#define DEADLINE_H

#include "host/compiler.h"
#include "host/system.h"

/* Allows limits.milliseconds from now. Waiting counts, unless a person is taking turns with the
 * program: then it is only the processor's time. */
void start_clock(bool counts_waiting);
void stop_clock(void);

/* 0 once the time is up, and NO_LIMIT while the clock is stopped. */
uint64_t microseconds_left(void);

ALWAYS_INLINE bool is_out_of_time(void)
{
    return rarely(alarm_state != ALARM_QUIET) && microseconds_left() == 0;
}

/* The message for a run that is out of time. */
const char *time_limit_text(void);

#endif
