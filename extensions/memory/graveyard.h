/* What is remembered of dead objects once their entries are needed again.
 *
 * Objects made at one place and ended at another share one grave, which holds the range of their
 * numbers. So a loop that allocates and frees for ever takes no more memory as it goes. */
#ifndef GRAVEYARD_H
#define GRAVEYARD_H

#include "memory/objects.h"

void bury(const struct object *object);

/* What is known about the dead object that a pointer names. `start` is 0 if there never was one.
 * `*certain` is false when several graves could be the one; the likeliest is returned. */
struct object exhume(address pointer, bool *certain);

void reset_graveyard(void);

#endif
