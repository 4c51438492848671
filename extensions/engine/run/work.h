/* Counts of the work done, for --stats. The quick copy keeps none, so it is not used then. */
#ifndef WORK_H
#define WORK_H

#include "engine/run/checked_calls.h"
#include "engine/run/observer.h"

struct work {
    uint64_t tokens, characters, names;
};

extern struct work work_loading, work_running;

ALWAYS_INLINE struct work *work_in_hand(void)
{
    return wanted_events != 0 ? &work_running : &work_loading;
}

ALWAYS_INLINE void notify_token(void)
{
    work_in_hand()->tokens++;
    notify(EVENT_TOKEN, token);
}

/* A search has compared `name` with an entry of a table. Returns `matches`. */
bool compared(const char *table, const struct token *name, const struct name *entry, bool matches);

#endif
