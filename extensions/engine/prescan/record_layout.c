#include "engine/prescan/declarations.h"

static int64_t rounded_up(int64_t number, int64_t unit)
{
    return (number + unit - 1) / unit * unit;
}

/* Returns the bit at which the member starts, given the first free one. */
static int64_t place_member(const struct member *member, int64_t bit, int alignment, bool packed)
{
    const int64_t unit = size_of(member->type) * 8;

    if (!member->is_bit_field)
        return rounded_up(bit, (int64_t)alignment * 8);
    /* A bit-field stays within one unit of its type, and one of no width closes the unit. */
    if (member->bit_width == 0 || (!packed && bit / unit != (bit + member->bit_width - 1) / unit))
        return rounded_up(bit, unit);
    return bit;
}

void lay_out(struct record *record, struct attributes attributes, int packing)
{
    int64_t end = 0;

    record->alignment = attributes.alignment > 1 ? attributes.alignment : 1;
    for (struct member *member = record->members; member != NULL; member = member->next) {
        const bool packed = attributes.packed || member->packed;
        int alignment = packed ? 1 : alignment_of(member->type);

        if (member->alignment > alignment)
            alignment = member->alignment;
        if (packing > 0 && alignment > packing)
            alignment = packing;

        const int64_t start = record->type->kind == TYPE_UNION
                                  ? 0
                                  : place_member(member, end, alignment, packed || packing > 0);
        const int64_t bits = member->is_bit_field ? member->bit_width : size_of(member->type) * 8;
        member->offset = start / 8;
        member->bit_offset = (int)(start % 8);
        if (start + bits > end)
            end = start + bits;
        if (alignment > record->alignment && (member->name != NULL || !member->is_bit_field))
            record->alignment = alignment;
    }
    record->size = rounded_up(end, (int64_t)record->alignment * 8) / 8;
}
