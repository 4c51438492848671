/* A value: eight bytes and their type. */
#ifndef VALUE_H
#define VALUE_H

#include "base/types/types.h"

/* What a program holds in a pointer. objects.h says how it names an object and an offset. */
typedef uint64_t address;

/* An integer is always extended to 64 bits as its type asks, and a float is held as a double.
 * The value of an array, structure or function is its address. */
struct value {
    union {
        int64_t i;
        uint64_t u;
        double f;
        address p;
        struct token *origin; /* in the prescan there are no values: the token that yields it */
    };
    const struct type *type;
};

/* The values of cin, cout and their kin. A stream that has failed is false. */
enum stream { STREAM_FAILED, STREAM_STANDARD, STREAM_ERROR, STREAM_ENDL, STREAM_FLUSH };

static inline struct value make_value(uint64_t bits, const struct type *type)
{
    return (struct value){.u = bits, .type = type};
}

static inline struct value int_value(int32_t number)
{
    return (struct value){.i = number, .type = basic_type(TYPE_INT)};
}

static inline struct value long_value(int64_t number)
{
    return (struct value){.i = number, .type = basic_type(TYPE_LONG)};
}

static inline struct value size_value(uint64_t number)
{
    return make_value(number, basic_type(TYPE_ULONG));
}

static inline struct value double_value(double number)
{
    return (struct value){.f = number, .type = basic_type(TYPE_DOUBLE)};
}

/* A library function may return this for any pointer type: call() converts the result. */
static inline struct value pointer_value(address pointer)
{
    return size_value(pointer);
}

static inline struct value no_value(void)
{
    return make_value(0, basic_type(TYPE_VOID));
}

#endif
