/* The program's memory as the page draws it: a box for each variable and heap block, with a cell
 * for each scalar in it. Each step records only what has changed; page.js lists the changes. */
#ifndef BOXES_H
#define BOXES_H

#include "host/text.h"
#include "mccommon.h"

void reset_boxes(void);

/* Marks an object as written to. Globals and the innermost call are looked at in any case. */
void note_change(address place);

/* Only this many calls go on, so the next one at any greater depth is another. */
void note_calls_ended(size_t remaining);

/* Appends the changes since the last time, as items of a JSON list. */
void add_memory_changes(struct text *out);

#endif
