/* Warnings about pointers that stay inside living objects, and are wrong all the same. */
#ifndef POINTER_MISTAKES_H
#define POINTER_MISTAKES_H

#include "host/compiler.h"
#include "mccommon.h"

/* `site` is a [, *, -> or call that uses `length` bytes at `place`. It got there through a pointer
 * of the type `pointer`, which came from a member array. */
void check_within_member(struct token *site, const struct type *pointer, address place,
                         uint64_t length);

/* `op` orders or subtracts two pointers whose object numbers differ. */
RARELY_CALLED void unrelated_pointers(struct token *op, struct value left, struct value right);

#endif
