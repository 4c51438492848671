/* A prompt's entries. A declaration becomes a global; a statement runs as the body of a function
 * that has no name. Each function here is false after an error, and then what was being declared is
 * forgotten. If the program calls exit(), they return with `stopping` set. */
#ifndef ENTRIES_H
#define ENTRIES_H

#include "engine/run/loading.h"

struct typed_entry {
    const struct source_file *file;
    size_t end; /* of the code that was typed; a semicolon there has been supplied */
    void (*show)(struct value, const struct token *first); /* of each expression statement */
    bool more_may_follow;

    bool is_unfinished; /* its last item wants more, and has not been taken */
    size_t taken;       /* the bytes before that item */
};

/* Takes in declarations and runs statements, one by one. */
bool take_entry(struct typed_entry *typed);

/* Takes in a whole file, as the prescan does for a program. */
bool take_file(const struct source_file *file);

/* Calls main(). */
bool run_program_again(const struct run *run);

/* balance.c. What can be told of typed lines before they are preprocessed. Whether they stop in the
 * middle of a statement is for the prescan to say. */

struct balance {
    bool is_open; /* a bracket, a comment or an #if is; or the last line ends with a backslash */
    size_t end;   /* of the code: only blanks, comments and directives follow */
};

struct balance balance_of(const char *text);

/* After any blanks and comments. */
bool starts_with_else(const char *text);

#endif
