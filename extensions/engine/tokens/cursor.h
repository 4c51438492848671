/* Moving the cursor by tokens. The chapter's code sets prog itself, and leaves the next get_token()
 * to find its place. The extensions think in tokens, and keep prog and `token` in step. */
#ifndef CURSOR_H
#define CURSOR_H

#include "engine/errors/errors.h"
#include "engine/speed/quick.h"
#include "engine/tokens/tokens.h"

/* Leaves everything as if get_token() had just read `word`. */
ALWAYS_INLINE void go_to(struct token *word)
{
    token = word;
    if (QUICK)
        return;
    prog = word->end;
    tok = word->code;
    token_type = word->category;
}

/* The token that ends at prog. Unless prog has been set since, it is the last one read. */
ALWAYS_INLINE struct token *record_before_prog(void)
{
    return QUICK || usually(prog == token->end) ? token
                                                : &token_records[record_ending_at[prog - p_buf]];
}

ALWAYS_INLINE struct token *record_at_prog(void)
{
    return record_before_prog() + 1;
}

/* Writes what has been read, up to prog, in the token's record. */
ALWAYS_INLINE void fill_record(void)
{
    token->end = prog;
    token->length = (uint32_t)(prog - token->text);
    token->code = (uint8_t)tok;
    token->category = (uint8_t)token_type;
}

/* expect() within an expression, where the token to look at has been read already. */
ALWAYS_INLINE void step_over(int code)
{
    if (!executing && tok != code)
        missing(code);
    get_token();
}

/* Makes a token another kind than its characters say, for good. */
void mend_token(struct token *word, int code);

/* The token after `word`, read if need be. The cursor stays, and FINISHED follows itself. */
struct token *token_after(struct token *word);

#endif
