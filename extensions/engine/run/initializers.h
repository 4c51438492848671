/* Initialisers. The prescan works out where in the object each expression goes, and notes it; a run
 * then evaluates the expressions where they stand in the text. */
#ifndef INITIALIZERS_H
#define INITIALIZERS_H

#include "engine/run/designators.h"
#include "engine/tokens/cursor.h"

struct initial_item {
    struct token *before; /* the token before its expression; NULL to fill with zeros */
    const struct type *type;
    const struct member *field; /* if it is a bit-field */
    int64_t offset;
    int64_t copies, stride; /* for [first ... last] */
};

struct initializer {
    struct initial_item *items;
    size_t count, capacity;
    bool repeats; /* it may fill a static that has held something else */
};

/* initializer_rules.c: reads what follows the cursor, and notes it on `holder`. A static variable
 * gets its value at once. Returns the operand if it is a lone expression; otherwise no type. */
struct value read_initializer(struct variable *variable, struct token *holder);

/* Fills the object at `place`, and leaves the cursor at the end of the initialiser. */
void run_initializer(struct token *holder, address place);

/* At a prompt a global may have any initialiser. It waits until the whole entry has been checked.
 * With no `holder`, a global that is declared again goes back to zero. */
void postpone_initializer(struct token *holder, const struct variable *variable);
void run_postponed_initializers(void);
void forget_postponed_initializers(void);

/* Gives a local the value that follows the = under the cursor. */
ALWAYS_INLINE void initialize(const struct variable *variable)
{
    struct token *const equals = token;

    if (rarely(equals->note.initializer != NULL)) {
        run_initializer(equals, frame[variable->slot].value.p);
        return;
    }
    const struct value value = convert(eval_item(), variable->type->plain);
    if (variable->in_object)
        place_value(equals, frame[variable->slot].value.p, value);
    else
        frame[variable->slot].value = value;
}

#endif
