/* Reading and writing what a name, a subscript, a member or a * designates. `site` is that token,
 * and its notes say what type lies there. The usual case is in line; designators.c has the rest. */
#ifndef DESIGNATORS_H
#define DESIGNATORS_H

#include "base/memory/access.h"
#include "base/types/bytes.h"
#include "engine/run/observer.h"

struct value fetch_unusual(struct token *site, address pointer);
struct value store_unusual(struct token *site, address pointer, struct value value);

ALWAYS_INLINE struct value fetch(struct token *site, address pointer)
{
    notify_value(EVENT_READ, site, pointer_value(pointer));
    const struct object *const object = entry_for(pointer);
    const uint64_t offset = pointer - object->start;

    if (rarely(!reaches(object, pointer, site->note.width) || !is_set(object, offset)))
        return fetch_unusual(site, pointer);

    const uint64_t bits = from_bytes(object->bytes + offset, site->note.access, site->note.width);
    /* Following a link costs two cache misses, the entry and the bytes; this starts both early. */
    if (site->note.access == TYPE_POINTER)
        prefetch(entry_for(bits)->bytes);
    return make_value(bits, site->note.value.type);
}

/* `value` has the site's type. Returns what is then there, which a bit-field may have cut short. */
ALWAYS_INLINE struct value store(struct token *site, address pointer, struct value value)
{
    struct object *const object = entry_for(pointer);
    const uint64_t offset = pointer - object->start;

    if (rarely(!reaches(object, pointer, site->note.width) || object->read_only))
        return store_unusual(site, pointer, value);
    if (object->tracked)
        mark_scalar_set(object, offset, site->note.width);
    to_bytes(object->bytes + offset, site->note.access, site->note.width, value);
    return value;
}

/* [ . -> and * yield either what lies at an address or, for an array or a target, the address. */
ALWAYS_INLINE struct value designate(struct token *op, address pointer)
{
    if (op->note.action == ACT_FETCH)
        return fetch(op, pointer);
    /* Only a watcher looks at the type of a target's address. */
    return make_value(pointer, QUICK || !is_scalar(op->note.value.type)
                                   ? op->note.value.type
                                   : pointer_to(op->note.value.type));
}

struct value designate_in_member(struct token *op, struct value pointer, uint64_t offset);

/* The same for * and ->, which start from a pointer that may have to stay in a member array. */
ALWAYS_INLINE struct value designate_from(struct token *op, struct value pointer, uint64_t offset)
{
    if (rarely(pointer.type->within != NULL))
        return designate_in_member(op, pointer, offset);
    return designate(op, pointer.p + offset);
}

address unusual_element(struct token *op, struct value left, struct value right);

ALWAYS_INLINE address element_address(struct token *op, struct value array, struct value index)
{
    if (op->note.domain == ON_ARRAY && usually(index.u < op->note.bound))
        return array.p + index.u * op->note.value.u;
    if (usually(op->note.domain == ON_POINTER && array.type->within == NULL))
        return move_pointer(array.p, index.i, op->note.value.i);
    return unusual_element(op, array, index);
}

#endif
