/* Locals that need more than a slot: their objects, and the sizes of variable-length arrays.
 *
 * A slot whose type is NULL is empty. For a plain variable that means "never given a value"; for
 * one that lives in an object it means "no object", and otherwise the slot holds the address. */
#ifndef LOCALS_H
#define LOCALS_H

#include "base/host/basics.h"
#include "mccommon.h"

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

#endif
