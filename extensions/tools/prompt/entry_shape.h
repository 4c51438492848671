/* Whether the lines typed so far make a whole entry, judged from their characters alone. */
#ifndef ENTRY_SHAPE_H
#define ENTRY_SHAPE_H

#include <stdbool.h>
#include <stddef.h>

struct entry_shape {
    bool complete;
    size_t semicolon_at; /* where one may be missing; 0 if not */
};

struct entry_shape shape_of_entry(const char *text);

/* After any blanks and comments. */
bool starts_with_else(const char *text);

#endif
