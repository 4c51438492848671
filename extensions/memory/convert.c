#include "memory/convert.h"

#include "memory/objects.h"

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

struct value convert_unlike(struct value value, const struct type *type)
{
    if (is_pointer(type) && is_pointer(value.type) && is_void(value.type->base))
        note_heap_type(value.p, type->base);
    return change_type(value, type);
}
