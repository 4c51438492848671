/* struct, union and enum. */
#ifndef RECORDS_H
#define RECORDS_H

#include "prescan/declarations.h"

/* Reads what follows the keyword under the cursor. */
const struct type *read_tagged_type(void);

/* Looks inside anonymous members too; the offset is from the start of `record`. NULL if none. */
const struct member *find_member(const struct type *record, const struct name *name);

/* layout.c: gives the members their offsets and the record its size, as gcc does on x86-64.
 * `packing` is the largest alignment allowed, or 0. */
void lay_out(struct record *record, struct attributes attributes, int packing);

#endif
