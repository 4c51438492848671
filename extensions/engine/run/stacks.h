/* Room on local_var_stack, on call_stack and on the host's own stack. */
#ifndef STACKS_H
#define STACKS_H

#include "base/host/basics.h"
#include "base/host/limits.h"
#include "mccommon.h"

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

/* Drops the calls above `depth`, which an error has left behind, and ends their objects. */
void unwind_calls(size_t depth);

void reset_stacks(void);

#endif
