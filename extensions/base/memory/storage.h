/* Where the bytes of objects come from, and what is kept of an object that has ended. */
#ifndef STORAGE_H
#define STORAGE_H

#include "base/memory/objects.h"

/* pools.c. Host memory for the bytes of objects. Small ones come from pools, which is quicker than
 * malloc and packs the nodes of a list or a tree into fewer cache lines. */

/* Zeroed, and never too few for any scalar, which another file may take a global to be.
 * These stop the run if the host has no more. */
unsigned char *take_bytes(size_t size);
/* What is added is not zeroed. */
unsigned char *retake_bytes(unsigned char *bytes, size_t old_size, size_t size);
void give_back_bytes(unsigned char *bytes, size_t size);

/* The pools themselves belong to the arena. */
void reset_pools(void);

/* graveyard.c. What is remembered of dead objects once their entries are needed again.
 *
 * Objects made at one place and ended at another share one grave, which holds the range of their
 * numbers. So a loop that allocates and frees for ever takes no more memory as it goes. */
void bury(const struct object *object);

/* What is known about the dead object that a pointer names. `start` is 0 if there never was one.
 * `*certain` is false when several graves could be the one; the likeliest is returned. */
struct object exhume(address pointer, bool *certain);

void reset_graveyard(void);

#endif
