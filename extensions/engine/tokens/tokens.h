/* The tokens of the program, as everything outside the chapter sees them. */
#ifndef TOKENS_H
#define TOKENS_H

#include "base/host/source.h"
#include "mccommon.h"

/* buffer.c. p_buf, and the record of each token in it. */

/* The records lie in order. For each offset in p_buf at which a token ends, this gives which. */
extern struct token *token_records;
extern uint32_t *record_ending_at;

/* Forgets the text. `room` bytes will be kept free after the first, for typed text. */
void reset_buffer(size_t room);

/* Takes over a text, puts it after whatever p_buf holds, and returns its start. */
const char *add_to_p_buf(struct text text);

/* Puts the cursor on the empty token before a text. Each text, and each file, ends with a zero. */
void go_to_text(size_t start);

/* The offset at which more text would go. */
size_t buffer_length(void);

/* Completes the record of the token that get_token() has just read. */
void note_token(void);

/* token_text.c. How a token is spelt, and where the user wrote it. */

const char *spelling(const struct token *word); /* as say() gives it, cut short if long */
const char *code_spelling(int code);
bool is_named(const struct token *word, const char *text);

size_t offset_in_buffer(const struct token *word); /* 0 for one that has not been read */
struct span span_of(const struct token *word);
int line_of(const struct token *word);
bool starts_line(const struct token *word);

#endif
