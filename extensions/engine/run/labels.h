/* Labels and cases, and the way to one from outside the statements around it. */
#ifndef LABELS_H
#define LABELS_H

#include "mccommon.h"

/* A statement that has others inside it. */
struct enclosure {
    struct token *start;
    struct enclosure *outer;
    struct token *loop, *choice;    /* the nearest loop and the nearest switch, itself included */
    const struct token *expression; /* the nearest ({, which no jump may cross */
    bool has_statements;            /* so far, as opposed to declarations */
    struct token *last_statement;   /* its first token */
    struct token *last_expression;  /* its latest statement, if that is an expression */
    const struct type *last_type;
};

struct label {
    struct token *before; /* the token before the statement that it marks */
    struct token *written;
    const struct enclosure *within;
    const struct variable *array; /* the latest variable-length array in scope there */
    bool is_test;                 /* it leads to a condition, and not to a statement */
    struct label *next;           /* in a run of labels */
    struct label *next_named;     /* in its function */
};

/* A hash table, so that a switch costs the same however many cases it has. */
struct cases {
    struct case_entry {
        uint64_t value;
        struct label *label;
    } * entries;
    size_t mask, count;
    struct label *otherwise;
    const struct type *type;
};

extern const struct label *sought_label;

/* At the label itself, the search ends. False if a condition is then to be tested. */
bool step_towards_label(const struct token *start);

struct cases *new_cases(const struct type *type);

/* Returns the label that already has this value, or NULL after adding it. */
const struct label *add_case(struct cases *cases, uint64_t value, struct label *label);

static inline struct case_entry *entry_of_case(const struct cases *cases, uint64_t value)
{
    size_t i = (size_t)(value * UINT64_C(0x9E3779B97F4A7C15) >> 40) & cases->mask;

    while (cases->entries[i].label != NULL && cases->entries[i].value != value)
        i = (i + 1) & cases->mask;
    return &cases->entries[i];
}

/* NULL if no case matches and there is no default. */
static inline const struct label *find_case(const struct cases *cases, uint64_t value)
{
    const struct label *const label = entry_of_case(cases, value)->label;

    return label != NULL ? label : cases->otherwise;
}

/* Moves past the ; that ends the part of a for's header at prog, unless the label is there. */
bool pass_part_of_for(void);

/* long_jumps.c. The program's own setjmp() and longjmp().
 *
 * A call of a function that has a setjmp runs under a safe point. longjmp() drops the calls above
 * it and jumps there, as an error would. The body is then entered again, as by a goto to the
 * expression with the setjmp in it, which this time yields longjmp's value. */

/* The calls in progress that a longjmp can return to, latest first. */
extern struct catcher *catchers;

/* For the prescan. Returns the point's number, from 1. */
size_t add_return_point(const struct function *function, const struct label *label);

/* interp_block() for the body of the call that has just started. */
enum flow interp_block_for_longjmp(void);

void reset_long_jumps(void);

#endif
