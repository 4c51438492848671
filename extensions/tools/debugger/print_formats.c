#include "base/memory/objects.h"
#include "base/types/conversions.h"
#include "tools/debugger/examining.h"

enum { MOST_VALUES = 200, MOST_BYTES = 4000 };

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

static void add_row(struct text *out, struct spot first, int64_t count, char format)
{
    add_char(out, '{');
    for (int64_t i = 0; i < count; i++, first.place += (uint64_t)size_at(first)) {
        add_string(out, i > 0 ? ", " : "");
        if (i == MOST_VALUES || out->length > MOST_BYTES) {
            add_string(out, "...");
            break;
        }
        add_formatted(out, first, format);
    }
    add_char(out, '}');
}

void add_formatted(struct text *out, struct spot spot, char format)
{
    struct value value = {0};

    if (format != 0 && is_array(spot.type)) {
        add_row(out, spot_of_element(spot, 0), length_at(spot), format);
    } else if (format != 0 && is_record(spot.type)) {
        add_char(out, '{');
        for (const struct member *each = spot.type->record->members;
             each && out->length <= MOST_BYTES; each = each->next) {
            if (each->name != NULL)
                add_format(out, "%s = ", each->name->text);
            add_formatted(out, spot_of_member(spot, each), format);
            add_string(out, each->next != NULL ? ", " : "");
        }
        add_char(out, '}');
    } else if (format != 0 && peek_scalar(spot, &value)) {
        add_number(out, value, format, false);
    } else {
        add_spot(out, spot);
    }
}

void add_artificial_array(struct text *out, struct value start, int64_t count, char format)
{
    const struct spot first = {.type = start.type->base, .place = start.p, .slots = frame};
    const struct object *const object = entry_for(start.p);
    const int64_t size = size_at(first);
    const int64_t room = reaches(object, start.p, (uint64_t)size)
                             ? (int64_t)(object->start + object->size - start.p) / size
                             : 0;

    if (room == 0) {
        add_format(out, "<cannot access memory at address 0x%llx>", (unsigned long long)start.p);
        return;
    }
    add_row(out, first, count < room ? count : room, format);
    if (count > room)
        add_format(out, " <the object ends after %lld of the %lld>", (long long)room,
                   (long long)count);
}
