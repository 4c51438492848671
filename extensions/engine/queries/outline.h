/* What the prescan notes about the shape of the text, as it reads: where each operand and each
 * statement starts and ends, and where else each name stands. Only this folder reads these notes,
 * and everything else asks through queries.h. No run walks them. */
#ifndef OUTLINE_H
#define OUTLINE_H

#include "engine/queries/queries.h"

enum { WARNINGS_AT_A_TOKEN = 3 };

/* One for each token. They lie apart from the tokens, which a run wants to be small. Other tokens
 * are given by their numbers, and 0 is NOTHING. */
struct outline {
    uint32_t first, last;  /* of the operand that this token yields */
    uint32_t starts, ends; /* the widest operand that starts here, and the widest that ends here */
    uint32_t user;
    uint32_t statement;     /* the innermost round this token, apart from one that it starts */
    uint32_t statement_end; /* of the one that it starts */
    union {
        uint32_t partner;  /* a bracket's; until that is read, the bracket round it */
        uint32_t test;     /* a keyword's */
        uint32_t previous; /* a name's mention before this; a declaration has the latest */
    };
    uint32_t next;
    bool groups : 1, is_unevaluated : 1, is_discarded : 1, is_initializer : 1, is_declared : 1;
    uint8_t warnings[WARNINGS_AT_A_TOKEN]; /* those already given here, by number */
    union {
        const struct type *wanted;
        struct variable *declared;
    };
};

extern struct outline *outlines;

static inline uint32_t number_of_token(const struct token *word)
{
    return (uint32_t)(word - token_records);
}

static inline struct outline *outline_of(const struct token *word)
{
    return &outlines[word - token_records];
}

void open_outlines(size_t token_count);

/* Each token passes through here when it is first read. */
void note_bracket(const struct token *word);
void note_grouping(const struct token *open);

/* An operand with no operator, such as a name or a string. The cursor is on its last token. */
void note_atom(const struct token *first);
/* An operator, once its operands have been noted. */
void note_operation(const struct token *op, const struct token *last);
void note_prefix(const struct token *op, const struct token *last);
/* The = of a declaration. The cursor is on the last token of the value. */
void note_initializer(const struct token *name, struct variable *variable,
                      const struct token *equals);

/* These are about the operand that ends at `last`. */
void note_user(const struct token *user, const struct token *last);
void note_test(const struct token *keyword, const struct token *last);
void note_discarded(const struct token *last);

void note_conversion(const struct token *operand, const struct type *type);
void note_mention(const struct token *name, const struct token *declared);

/* A statement or a label. The cursor is on its last token. */
void note_statement(const struct token *first);

#endif
