/* Reading the characters of p_buf, once, into remembered tokens. */
#ifndef SCANNER_H
#define SCANNER_H

#include "host/source.h"
#include "host/text.h"
#include "tokens/tokens.h"

/* Makes `text` the program's buffer, taking it over, and returns the place before its first token.
 * `room` bytes are kept free for add_to_buffer(). */
struct token *open_buffer(struct text text, size_t room);

/* The offset at which more text would go, and the place before that text's first token. */
size_t buffer_length(void);
struct token *add_to_buffer(struct text text);

/* Fills in `token`, which is unread, from the characters after the token before it. */
void scan_token(void);

/* The token after `place`, read if need be. The cursor stays, and FINISHED follows itself. */
struct token *token_after(struct token *place);

const char *text_of(const struct token *word);  /* not terminated */
const char *spelling(const struct token *word); /* as say() gives it, cut short if long */
const char *code_spelling(int code);
struct span span_of(const struct token *word);
int line_of(const struct token *word);
bool starts_line(const struct token *word);

bool is_named(const struct token *word, const char *text);

#endif
