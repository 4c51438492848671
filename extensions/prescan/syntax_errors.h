/* Saying what is missing. Each takes the cursor on the token that was found in its place. */
#ifndef SYNTAX_ERRORS_H
#define SYNTAX_ERRORS_H

/* Returns only for a semicolon missing at the end of a line, with the cursor as if it were there.
 */
void missing(int code);

_Noreturn void missing_expression(void);

#endif
