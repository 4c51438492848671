/* Explaining a mistake with memory: what was done, to which object, made and ended where. */
#ifndef MEMORY_MISTAKES_H
#define MEMORY_MISTAKES_H

#include "mccommon.h"
#include "memory/faults.h"

extern const struct fault_handlers fault_explanations;

RARELY_CALLED _Noreturn void bad_subscript(struct token *op, struct value array, struct value index,
                                           int64_t length);

/* Reports a pointer that is null, invalid or dead. It returns if the object is alive. */
void require_living(struct token *site, address pointer);

/* "'a', an array of 10 int" or "a heap block of 40 bytes", as say() gives it. */
const char *describe_object(const struct object *object);
const char *describe_array(int64_t length, const struct type *element);
const char *side_of(int64_t offset); /* "before the start" or "past the end" */

/* Attaches notes on where the object was made and, if it is dead, where it ended. */
void note_history(const struct object *object);

/* Opens a message with the name of the library function, if one is running at `site`. */
const char *from_site(const struct token *site, const char *text);

#endif
