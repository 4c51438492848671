#include "base/memory/objects.h"
#include "base/types/conversions.h"
#include "tools/debugger/debugger.h"

enum { MOST_VALUES = 200, MOST_BYTES = 4000 };

static char format_in_hand;

static void add_binary(struct text *out, uint64_t bits, int digits)
{
    if (bits > 1 || digits > 1)
        add_binary(out, bits >> 1, digits - 1);
    add_char(out, bits & 1 ? '1' : '0');
}

void add_number(struct text *out, struct value value, char format, bool padded)
{
    const int width = (int)size_of(value.type);
    const uint64_t sign = UINT64_C(1) << (width > 0 && width < 8 ? 8 * width - 1 : 63);
    const uint64_t mask = sign | (sign - 1);
    const uint64_t whole = !is_floating(value.type)            ? value.u
                           : value.f > -9e18 && value.f < 9e18 ? (uint64_t)(int64_t)value.f
                                                               : 0;
    const unsigned long long bits = whole & mask;

    if (format == 'x' || format == 'z' || format == 'a')
        add_format(out, "0x%0*llx", padded || format == 'z' ? 2 * width : 1, bits);
    else if (format == 'o')
        add_format(out, "%#llo", bits);
    else if (format == 't')
        add_binary(out, bits, padded ? 8 * width : 1);
    else if (format == 'u')
        add_format(out, "%llu", bits);
    else if (format == 'd')
        add_format(out, "%lld", (long long)(bits & sign ? bits | ~mask : bits));
    else if (format == 'c')
        add_value(out, make_value(bits & 0x80 ? bits | ~UINT64_C(0xFF) : bits & 0xFF,
                                  basic_type(TYPE_CHAR)));
    else
        add_value(out, value);
}

static void add_in_format(struct text *out, struct value value)
{
    add_number(out, value, format_in_hand, false);
}

static struct style style_of(char format)
{
    format_in_hand = format;
    return (struct style){format != 0 ? add_in_format : add_value, MOST_VALUES, MOST_BYTES,
                          format == 0};
}

void add_formatted(struct text *out, struct spot spot, char format)
{
    const struct style style = style_of(format);

    if (format != 0)
        add_in_style(out, spot, &style);
    else
        add_spot(out, spot);
}

void add_artificial_array(struct text *out, struct value start, int64_t count, char format)
{
    const struct spot first = {.type = start.type->base, .place = start.p, .slots = frame};
    const struct object *const object = entry_for(start.p);
    const struct style style = style_of(format);
    const int64_t size = size_at(first);
    const int64_t room = reaches(object, start.p, (uint64_t)size)
                             ? (int64_t)(object->start + object->size - start.p) / size
                             : 0;

    if (room == 0) {
        add_format(out, "<cannot access memory at address 0x%llx>", (unsigned long long)start.p);
        return;
    }
    add_row(out, first, count < room ? count : room, &style);
    if (count > room)
        add_format(out, " <the object ends after %lld of the %lld>", (long long)room,
                   (long long)count);
}
