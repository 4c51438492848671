/* What find_var(), assign_var() and decl_local() hand over: scopes, objects and unset values. */
#ifndef VARIABLES_H
#define VARIABLES_H

#include "engine/run/designators.h"
#include "engine/run/locals.h"

ALWAYS_INLINE bool is_within(struct scope scope, const struct token *name)
{
    return (scope.first == NULL || scope.first <= name->text) &&
           (scope.last == NULL || name->text <= scope.last);
}

ALWAYS_INLINE bool names_a_variable(const struct token *name)
{
    return name->code == NAME && name->note.domain >= OF_VARIABLE;
}

ALWAYS_INLINE bool is_static_local(const struct token *name)
{
    return name->note.domain == OF_STATIC_LOCAL;
}

/* Such a variable is on no stack, so this searches what the running function declares. */
struct variable *find_static_local(const struct token *name);

/* `value` is what a local's entry holds. If it holds none, the result is a warning and zero. */
ALWAYS_INLINE struct value warn_if_unset(struct token *name, struct value value)
{
    return usually(value.type != NULL) ? value : read_empty_slot(name);
}

/* For a variable that is in_object. A local's entry then holds the object's address. */
ALWAYS_INLINE struct value read_object(struct token *name, const struct variable *variable)
{
    const bool scalar = name->note.width > 0;

    if (variable->note.is_static) {
        return make_value(
            scalar ? from_bytes(variable->note.bytes, name->note.access, name->note.width)
                   : variable->note.place,
            name->note.value.type);
    }
    const struct value place = warn_if_unset(name, frame[variable->slot].value);
    return scalar ? fetch(name, place.p) : place;
}

ALWAYS_INLINE void write_object(struct token *name, const struct variable *variable,
                                struct value value)
{
    if (variable->note.is_static)
        to_bytes(variable->note.bytes, name->note.access, name->note.width, value);
    else
        store(name, warn_if_unset(name, frame[variable->slot].value).p, value);
}

/* A declaration has been reached, so the local has no value. */
ALWAYS_INLINE void clear_value(const struct variable *variable)
{
    if (variable->in_object)
        renew_object(variable);
    else
        frame[variable->slot].value = (struct value){0};
}

#endif
