#include "base/memory/access.h"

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

static NEVER_INLINE struct value convert_address(struct value value, const struct type *pointer)
{
    if (is_void(value.type->base))
        note_heap_type(value.p, pointer->base);
    if (is_pointer(value.type) && value.type->within == NULL)
        return make_value(value.p, pointer);
    return make_value(value.p, derived_pointer_type(value, pointer));
}

/* A number that fits loses only its fraction. */
static NEVER_INLINE struct value convert_floating(struct value value, const struct type *integer)
{
    const struct value result = change_type(value, integer);
    const double lost = value.f - change_type(result, basic_type(TYPE_DOUBLE)).f;

    if (rarely(!(lost > -1 && lost < 1)) && integer->kind != TYPE_BOOL)
        on_fault.number_out_of_range(value, result);
    return result;
}

void (*on_narrowing)(struct value before, struct value after);

static RARELY_CALLED NEVER_INLINE struct value narrowed(struct value before, struct value after)
{
    if (on_narrowing != NULL && after.type->size < before.type->size && !is_unsigned(after.type))
        on_narrowing(before, after);
    return after;
}

ALWAYS_INLINE struct value convert_integer(struct value value, const struct type *type)
{
    const struct value result = make_value(wrapped(value.u, type->kind), type);

    return usually(result.u == value.u) ? result : narrowed(value, result);
}

struct value convert_unlike(struct value value, const struct type *type)
{
    if (is_integer(type) && is_floating(value.type))
        return convert_floating(value, type);
    if (is_integer(type) && type->kind != TYPE_BOOL)
        return convert_integer(value, type);
    if (is_pointer(type) && is_address(value.type))
        return convert_address(value, type);
    return change_type(value, type);
}
