/* How the tools put a program's statements, tokens and changes into words. Each result lasts as
 * say()'s does. */
#ifndef EVENT_TEXT_H
#define EVENT_TEXT_H

#include "base/host/source.h"
#include "engine/run/observer.h"

const char *category_of(const struct token *word);

/* The last token of a simple statement, or of the header of an if, a loop or a switch. */
const struct token *end_of_statement(const struct token *first);

/* What the user wrote from `first` to `last`, on one line. */
const char *written_text(const struct token *first, const struct token *last);

/* What an assignment changed, such as "total" or "a[3]". */
const char *target_text(const struct event *assignment);

/* "a = {1, 2, 3}", for the whole of the object that `place` points into; NULL if it is not the
 * program's own. */
const char *object_text(address place);

const char *variable_text(const struct variable *variable, const struct local *slots);

/* For an EVENT_DECLARE: whether the declaration gave the variable a value. */
bool has_initializer(const struct variable *variable);

/* "fact(n = 3)" */
const char *call_text(size_t depth);

/* The interpreter's own functions that are active, for a tool that hears them enter and leave. */
struct routines {
    const char **items;
    size_t count, capacity;
};

/* "" if there is none. */
const char *innermost(const struct routines *routines);

/* Returns the name of the function that has entered or, for any other event, left. */
const char *follow_routines(struct routines *routines, const struct event *event);

/* "line 12", or in a program of several files "line 12 of list.c". */
const char *line_text(const struct token *at);

/* Whether a place is in the file that a user calls `name`, with or without its folders. */
bool is_in_file(struct position position, const char *name);

#endif
