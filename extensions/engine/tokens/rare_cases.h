/* What get_token() hands over: strange characters, unclosed text, and dialects' own ways. */
#ifndef RARE_CASES_H
#define RARE_CASES_H

#include "base/host/source.h"
#include "base/lexicon/characters.h"
#include "engine/dialects/dialects.h"

/* 0 if there is no blank here. To Crenshaw's calculator a line end is a token. */
static inline size_t blank_length(const char *text)
{
    if ((unsigned char)*text >= 0x80)
        return exotic_space_length(text);
    return is_blank(*text) && (*text != '\n' || allows(FEATURE_FREE_LINES));
}

/* Whether this two-character opening is at prog, in a dialect that has comments. */
static inline bool opens_comment(const char *opening)
{
    return prog[0] == opening[0] && prog[1] == opening[1] && allows(FEATURE_COMMENTS);
}

void hold_line_comment_to_dialect(void);

/* Each reads one token at prog, and reports it if it is a mistake. */
void get_unclosed_quote(const char *quote);
void get_rare_token(void);

#endif
