/* Pointers that came from a member array, such as s.marks, and should stay inside it.
 *
 * A pointer's 64 bits have no room to say so, and its type says it instead: the value gets a copy
 * of the pointer type whose `within` is set. That follows it through arithmetic, arguments, results
 * and plain locals, and is lost when it is stored in memory or cast to point to something else. */
#ifndef MEMBER_ARRAYS_H
#define MEMBER_ARRAYS_H

#include "base/memory/objects.h"

struct member_array {
    const struct member *member;
    int64_t start; /* its offset in the whole object */
};

/* The type for a pointer made from `source`, an array or a pointer: `pointer` or a copy of it. */
const struct type *derived_pointer_type(struct value source, const struct type *pointer);

/* Whether these bytes lie in their object, but not all in that array. */
bool leaves_member(const struct member_array *array, address place, uint64_t length);

void reset_member_arrays(void);

#endif
