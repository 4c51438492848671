/* Host memory for the bytes of objects. Small ones come from pools, which is quicker than malloc
 * and packs the nodes of a list or a tree into fewer cache lines. */
#ifndef POOLS_H
#define POOLS_H

#include <stddef.h>

/* Zeroed, and never too few for any scalar, which another file may take a global to be.
 * These stop the run if the host has no more. */
unsigned char *take_bytes(size_t size);
/* What is added is not zeroed. */
unsigned char *retake_bytes(unsigned char *bytes, size_t old_size, size_t size);
void give_back_bytes(unsigned char *bytes, size_t size);

/* The pools themselves belong to the arena. */
void reset_pools(void);

#endif
