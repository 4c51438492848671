#include "language/run/conversions.h"

#include "language/memory/objects.h"

#define TWO_TO_THE_63 9223372036854775808.0

/* C leaves a number out of range undefined. These are the results of x86-64. */
static uint64_t truncated(double number, enum type_kind kind)
{
    const bool wide = kind >= TYPE_UINT;

    if ((kind == TYPE_ULONG || kind == TYPE_ULLONG) && number >= TWO_TO_THE_63)
        return number < 2 * TWO_TO_THE_63 ? (uint64_t)number : 0;
    if (wide && number >= -TWO_TO_THE_63 && number < TWO_TO_THE_63)
        return (uint64_t)(int64_t)number;
    if (!wide && number > INT32_MIN - 1.0 && number < INT32_MAX + 1.0)
        return (uint64_t)(int64_t)number;
    return (uint64_t)(wide ? INT64_MIN : INT32_MIN);
}

static uint64_t wrapped(uint64_t bits, enum type_kind kind)
{
    switch (kind) {
    case TYPE_CHAR:
    case TYPE_SCHAR:
        return (uint64_t)(int64_t)(int8_t)bits;
    case TYPE_UCHAR:
        return (uint8_t)bits;
    case TYPE_SHORT:
        return (uint64_t)(int64_t)(int16_t)bits;
    case TYPE_USHORT:
        return (uint16_t)bits;
    case TYPE_INT:
        return (uint64_t)(int64_t)(int32_t)bits;
    case TYPE_UINT:
        return (uint32_t)bits;
    default:
        return bits;
    }
}

static double as_double(struct value value)
{
    if (is_floating(value.type))
        return value.f;
    return value.i < 0 && is_unsigned(value.type) ? (double)value.u : (double)value.i;
}

/* An integer goes straight to float, since rounding twice can differ from rounding once. */
static double as_float(struct value value)
{
    if (is_floating(value.type))
        return (float)value.f;
    return value.i < 0 && is_unsigned(value.type) ? (float)value.u : (float)value.i;
}

/* malloc's result takes the type that it is first converted to, for messages and pictures. */
static void note_heap_type(address pointer, const struct type *element)
{
    struct object *const object = entry_for(pointer);

    if (object->start != pointer || object->kind != OBJECT_HEAP || object->type != NULL)
        return;
    while (is_array(element) && element->size == 0)
        element = element->base;
    if (!is_void(element) && !is_function(element) && size_of(element) > 0)
        object->type = element;
}

struct value change_type(struct value value, const struct type *type)
{
    if (type->kind == TYPE_BOOL) {
        value.u = is_true(value);
    } else if (is_integer(type)) {
        value.u =
            wrapped(is_floating(value.type) ? truncated(value.f, type->kind) : value.u, type->kind);
    } else if (is_floating(type)) {
        value.f = type->kind == TYPE_FLOAT ? as_float(value) : as_double(value);
    } else if (is_pointer(type) && is_pointer(value.type) && is_void(value.type->base)) {
        note_heap_type(value.p, type->base);
    }
    value.type = type;
    return value;
}

struct value promote(struct value value)
{
    value.type = value.type->kind == TYPE_FLOAT ? basic_type(TYPE_DOUBLE) : promoted(value.type);
    return value;
}

uint64_t read_narrow(const unsigned char *bytes, enum type_kind kind)
{
    uint16_t half = 0;
    uint32_t word = 0;
    float real = 0;

    switch (kind) {
    case TYPE_SHORT:
    case TYPE_USHORT:
        memcpy(&half, bytes, sizeof half);
        return wrapped(half, kind);
    case TYPE_UINT:
        memcpy(&word, bytes, sizeof word);
        return word;
    case TYPE_FLOAT:
        memcpy(&real, bytes, sizeof real);
        return double_value(real).u;
    default:
        return wrapped(*bytes, kind);
    }
}

void write_narrow(unsigned char *bytes, enum type_kind kind, struct value value)
{
    if (kind == TYPE_FLOAT) {
        const float real = (float)value.f;
        memcpy(bytes, &real, sizeof real);
    } else if (kind == TYPE_UINT) {
        const uint32_t word = (uint32_t)value.u;
        memcpy(bytes, &word, sizeof word);
    } else {
        const uint16_t half = (uint16_t)value.u;
        memcpy(bytes, &half, sizeof half);
    }
}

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
