/* Counting steps: a step is a statement or a block. They are handed out in rounds, and between two
 * rounds there is a look at --max-steps, --max-time and Ctrl-C. */
#ifndef STEPS_H
#define STEPS_H

#include <stdbool.h>
#include <stdint.h>

#include "base/host/basics.h"

extern struct steps {
    uint64_t in_round, in_reserve;
    bool ends_on_interrupt; /* as a call does that was made from the debugger */
} steps;

RARELY_CALLED void end_round(void);

ALWAYS_INLINE void count_step(void)
{
    if (rarely(--steps.in_round == 0))
        end_round();
}

void start_counting_steps(void);
void reset_steps(bool tool_takes_interrupts);

#endif
