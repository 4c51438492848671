/* The program's structures whose members are integers of one type, such as COORD. */
#ifndef INTEGER_MEMBERS_H
#define INTEGER_MEMBERS_H

#include "run/checked_calls.h"

static inline int64_t read_integer_at(address first, enum type_kind kind, size_t index)
{
    return read_scalar(first + index * (uint64_t)basic_type(kind)->size, basic_type(kind)).i;
}

static inline void write_integers(address first, enum type_kind kind, const int64_t *numbers,
                                  size_t count)
{
    for (size_t i = 0; i < count; i++)
        write_scalar(first + i * (uint64_t)basic_type(kind)->size, basic_type(kind),
                     long_value(numbers[i]));
}

#endif
