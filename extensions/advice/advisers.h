/* What the files of this folder share. */
#ifndef ADVISERS_H
#define ADVISERS_H

#include "advice/advice.h"
#include "base/host/messages.h"
#include "engine/prescan/expression_rules.h"
#include "engine/prescan/scopes.h"
#include "engine/tokens/extents.h"
#include "engine/tokens/token_text.h"

/* No search goes further than this many tokens, so the cost stays linear in the program's size. */
enum { NEARBY = 100 };

/* After an error the notes cannot be trusted. At a prompt, a bare value is what is wanted. */
static inline bool is_advising(void)
{
    return error_count == 0 && warning_mode != WARNINGS_SILENT && context.typed == NULL;
}

/* The latest of each kind of thing that the prescan has passed; NULL before the first. */
extern struct latest {
    struct construct *construct;     /* the innermost */
    struct token *statement;         /* its first token */
    struct token *assignment;        /* an = */
    struct value assigned;           /* and its right side */
    struct token *division;          /* of integers */
    const struct token *quotient;    /* yields its result, or a sum or product of that */
    struct token *size;              /* a sizeof */
    const struct token *call;        /* the ( of a call */
    const struct token *store;       /* may change an element or a member */
    const struct token *blind_store; /* may change anything that has an address */
    const struct token *way_out;     /* a return, a goto or a call of exit() */
    const struct token *settled;     /* an && or || whose answer is always the same */
    const struct token *detour;      /* a continue, a goto or a switch */
} latest;

static inline bool is_since(const struct token *event, const struct token *start)
{
    return event != NULL && event >= start;
}

/* queue.c */
void suggest(struct token *at, const char *name, const char *text);
/* The same, if `holds` says so of the function once every body has been read. */
void suggest_if(bool (*holds)(const struct function *), const struct function *function,
                struct token *at, const char *name, const char *text);
/* The same, with a note at the #define of the macro that made `made`. */
void suggest_for_macro(const struct token *made, struct token *at, const char *name,
                       const char *text);

/* operands.c: questions about the token that yields an operand. */
bool is_binary(const struct token *origin);
bool is_comparison_operator(const struct token *origin);
bool is_truth_value(const struct token *origin);
int bracket_step(const struct token *word); /* 1 for ( and [, -1 for ) and ] */
/* Whether no parenthesis parts two operators. */
bool are_bare(const struct token *one, const struct token *other);
/* NULL if that is far, or starts a statement. */
const struct token *first_of_left_operand(const struct token *op);
struct variable *variable_at(const struct token *word); /* NULL if it names none */
/* A number that is written out, perhaps as a macro or with a sign. */
bool is_number(const struct token *origin, double *number);
bool is_inexact_number(const struct token *origin); /* such as 0.1, which binary cannot hold */
/* Whether `open` calls one of these library functions, which are given between spaces. */
bool calls_one_of(const struct token *open, const char *names);
bool reads_a_character(const struct token *open);
/* The name of the variable that an element or a member is part of; NULL if a pointer leads there.
 */
const struct token *whole_of(const struct token *origin);
bool are_same_words(struct words one, struct words other);
bool contains_words(struct words whole, struct words part);
const struct token *semicolon_after(const struct token *word); /* its ; or NULL if that is far */

/* effects.c */
bool is_steady(struct words words); /* it changes nothing, and gives the same again */
void advise_on_twin_calls(const struct token *one, struct token *other);

/* chains.c */
void advise_on_chain(struct construct *choice);
/* What the test compares, if it gives `answer` for every value of that; otherwise no words. */
struct words subject_that_settles(struct words test, bool answer);

/* totals.c */
void note_factor(struct variable *variable, const struct token *op, struct token *source);
void advise_on_product(const struct variable *variable);
void advise_on_mean(const struct variable *variable, struct token *sum);
void advise_on_swap(struct token *op);
void advise_on_totals(const struct construct *loop);

/* digits.c */
void note_text(const struct token *name); /* if it names a char or an array of them */
void advise_on_digit(const struct token *character, int operation, struct token *digit);
void advise_on_octal(struct token *number, const struct type *type);
bool parts_thousands(const struct token *comma); /* 1,000 */

/* operators.c */
void note_bits(const struct token *op, const struct token *operand);

/* macros.c */
struct span definition_of_macro(const struct token *made); /* it has no file if that is not known */
bool is_from_macro(const struct token *word);
bool is_same_place(const struct token *one, const struct token *other); /* in the user's file */
void advise_on_macro_operand(struct token *op, struct token *operand);

/* comparisons.c */
bool comparison_holds(int operation, double left, double right);
void advise_on_comparison(struct token *op, struct value left, struct value right);

/* stores.c */
void follow_division(struct token *op, struct value left, struct value right);
void advise_on_size_as_bound(const struct token *op, struct token *size);
void advise_on_pointer_division(struct token *op, struct value left, struct value right);
const struct token *pointer_measured_by(const struct token *size); /* its name, or NULL */

/* variables.c */
void note_write(struct token *op, struct value target);
void note_unread_change(struct token *op);
void advise_on_parameters(const struct function *function);

/* formats.c */
void advise_on_format(struct token *open, const struct local *arguments, size_t count);

/* loops.c */
bool only_counts(const struct construct *loop); /* for (...; i < n; i++) */
bool uses_counter(const struct construct *loop, const struct token *statement);
void advise_on_loop(const struct construct *loop);

/* end_of_file.c */
void advise_on_end_of_file(const struct construct *loop);

/* layout.c */
void advise_on_layout(const struct construct *construct, struct token *before);
/* Whether the user's file has `word` between the two tokens, in either case. */
bool is_written_between(const struct token *first, const struct token *last, const char *word);
bool is_written_near(const struct token *place, const char *word);

/* paths.c */
void note_call_statement(const struct token *open);

#endif
