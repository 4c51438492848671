/* Which bytes of an object have been given a value: one bit each, stored after the bytes. */
#ifndef UNSET_BYTES_H
#define UNSET_BYTES_H

#include "base/memory/objects.h"

/* Two spare bytes let any eight bits be handled as one 16-bit word. */
ALWAYS_INLINE uint64_t marks_size(uint64_t size)
{
    return size / 8 + 2;
}

ALWAYS_INLINE bool is_set(const struct object *object, uint64_t offset)
{
    return !object->tracked || (object->bytes[object->size + offset / 8] >> offset % 8 & 1) != 0;
}

/* For one scalar: `length` is at most 8, and the object is tracked. */
ALWAYS_INLINE void mark_scalar_set(struct object *object, uint64_t offset, unsigned length)
{
    unsigned char *const bits = object->bytes + object->size + offset / 8;
    const unsigned mask = ((1U << length) - 1) << offset % 8;

    bits[0] |= (unsigned char)mask;
    if (rarely(mask > 0xFF))
        bits[1] |= (unsigned char)(mask >> 8);
}

void mark_set(struct object *object, size_t offset, size_t length);
void mark_all_unset(struct object *object);
void copy_marks(struct object *to, size_t to_offset, const struct object *from, size_t from_offset,
                size_t length);

/* The offset of the first byte never given a value, or offset + length. */
size_t first_unset(const struct object *object, size_t offset, size_t length);

#endif
