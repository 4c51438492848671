#include "engine/run/designators.h"

#include "engine/errors/mistakes.h"
#include "engine/run/variables.h"

struct value fetch_unusual(struct token *site, address pointer)
{
    const struct member *const field = site->note.width == 0 ? site->note.member : NULL;
    const struct object *const object =
        reach(site, pointer, field != NULL ? bytes_of_field(field) : site->note.width, USE_READ);
    const uint64_t offset = pointer - object->start;
    const unsigned char *const bytes = object->bytes + offset;

    if (!is_set(object, offset))
        unset_memory_read(site, pointer);
    return make_value(field != NULL ? read_field(bytes, field)
                                    : from_bytes(bytes, site->note.access, site->note.width),
                      site->note.value.type);
}

struct value store_unusual(struct token *site, address pointer, struct value value)
{
    if (is_record(value.type)) {
        copy_memory(site, pointer, value.p, (uint64_t)size_of(value.type));
        return make_value(pointer, value.type);
    }
    /* Only a bit-field or a const local gets past reach(): any other store is refused. */
    const unsigned length =
        site->note.width == 0 ? bytes_of_field(site->note.member) : site->note.width;
    struct object *const object = reach(site, pointer, length, USE_WRITE);
    const size_t offset = (size_t)(pointer - object->start);

    mark_set(object, offset, length);
    if (site->note.width > 0)
        to_bytes(object->bytes + offset, site->note.access, length, value);
    else
        value.u = write_field(object->bytes + offset, site->note.member,
                              convert(value, site->note.member->type->plain).u);
    return value;
}

struct value designate_in_member(struct token *op, struct value pointer, uint64_t offset)
{
    check_within_member(op, pointer.type, pointer.p, (uint64_t)size_of(pointer.type->base));
    return designate(op, pointer.p + offset);
}

address unusual_element(struct token *op, struct value left, struct value right)
{
    const struct value array = is_integer(left.type) ? right : left;
    const struct value index = is_integer(left.type) ? left : right;

    if (op->note.domain == ON_ARRAY)
        bad_subscript(op, array, index, array.type->length);

    const int64_t size = size_now(op->note.operand_type);
    if (is_array(array.type) && array.type->size_variable != NULL && size > 0) {
        const int64_t length = size_now(array.type) / size;
        if (index.u >= (uint64_t)length + op->note.bound)
            bad_subscript(op, array, index, length);
    }
    const address element = move_pointer(array.p, index.i, size);
    if (array.type->within != NULL)
        check_within_member(op, array.type, element, (uint64_t)size);
    return element;
}
