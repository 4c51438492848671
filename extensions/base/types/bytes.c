#include "base/types/bytes.h"

unsigned bytes_of_field(const struct member *field)
{
    return (unsigned)(field->bit_offset + field->bit_width + 7) / 8;
}

static uint64_t field_mask(const struct member *field)
{
    return UINT64_MAX >> (64 - field->bit_width);
}

uint64_t read_field(const unsigned char *bytes, const struct member *field)
{
    const uint64_t sign = UINT64_C(1) << (field->bit_width - 1);
    uint64_t bits = bytes[0] >> field->bit_offset;

    for (unsigned i = 1; i < bytes_of_field(field); i++)
        bits |= (uint64_t)bytes[i] << (i * 8 - (unsigned)field->bit_offset);
    bits &= field_mask(field);
    return is_unsigned(field->type) ? bits : (bits ^ sign) - sign;
}

uint64_t write_field(unsigned char *bytes, const struct member *field, uint64_t bits)
{
    const unsigned shift = (unsigned)field->bit_offset;

    for (unsigned i = 0; i < bytes_of_field(field); i++) {
        const uint64_t mask =
            i == 0 ? field_mask(field) << shift : field_mask(field) >> (i * 8 - shift);
        const uint64_t part = i == 0 ? bits << shift : bits >> (i * 8 - shift);
        bytes[i] = (unsigned char)((bytes[i] & ~mask) | (part & mask));
    }
    return read_field(bytes, field);
}
