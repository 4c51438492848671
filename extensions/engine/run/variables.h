/* Where a variable's value is kept. */
#ifndef VARIABLES_H
#define VARIABLES_H

#include "engine/run/designators.h"

/* locals.c. Locals that need more than a slot: their objects, and the sizes of variable-length
 * arrays.
 *
 * A slot whose type is NULL is empty. For a plain variable that means "never given a value"; for
 * one that lives in an object it means "no object", and otherwise the slot holds the address. */

/* The address of a variable's object in the frame `slots`. It is made if need be, since a goto or
 * a case can pass a declaration by. */
address object_of(const struct variable *variable, struct local *slots);

/* What an empty slot yields. */
RARELY_CALLED struct value read_empty_slot(struct token *name);

/* A declaration has been reached: the object exists, and has no value yet. */
void renew_object(const struct variable *variable);

/* Ends the objects that live with a block, or with a `for`. */
void end_objects(const struct token *block);

/* Ends every object of the running function, after an error has jumped out of its blocks. */
void end_all_objects(const struct function *function);

/* Ends those of its objects whose blocks do not hold `place`, after a longjmp from `at` to there.
 */
void end_objects_outside(const struct token *place, const struct token *at);

/* Evaluates the array lengths in `type` that are written at or after `from`. The cursor stays. */
void measure(const struct type *type, const struct token *from);

static inline int64_t size_now(const struct type *type)
{
    return type->size_variable != NULL ? frame[type->size_variable->slot].value.i : size_of(type);
}

/* variables.c. What find_var(), assign_var() and decl_local() hand over: scopes, objects and unset
 * values. */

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
