#include "engine/run/variables.h"

#include "engine/dialects/dialects.h"
#include "engine/errors/mistakes.h"
#include "engine/tokens/cursor.h"

address object_of(const struct variable *variable, struct local *slots)
{
    if (variable->note.is_static)
        return variable->note.place;

    const struct type *const type = variable->type;
    struct value *const slot = &slots[variable->slot].value;
    if (slot->type == NULL) {
        const int64_t size =
            type->size_variable ? slots[type->size_variable->slot].value.i : size_of(type);
        struct object *const object =
            new_object(OBJECT_LOCAL, (uint64_t)size,
                       dialect->zeroed_locals ? FILL_ZERO : FILL_UNSET, variable->note.declared);
        object->type = type;
        object->read_only = variable->name != NULL && is_const(type);
        *slot = make_value(object->start, type->plain);
    }
    return slot->p;
}

struct value read_empty_slot(struct token *name)
{
    const struct value zero = make_value(0, name->note.value.type);

    if (name->note.variable->in_object)
        return make_value(object_of(name->note.variable, frame), name->note.value.type);
    unset_variable_read(name);
    if (dialect->zeroed_locals)
        frame[name->note.variable->slot].value = zero;
    return zero;
}

static void end_object_of(const struct variable *variable, const struct token *at)
{
    struct value *const slot = &frame[variable->slot].value;

    if (slot->type != NULL)
        end_object(entry_for(slot->p), at);
    *slot = (struct value){0};
}

void renew_object(const struct variable *variable)
{
    const struct value *const slot = &frame[variable->slot].value;

    if (variable->note.variably_modified)
        end_object_of(variable, variable->note.declared);
    if (slot->type != NULL)
        mark_all_unset(entry_for(slot->p));
    else
        object_of(variable, frame);
}

void end_objects(const struct token *block)
{
    for (const struct variable *each = block->note.variable; each != NULL;
         each = each->note.next_object)
        end_object_of(each, block->note.jump);
}

void end_all_objects(const struct function *function)
{
    for (const struct variable *each = function->note.locals; each != NULL;
         each = each->note.next) {
        /* A call that failed while taking its parameters still has arguments in those slots. */
        const struct object *const object =
            each->in_object && !each->note.is_static ? object_at(frame[each->slot].value.p) : NULL;
        if (object != NULL && object->made == each->note.declared)
            end_object_of(each, function->note.end);
    }
}

void end_objects_outside(const struct token *place, const struct token *at)
{
    for (const struct variable *each = call_stack[functos - 1].function->note.locals; each != NULL;
         each = each->note.next) {
        const struct token *const block = each->note.block;

        if (each->in_object && !each->note.is_static && (place < block || place > block->note.jump))
            end_object_of(each, at);
    }
}

static int64_t length_of(const struct type *array)
{
    if (array->length_at == NULL)
        return array->length > 0 ? array->length : 0;

    struct token *const resume = token;
    go_to(array->length_at);
    const struct value length = eval_item();
    if (length.i < 0 && !is_unsigned(length.type)) {
        sntx_err(MISTAKE, array->length_at + 1,
                 say("the length of an array cannot be negative, and this is %lld",
                     (long long)length.i));
    }
    go_to(resume);
    return length.i < 0 ? INT64_MAX : length.i;
}

void measure(const struct type *type, const struct token *from)
{
    if (type->base == NULL)
        return;
    measure(type->base, from);
    if (type->size_variable == NULL || type->size_variable->note.declared < from)
        return;

    const int64_t length = length_of(type);
    const int64_t element = size_now(type->base);
    const bool too_large = element > 0 && length > INT64_MAX / element;
    frame[type->size_variable->slot].value = long_value(too_large ? INT64_MAX : length * element);
}
