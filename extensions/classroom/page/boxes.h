/* The program's memory as the page draws it: a box for each variable and heap block, and for any
 * other object that one of them points to. Only what has changed is recorded. */
#ifndef BOXES_H
#define BOXES_H

#include "mccommon.h"

void reset_boxes(void);

/* Marks an object as written to. The innermost call is looked at in any case. */
void note_change(address place);

/* Only this many calls go on, so the next one at any greater depth is another. */
void note_calls_ended(size_t remaining);

/* Whether a call has begun or ended, or an argument has come or gone, since the last update. */
bool stacks_have_moved(void);

/* Records the changes since the last time. */
void update_boxes(void);

/* What the page calls the box of a variable in sight: the number of its object, or one below zero
 * if it has no address. */
long long key_of(const struct variable *variable);

#endif
