/* How much of the host's own stack is left, so that deep recursion ends in a message. */
#ifndef STACK_GUARD_H
#define STACK_GUARD_H

#include <stddef.h>
#include <stdint.h>

#include "host/compiler.h"

extern uintptr_t stack_floor; /* the stack grows down, and must stay above this */

ALWAYS_INLINE uintptr_t stack_position(void)
{
#if defined(__GNUC__)
    return (uintptr_t)__builtin_frame_address(0);
#else
    char here = 0;
    return (uintptr_t)&here;
#endif
}

/* Tells how much of the stack may be used from here down. */
void set_stack_size(size_t usable);

#endif
