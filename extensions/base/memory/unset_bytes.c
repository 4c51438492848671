#include "base/memory/access.h"

static unsigned char *bits_of(const struct object *object)
{
    return object->bytes + object->size;
}

/* Up to eight bits, starting at any bit. */
static unsigned get_bits(const unsigned char *bits, size_t at)
{
    return (bits[at / 8] | (unsigned)bits[at / 8 + 1] << 8) >> at % 8 & 0xFF;
}

static void put_bits(unsigned char *bits, size_t at, size_t count, unsigned pattern)
{
    const unsigned mask = ((1U << count) - 1) << at % 8;
    const unsigned old = bits[at / 8] | (unsigned)bits[at / 8 + 1] << 8;
    const unsigned word = (old & ~mask) | (pattern << at % 8 & mask);

    bits[at / 8] = (unsigned char)word;
    bits[at / 8 + 1] = (unsigned char)(word >> 8);
}

void mark_set(struct object *object, size_t offset, size_t length)
{
    if (!object->tracked || length == 0)
        return;
    if ((offset | length) % 8 == 0) {
        memset(bits_of(object) + offset / 8, 0xFF, length / 8);
        return;
    }
    const size_t head = length < 8 - offset % 8 ? length : 8 - offset % 8;
    const size_t rest = length - head;

    put_bits(bits_of(object), offset, head, 0xFF);
    if (rest >= 8)
        memset(bits_of(object) + (offset + head) / 8, 0xFF, rest / 8);
    if (rest % 8 != 0)
        put_bits(bits_of(object), offset + length - rest % 8, rest % 8, 0xFF);
}

void mark_all_unset(struct object *object)
{
    memset(object->bytes, 0,
           object->size + (object->tracked ? (size_t)marks_size(object->size) : 0));
}

void copy_marks(struct object *to, size_t to_offset, const struct object *from, size_t from_offset,
                size_t length)
{
    if (!to->tracked || !from->tracked) {
        mark_set(to, to_offset, length);
        return;
    }
    if ((to_offset | from_offset | length) % 8 == 0) {
        memmove(bits_of(to) + to_offset / 8, bits_of(from) + from_offset / 8, length / 8);
        return;
    }
    const bool backwards = to == from && to_offset > from_offset;
    for (size_t done = 0; done < length; done += 8) {
        const size_t count = length - done < 8 ? length - done : 8;
        const size_t at = backwards ? length - done - count : done;
        put_bits(bits_of(to), to_offset + at, count, get_bits(bits_of(from), from_offset + at));
    }
}

size_t first_unset(const struct object *object, size_t offset, size_t length)
{
    const size_t end = offset + length;

    if (!object->tracked)
        return end;
    while (offset + 8 <= end && get_bits(bits_of(object), offset) == 0xFF)
        offset += 8;
    while (offset < end && is_set(object, offset))
        offset++;
    return offset;
}
