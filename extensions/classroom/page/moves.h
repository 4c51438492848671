/* What the interpreter does on its way from one step to the next. There are a hundred such moves to
 * a step, so each is a character and at most a number; recording.js lists them. */
#ifndef MOVES_H
#define MOVES_H

#include "host/text.h"
#include "run/observer.h"

void reset_moves(void);

/* The prescan enters things in the order of the text, so its tables tell what it did. */
void record_prescan(void);

/* For EVENT_TOKEN, EVENT_PUTBACK, EVENT_ENTER, EVENT_LEAVE and EVENT_COMPARE. */
void record_move(const struct event *event);

/* One of the interpreter's functions has been left by a longjmp. */
void record_abandonment(void);

/* Appends the moves since the last time, as a JSON string. */
void add_moves(struct text *out);

size_t size_of_moves(void);

#endif
