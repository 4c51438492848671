/* Counting steps: a step is a statement or a block. They are handed out in rounds, and between two
 * rounds there is a look at --max-steps, --max-time and Ctrl-C. */
#ifndef STEPS_H
#define STEPS_H

#include "base/host/limits.h"
#include "mccommon.h"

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

/* Says where the run is, and ends the process as Ctrl-C does. */
void end_here(const char *message);

/* stacks.c. Room on local_var_stack, on call_stack and on the host's own stack. */

enum { CALLBACK_STACK = 16 * 1024 }; /* for one library function to call another */

extern size_t local_room, call_room;

RARELY_CALLED void grow_local_stack(size_t needed);
RARELY_CALLED void grow_stacks(const struct function *function, const struct token *open,
                               size_t base);

ALWAYS_INLINE void make_room_for_local(void)
{
    if (rarely(lvartos == local_room))
        grow_local_stack(lvartos + 1);
}

ALWAYS_INLINE void make_room_for_call(const struct function *function, const struct token *open,
                                      size_t base)
{
    if (rarely(functos == call_room || base + function->slot_count > local_room ||
               stack_position() < stack_floor + function->note.stack_need))
        grow_stacks(function, open, base);
}

/* It is taken early, so that a library function which calls another still has room. */
ALWAYS_INLINE bool needs_fresh_stack(const struct function *function)
{
    return IN_A_BROWSER &&
           rarely(stack_position() < stack_floor + CALLBACK_STACK + function->note.stack_need) &&
           has_fresh_stack();
}

/* A body runs under a safe point of its own if it has a setjmp, or if it needs a fresh stack. */
ALWAYS_INLINE bool needs_safe_point(const struct function *function)
{
    return function->note.calls_setjmp || needs_fresh_stack(function);
}

enum flow interp_block_at_safe_point(void);

/* Drops the calls above `depth`, which an error has left behind, and ends their objects. */
void unwind_calls(size_t depth);

void reset_stacks(void);

#endif
