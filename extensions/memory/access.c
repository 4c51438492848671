#include "memory/access.h"

#include "memory/unset_bytes.h"
#include "types/bytes.h"

struct object *reach(struct token *site, address pointer, uint64_t length, enum use use)
{
    struct object *const object = entry_for(pointer);
    const bool empty = length == 0 && object->alive && object->kind <= OBJECT_LIBRARY &&
                       pointer - object->start <= object->size;

    if (rarely(!reaches(object, pointer, length) && !empty))
        on_fault.bad_access(site, pointer, length, use);
    if (rarely(use == USE_WRITE && object->read_only))
        on_fault.write_to_constant(site, object);
    return object;
}

void copy_memory(struct token *site, address to, address from, uint64_t length)
{
    const struct object *const source = reach(site, from, length, USE_READ);
    struct object *const target = reach(site, to, length, USE_WRITE);
    const size_t from_offset = (size_t)(from - source->start);
    const size_t to_offset = (size_t)(to - target->start);

    memmove(target->bytes + to_offset, source->bytes + from_offset, (size_t)length);
    if (target->tracked)
        copy_marks(target, to_offset, source, from_offset, (size_t)length);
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
        mark_scalar_set(object, offset, width);
    to_bytes(object->bytes + offset, value.type->kind, width, value);
}
