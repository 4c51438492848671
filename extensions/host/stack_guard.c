#include "host/stack_guard.h"

enum { STACK_RESERVE = 96 * 1024 }; /* for a library function, a listener or a message */

uintptr_t stack_floor;

void set_stack_size(size_t usable)
{
    stack_floor = stack_position() - usable + STACK_RESERVE;
}
