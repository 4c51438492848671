/* The static rules of statements, and the notes that let a run jump. */
#ifndef STATEMENT_RULES_H
#define STATEMENT_RULES_H

#include "mccommon.h"

void begin_function(struct function *function);
void end_function(void);

/* Reads one statement through interp_block(), and recovers from any error in it. */
enum flow check_statement(void);
/* The same for the body of an if, a loop or a switch; notes its end on the token before it. */
enum flow check_body(void);
/* A statement typed at a prompt, as the whole of `function`. */
void check_lone_statement(struct function *function);
struct value check_statement_expression(struct token *open);

void check_block_start(struct token *start);
bool check_block_ends(struct token *open);

void check_header(void);
bool is_in_header_of(enum tokens keyword);
bool check_for_declares(void);
void check_for_step(void (*read_step)(void));
bool check_condition(struct value condition);
void check_discarded(struct value value);
void check_switch(struct token *keyword, struct value value);
enum flow check_return(struct token *keyword, struct value value);

/* label_rules.c */
enum flow check_jump(enum flow flow);
/* Reads any labels that follow the cursor. True if there were some. */
bool read_labels(void);
/* Gives the setjmp() that opens here a label, for longjmp() to go to. */
void note_return_point(struct token *open);

/* Matches each goto of the function with its label. */
void settle_labels(void);
void forget_labels(void);
void reset_labels(void);

#endif
