/* Notes of the chapter's work: tokens read, names found, and ends of blocks. Each recall_ is true
 * if it has the answer, and has then done what the work would have done. */
#ifndef RECALL_H
#define RECALL_H

#include "engine/run/work.h"
#include "engine/tokens/cursor.h"

extern bool literal; /* --literal: nothing is recalled that the chapter has code for */

ALWAYS_INLINE bool recalls(void)
{
    return QUICK || !literal;
}

ALWAYS_INLINE bool recall_token(void)
{
    if (!token->note.was_read || (literal && !token->note.is_mended))
        return false;
    go_to(token);
    return true;
}

ALWAYS_INLINE bool recall_keyword(const struct name *word)
{
    return word->keyword != 0 && (recalls() || word->is_freed);
}

ALWAYS_INLINE enum tokens note_keyword(struct name *word, enum tokens code)
{
    word->keyword = (int)code;
    return code;
}

ALWAYS_INLINE bool recall_name(const struct token *name)
{
    return usually(recalls() ? name->note.search != NOT_SEARCHED : name->note.search == NO_SEARCH);
}

RARELY_CALLED void note_variable(struct token *name, struct variable *variable);
RARELY_CALLED void note_function(struct token *name, struct function *function);

/* In a very large program even one search from each place would take too long, so the prescan's
 * own answers are noted for the names in this function. */
void spare_long_searches(const struct function *function);

/* The prescan notes where each body ends as it checks it. Counting braces cannot end a body that
 * has none, so that note is recalled even under --literal. */
ALWAYS_INLINE bool recall_eob(void)
{
    const struct token *const before = record_before_prog();

    if (!executing || (!recalls() && before[1].code == '{'))
        return false;
    go_to(before->note.body_end);
    return true;
}

/* The end of a for's step is noted on the semicolon before it. */
ALWAYS_INLINE bool recall_closing_paren(void)
{
    if (!recalls())
        return false;
    go_to(token->note.jump);
    return true;
}

/* A jump may leave prog anywhere in the body, so after one there is no counting on from there. And
 * after the last part, any else that follows is another if's. */
ALWAYS_INLINE bool recall_end_of_if(const struct token *keyword, enum flow flow)
{
    if (!executing)
        return true; /* the prescan has read it to its end */
    if (!recalls() && flow == FLOW_NEXT && token != keyword->note.jump)
        return false;
    go_to(keyword->note.jump);
    return true;
}

#endif
