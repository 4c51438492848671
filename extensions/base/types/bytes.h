/* Values to and from the bytes that hold them. */
#ifndef BYTES_H
#define BYTES_H

#include "base/host/basics.h"
#include "base/types/value.h"

/* How many bytes of a scalar hold its value. */
static inline unsigned width_of(const struct type *type)
{
    return type->size > 8 ? 8 : (unsigned)type->size;
}

uint64_t read_narrow(const unsigned char *bytes, enum type_kind kind);
void write_narrow(unsigned char *bytes, enum type_kind kind, struct value value);

/* The commonest sizes are tested first, in line. */
ALWAYS_INLINE uint64_t from_bytes(const unsigned char *bytes, enum type_kind kind, unsigned width)
{
    int32_t number = 0;
    uint64_t bits = 0;

    if (kind == TYPE_INT) {
        memcpy(&number, bytes, sizeof number);
        return (uint64_t)(int64_t)number;
    }
    if (width == sizeof bits) {
        memcpy(&bits, bytes, sizeof bits);
        return bits;
    }
    return kind == TYPE_CHAR ? (uint64_t)(int64_t)(int8_t)*bytes : read_narrow(bytes, kind);
}

ALWAYS_INLINE void to_bytes(unsigned char *bytes, enum type_kind kind, unsigned width,
                            struct value value)
{
    const uint32_t number = (uint32_t)value.u;
    const uint64_t bits = value.u;

    if (kind == TYPE_INT)
        memcpy(bytes, &number, sizeof number);
    else if (width == sizeof bits)
        memcpy(bytes, &bits, sizeof bits);
    else if (width == 1)
        *bytes = (unsigned char)number;
    else
        write_narrow(bytes, kind, value);
}

/* A bit-field, given the byte that it starts in. Storing returns what the field then holds. */
unsigned bytes_of_field(const struct member *field);
uint64_t read_field(const unsigned char *bytes, const struct member *field);
uint64_t write_field(unsigned char *bytes, const struct member *field, uint64_t bits);

#endif
