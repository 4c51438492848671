/* After a syntax error: getting back to a safe point, and finding where to read on from. */
#ifndef RECOVERY_H
#define RECOVERY_H

#include "mccommon.h"

extern size_t skipped_words; /* recovery has passed over them, so any errors there go unseen */

/* Runs `read` under a safe point. After an error it puts back all that the prescan had open,
 * except the scopes and the header, which recovery needs, and returns false. */
bool try_reading(void (*read)(void *), void *what);
void close_scopes_to(int depth);

/* try_reading() for something that ends with a semicolon; after an error it moves past that. */
bool check_part(void (*read)(void *), void *what);

/* Moves to the end of the broken statement after `before`. It stops short of a { that seems to
 * open a body, and then returns true. */
bool skip_statement(struct token *before);

/* Moves to the end of the broken ( ... ) after `keyword`. */
void skip_header(struct token *keyword);

/* Reads one declaration or function. After an error, it moves on to the next. */
void attempt_declaration(void (*read)(void));

/* Reports what follows the cursor, and gives up, if it can only stand inside a function. */
void refuse_stray_statement(void);

/* Reports and passes over a line such as `define N 9`, which has lost its #. */
bool accept_lost_directive(struct token *first);

/* Reports and passes over a ) or ] at the start of a statement. */
bool accept_stray_bracket(struct token *first);

/* Whether declarations and then a body follow the cursor, as in `f(a, b) int a, b; {`. */
bool leads_to_old_style_body(void);

/* If a switch with no braces comes shortly before `word`, reports that, once, as the cause. */
bool blame_bare_switch(struct token *word);

/* However lost recovery is, it stops here, so that the next function's text is read only once. */
bool is_at_end_of_body(void);

/* braces.c. Finding where a function's body ends when a brace is missing. */

/* Reports that nothing up to `last` closes `open`. Returns the token before the next function. */
struct token *guess_end_of_body(struct token *open, struct token *last);

/* The } that would close a body which lacks its { after `heading_end`; NULL if there is none. */
struct token *find_unopened_end(struct token *heading_end);

/* Whether `name ( ... ) {` starts here. */
bool starts_definition(struct token *name);

bool is_ever_closed(struct token *open);

/* unknown_names.c. Names that mean nothing where they stand: what the user may have meant. */

/* Each reports the name, once in a function, and returns an operand that causes no more errors. */
struct value unknown_name(struct token *word);
struct value unknown_member(struct token *word, const struct type *record);
void unknown_type(struct token *word);

#endif
