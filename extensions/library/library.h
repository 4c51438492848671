/* The standard library: one file for each header, each a table of functions. */
#ifndef LIBRARY_H
#define LIBRARY_H

#include "language/services.h"

struct standard_header {
    const char *name;
    const char *text;                         /* its macros and types; no prototypes are needed */
    const struct intern_func_type *functions; /* ended by a NULL name; may be NULL */
};

/* The text of a header such as "stdio.h", or NULL. */
const char *built_in_header(const char *name);

/* The function of that name in any header, or NULL. */
const struct intern_func_type *standard_function(const char *name);

/* Each function's name in turn, for suggestions; NULL after the last. */
const char *standard_function_name(size_t index);

/* The header that defines a macro or type such as NULL or FILE; NULL if none does. */
const char *header_defining(const char *name);

/* Runs the functions given to atexit(), then ends the run. A return from main() comes here too. */
_Noreturn void exit_program(int status);

/* Closes what the program left open and forgets all state. Call it before reset_arena(). */
void reset_library(void);

/* In lclib.c, since the texts have them too: the generator behind rand(). */
void seed_random(unsigned seed);

#endif
