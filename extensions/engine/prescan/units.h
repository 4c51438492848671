/* The files of a program. Each is a translation unit, with macros and declarations of its own.
 * They lie one after another in p_buf, and the names hold the meanings of one at a time. */
#ifndef UNITS_H
#define UNITS_H

#include "base/host/source.h"
#include "mccommon.h"

struct unit {
    const struct source_file *file;
    size_t start, end; /* in p_buf */
    /* While another is in hand. */
    struct bindings *bindings;
    struct symbol *latest;
};

extern struct unit_list {
    struct unit *items;
    size_t count, capacity;
} units;

extern size_t unit_in_hand;

static inline bool has_several_files(void)
{
    return units.count > 1;
}

/* The text of a file and of those chained to it, with their # lines obeyed, to go after whatever is
 * in p_buf. Text that is added later counts as part of the unit in hand. */
struct text preprocessed(const struct source_file *file);

/* At the end of a file: moves the cursor to the start of the next. False if there is none. */
bool go_to_next_file(void);

/* The same, and the names then mean nothing until that file declares them. */
bool begin_next_file(void);

/* Makes the names mean what they do in that unit. */
void enter_unit(size_t index);
size_t unit_of(const struct token *word);

/* "a.c, b.c and c.c", as say() gives it. */
const char *names_of_files(void);

void reset_units(void);

#endif
