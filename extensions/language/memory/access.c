#include "language/memory/access.h"

#include "language/memory/locals.h"
#include "language/memory/mistakes.h"

struct object *reach(struct token *site, address pointer, uint64_t length, enum use use)
{
    struct object *const object = entry_for(pointer);
    const bool empty = length == 0 && object->alive && object->kind <= OBJECT_LIBRARY &&
                       pointer - object->start <= object->size;

    if (rarely(!reaches(object, pointer, length) && !empty))
        bad_access(site, pointer, length, use);
    if (rarely(use == USE_WRITE && object->read_only))
        write_to_constant(site, object);
    return object;
}

struct value fetch_unusual(struct token *site, address pointer)
{
    const struct member *const field = site->width == 0 ? site->member : NULL;
    const struct object *const object =
        reach(site, pointer, field != NULL ? bytes_of_field(field) : site->width, USE_READ);
    const uint64_t offset = pointer - object->start;
    const unsigned char *const bytes = object->bytes + offset;

    if (!is_given(object, offset))
        unset_memory_read(site, object);
    return make_value(field != NULL ? read_field(bytes, field)
                                    : from_bytes(bytes, site->access, site->width),
                      site->value.type);
}

struct value store_unusual(struct token *site, address pointer, struct value value)
{
    if (is_record(value.type)) {
        copy_memory(site, pointer, value.p, (uint64_t)size_of(value.type));
        return make_value(pointer, value.type);
    }
    /* Only a bit-field gets past reach(): any other store comes here to be refused. */
    const unsigned length = site->width == 0 ? bytes_of_field(site->member) : site->width;
    struct object *const object = reach(site, pointer, length, USE_WRITE);
    const size_t offset = (size_t)(pointer - object->start);

    mark_given(object, offset, length);
    value.u = write_field(object->bytes + offset, site->member,
                          convert(value, site->member->type->plain).u);
    return value;
}

void copy_memory(struct token *site, address to, address from, uint64_t length)
{
    const struct object *const source = reach(site, from, length, USE_READ);
    struct object *const target = reach(site, to, length, USE_WRITE);
    const size_t from_offset = (size_t)(from - source->start);
    const size_t to_offset = (size_t)(to - target->start);

    memmove(target->bytes + to_offset, source->bytes + from_offset, (size_t)length);
    if (target->tracked)
        copy_given(target, to_offset, source, from_offset, (size_t)length);
}

void place_value(struct token *site, address pointer, struct value value)
{
    if (is_record(value.type)) {
        copy_memory(site, pointer, value.p, (uint64_t)size_of(value.type));
        return;
    }
    const unsigned width = width_of(value.type);
    struct object *const object = reach(site, pointer, width, USE_WRITE);
    const uint64_t offset = pointer - object->start;

    if (object->tracked)
        mark_scalar_given(object, offset, width);
    to_bytes(object->bytes + offset, value.type->kind, width, value);
}

address unusual_element(struct token *op, struct value left, struct value right)
{
    const struct value array = is_integer(left.type) ? right : left;
    const struct value index = is_integer(left.type) ? left : right;

    if (op->domain == ON_ARRAY)
        bad_subscript(op, array, index, array.type->length);

    const int64_t size = size_now(op->operand_type);
    if (is_array(array.type) && array.type->size_variable != NULL && size > 0) {
        const int64_t length = size_now(array.type) / size;
        if (index.u >= (uint64_t)length + op->bound)
            bad_subscript(op, array, index, length);
    }
    return move_pointer(array.p, index.i, size);
}
