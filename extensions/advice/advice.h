/* Advice: warnings about legal C that is seldom what a beginner meant. The prescan's check_
 * functions call these as they go. Nothing here reads the grammar again: it looks at the operands
 * in hand, and at the notes on a bounded number of tokens near them. docs/checks.md lists each. */
#ifndef ADVICE_H
#define ADVICE_H

#include "mccommon.h"

struct symbol;

/* Whether control can come to a place. */
struct reach {
    bool possible;
    const struct function *after; /* only if this call returns; NULL if it depends on none */
};

/* A run of tokens. */
struct words {
    const struct token *first, *last;
};

enum { LONGEST_CHAIN = 8 };

/* Tests that have all been false by the time that the next is tried. */
struct chain {
    struct words tests[LONGEST_CHAIN];
    size_t count;
};

/* A block, an if, a loop or a switch that is being read. */
struct construct {
    struct token *start;
    struct construct *outer, *breakable; /* the nearest loop or switch, itself included */
    struct reach entry, exit;            /* `exit` gathers the arms of an if, or the breaks */
    struct token *keyword;               /* the latest if of an else-if chain; otherwise `start` */
    struct token *test_first, *test_last, *test; /* its condition, and the token that yields it */
    struct token *body;                          /* of a loop: its first token */
    struct chain chain;                          /* of an if */
    bool is_exhaustive; /* it has an else or a default, or its tests leave no gap */
    bool is_cascade;    /* a switch with no break and no default */
    bool has_label;
    size_t case_count;
    double last_case;
};

/* queue.c. Advice waits for the end of the prescan, and a program with errors gets none. */
void reset_advice(void);
void give_advice(void);

/* operators.c, logic.c and conditions.c. Operands are as written: an array is still one. */
void advise_on_binary(struct token *op, struct value left, struct value right);
void advise_on_logical(struct token *op, struct value left, struct value right);
void advise_on_test(struct value value);

/* macros.c */
void advise_on_choice(struct token *op, struct value condition, struct token *colon,
                      struct value no);

/* stores.c */
void advise_on_conversion(struct value source, const struct type *type);
void advise_on_sizeof(struct token *op);

/* variables.c */
void note_mention(struct variable *variable);
void note_address_taken(struct value place);
void note_first_value(struct variable *variable, struct value source);
void advise_on_assignment(struct token *op, struct value target, struct value source);
void note_stream(struct token *op, struct value item);
void advise_on_scope(const struct symbol *symbol);

/* effects.c */
void advise_on_step(struct token *op, struct value target);
void advise_on_comma(struct token *op);
void advise_on_discarded(struct value value);

/* calls.c. The arguments are on local_var_stack from `base`. */
void advise_on_call(struct token *open, size_t base, size_t count);

/* conditions.c. The cursor is on the condition's last token. */
void advise_on_condition(struct value condition);

/* paths.c */
void begin_paths(void);
void begin_construct(struct construct *construct, struct token *start);
void end_construct(void);
void advise_on_label(struct token *label);
void advise_on_unused_label(struct token *label);
void advise_on_statement(struct token *first);
void note_jump(enum flow flow);
void note_switch(struct value value);
void advise_on_return(struct value value);
void advise_on_body(struct token *before); /* the cursor is on its last token */
void advise_on_function(struct function *function);

#endif
