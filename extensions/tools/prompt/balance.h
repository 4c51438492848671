/* What can be told of typed lines before they are preprocessed. Whether they stop in the middle of
 * a statement is for the prescan to say. */
#ifndef BALANCE_H
#define BALANCE_H

#include <stdbool.h>
#include <stddef.h>

struct balance {
    bool is_open; /* a bracket, a comment or an #if is; or the last line ends with a backslash */
    size_t end;   /* of the code: only blanks, comments and directives follow */
};

struct balance balance_of(const char *text);

/* After any blanks and comments. */
bool starts_with_else(const char *text);

#endif
