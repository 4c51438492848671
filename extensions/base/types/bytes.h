/* Values to and from the bytes that hold them. */
#ifndef BYTES_H
#define BYTES_H

#include "base/types/conversions.h"

/* How many bytes of a scalar hold its value. */
static inline unsigned width_of(const struct type *type)
{
    return type->size > 8 ? 8 : (unsigned)type->size;
}

/* The commonest sizes are tested first. */
ALWAYS_INLINE uint64_t from_bytes(const unsigned char *bytes, enum type_kind kind, unsigned width)
{
    uint64_t bits = 0;
    uint32_t word = 0;
    uint16_t half = 0;
    float real = 0;

    if (kind == TYPE_INT) {
        memcpy(&word, bytes, sizeof word);
        return wrapped(word, TYPE_INT);
    }
    if (width == sizeof bits) {
        memcpy(&bits, bytes, sizeof bits);
        return bits;
    }
    if (width == 1)
        return kind == TYPE_UCHAR ? *bytes : wrapped(*bytes, TYPE_CHAR);
    if (width == sizeof half) {
        memcpy(&half, bytes, sizeof half);
        return kind == TYPE_USHORT ? half : wrapped(half, TYPE_SHORT);
    }
    memcpy(&word, bytes, sizeof word);
    memcpy(&real, bytes, sizeof real);
    return kind == TYPE_FLOAT ? double_value(real).u : word;
}

ALWAYS_INLINE void to_bytes(unsigned char *bytes, enum type_kind kind, unsigned width,
                            struct value value)
{
    if (kind == TYPE_INT || kind == TYPE_UINT)
        memcpy(bytes, &(uint32_t){(uint32_t)value.u}, sizeof(uint32_t));
    else if (width == sizeof value.u)
        memcpy(bytes, &value.u, sizeof value.u);
    else if (width == 1)
        *bytes = (unsigned char)value.u;
    else if (kind == TYPE_FLOAT)
        memcpy(bytes, &(float){(float)value.f}, sizeof(float));
    else
        memcpy(bytes, &(uint16_t){(uint16_t)value.u}, sizeof(uint16_t));
}

/* A bit-field, given the byte that it starts in. Storing returns what the field then holds. */
unsigned bytes_of_field(const struct member *field);
uint64_t read_field(const unsigned char *bytes, const struct member *field);
uint64_t write_field(unsigned char *bytes, const struct member *field, uint64_t bits);

#endif
