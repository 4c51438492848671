/* What a user means by LINE, FUNCTION, FILE:LINE or FILE:FUNCTION. It may be several places, since
 * each file has its own static functions, and its own copy of those in a header. */
#ifndef PLACES_H
#define PLACES_H

#include "base/host/source.h"
#include "tools/debugger/fragments.h"

struct place {
    const struct function *function; /* NULL in the calculator */
    const struct token *statement;
    struct position position;
    struct fragment condition; /* of a breakpoint there */
};

struct places {
    struct place *items;
    size_t count, capacity;
    bool are_functions;
};

/* Whether the debugger pauses before this statement. As in gdb, `int n;` has nothing to run. */
bool is_stopping_place(const struct token *first);

/* Where breakpoints would pause; "" is the line of `here`. If nowhere, it says so. */
struct places find_places(const char *text, const struct token *here);

/* One of them, in the file of `here` if possible; NULL if there is none. */
const struct token *statement_at(const char *text, const struct token *here);

/* Takes any FILE: off the front of `*text`, and gives that name or NULL. */
const char *take_file_name(const char **text);

/* The file of the program that a user calls `name`, or NULL. */
const struct source_file *file_named(const char *name);

/* Where a function or a global is declared: first, in the file of `here`. `file` may be NULL. */
const struct token *find_declaration(const char *name, const char *file, const struct token *here);

#endif
