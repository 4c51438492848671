/* Why a heap block is too small, where the call that made it shows why. */
#ifndef HEAP_SIZES_H
#define HEAP_SIZES_H

#include "mccommon.h"
#include "memory/objects.h"

/* The program needs `needed` bytes of `block`. This attaches a note, if it has one to give. */
void explain_heap_size(const struct object *block, int64_t needed);

#endif
