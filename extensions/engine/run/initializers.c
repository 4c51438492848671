#include "engine/run/initializers.h"

static struct postponed {
    struct token *holder;
    const struct variable *variable;
    struct postponed *next;
} * postponed, **postponed_end = &postponed;

/* The prescan has made sure that every item lies within the object. */
static void place_item(struct token *holder, const struct initial_item *item, address place,
                       struct value value)
{
    unsigned char *const bytes = entry_for(place)->bytes + offset_of(place);
    const int64_t size = size_of(item->type);

    if (item->field != NULL) {
        write_field(bytes, item->field, value.u);
    } else if (is_scalar(item->type)) {
        to_bytes(bytes, item->type->kind, width_of(item->type), value);
    } else if (item->before == NULL) {
        memset(bytes, 0, (size_t)size);
    } else if (is_array(item->type)) { /* from a string, which may be shorter */
        const int64_t length = size < value.type->size ? size : value.type->size;
        memcpy(bytes, entry_for(value.p)->bytes, (size_t)length);
        memset(bytes + length, 0, (size_t)(size - length));
    } else {
        place_value(holder, place, make_value(value.p, item->type));
    }
}

void run_initializer(struct token *holder, address place)
{
    const struct initializer *const initializer = holder->note.initializer;
    struct object *const object = entry_for(place);

    /* A new static is zero already, and leaving it alone leaves its pages untouched. */
    if (object->kind != OBJECT_STATIC || initializer->repeats)
        memset(object->bytes, 0, object->size);
    mark_set(object, 0, object->size);
    for (size_t i = 0; i < initializer->count; i++) {
        const struct initial_item *const item = &initializer->items[i];
        struct value value = {0};

        if (item->before != NULL) {
            go_to(item->before);
            value = eval_item();
            value = is_array(item->type) ? value : convert(value, item->type);
        }
        for (int64_t copy = 0; copy < item->copies; copy++)
            place_item(holder, item, place + (uint64_t)(item->offset + copy * item->stride), value);
    }
    go_to(holder->note.jump);
}

void postpone_initializer(struct token *holder, const struct variable *variable)
{
    *postponed_end = NEW(struct postponed);
    **postponed_end = (struct postponed){holder, variable, NULL};
    postponed_end = &(*postponed_end)->next;
}

void run_postponed_initializers(void)
{
    const struct postponed *each = postponed;

    for (forget_postponed_initializers(); each != NULL; each = each->next) {
        struct object *const object = entry_for(each->variable->note.place);

        if (each->holder != NULL) {
            run_initializer(each->holder, object->start);
        } else {
            memset(object->bytes, 0, object->size);
            mark_set(object, 0, object->size);
        }
    }
}

void forget_postponed_initializers(void)
{
    postponed = NULL;
    postponed_end = &postponed;
}
