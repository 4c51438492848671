#include "base/memory/access.h"

#include "base/types/bytes.h"

ALWAYS_INLINE struct object *reach_in_line(struct token *site, address pointer, uint64_t length,
                                           enum use use)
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

struct object *reach(struct token *site, address pointer, uint64_t length, enum use use)
{
    return reach_in_line(site, pointer, length, use);
}

/* A static starts with every byte set, so it needs no marks until unset ones are copied in. A
 * scalar is read and written by its name without a look at them, and never has any. */
static bool may_start_tracking(const struct object *object)
{
    return object->kind == OBJECT_STATIC && object->type != NULL && !is_scalar(object->type);
}

void copy_memory(struct token *site, address to, address from, uint64_t length)
{
    const struct object *const source = reach_in_line(site, from, length, USE_READ);
    struct object *const target = reach_in_line(site, to, length, USE_WRITE);
    const size_t from_offset = (size_t)(from - source->start);
    const size_t to_offset = (size_t)(to - target->start);

    memmove(target->bytes + to_offset, source->bytes + from_offset, (size_t)length);
    if (!target->tracked && may_start_tracking(target) &&
        first_unset(source, from_offset, (size_t)length) < from_offset + length) {
        target->tracked = true;
        mark_set(target, 0, target->size);
    }
    if (target->tracked)
        copy_marks(target, to_offset, source, from_offset, (size_t)length);
}

void place_value(struct token *site, address pointer, struct value value)
{
    struct object *const object = entry_for(pointer);

    if (is_record(value.type)) {
        const bool read_only = object->read_only;
        reach(site, value.p, (uint64_t)size_of(value.type), USE_READ);
        object->read_only = false;
        copy_memory(site, pointer, value.p, (uint64_t)size_of(value.type));
        object->read_only = read_only;
        return;
    }
    const unsigned width = width_of(value.type);
    const uint64_t offset = (uint64_t)offset_of(pointer);

    reach(site, pointer, width, USE_READ);
    if (object->tracked)
        mark_scalar_set(object, offset, width);
    to_bytes(object->bytes + offset, value.type->kind, width, value);
}
