/* How a token is spelt, and where the user wrote it. */
#ifndef TOKEN_TEXT_H
#define TOKEN_TEXT_H

#include "base/host/source.h"
#include "base/host/text.h"
#include "mccommon.h"

const char *spelling(const struct token *word); /* as say() gives it, cut short if long */
const char *code_spelling(int code);
bool is_named(const struct token *word, const char *text);

size_t offset_in_buffer(const struct token *word); /* 0 for one that has not been read */
struct span span_of(const struct token *word);
int line_of(const struct token *word);
bool starts_line(const struct token *word);

#endif
