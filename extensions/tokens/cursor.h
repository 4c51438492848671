/* Small steps with the cursor, built on get_token() and putback(). */
#ifndef CURSOR_H
#define CURSOR_H

#include "mccommon.h"
#include "prescan/syntax_errors.h"

ALWAYS_INLINE void go_to(struct token *place)
{
    token = place;
}

/* The next token, left unread. */
ALWAYS_INLINE struct token *peek(void)
{
    get_token();
    struct token *const next = token;
    putback();
    return next;
}

/* Reads the next token if it is `code`. */
ALWAYS_INLINE bool accept(int code)
{
    get_token();
    if (tok == code)
        return true;
    putback();
    return false;
}

/* Reads the next token, which must be `code`. Once the prescan has passed, it is. */
ALWAYS_INLINE void expect(int code)
{
    get_token();
    if (!executing && tok != code)
        missing(code);
}

/* The same within an expression, where the token to look at has been read already. */
ALWAYS_INLINE void step_over(int code)
{
    if (!executing && tok != code)
        missing(code);
    get_token();
}

#endif
