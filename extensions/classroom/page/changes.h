/* What has changed since the last step, as the items of a JSON list. recording.js lists the kinds
 * of change. */
#ifndef CHANGES_H
#define CHANGES_H

#include "host/text.h"

extern struct changes {
    struct text json;
    size_t count;
} changes;

/* Opens a change, and returns the text to which its details and its closing ] must be added. */
struct text *begin_change(const char *kind);

#endif
