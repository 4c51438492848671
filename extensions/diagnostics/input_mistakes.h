/* What an earlier scanf has to do with a later mistake. Their calls are in run/checked_calls.h. */
#ifndef INPUT_MISTAKES_H
#define INPUT_MISTAKES_H

#include "mccommon.h"

/* If a scanf failed to fill the `length` bytes at `place`, this attaches a note that says why. */
void blame_failed_scan(address place, uint64_t length);

void reset_input_mistakes(void);

#endif
