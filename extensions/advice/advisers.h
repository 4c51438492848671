/* What the files of this folder share. survey.c shows each operand and each statement to the
 * advise_on_ functions for its kind. */
#ifndef ADVISERS_H
#define ADVISERS_H

#include "engine/errors/errors.h"
#include "engine/queries/queries.h"

/* survey.c */
extern const struct function *surveyed; /* NULL between functions */
bool suggest(const struct token *at, const char *name, const char *text); /* whether it is shown */
/* The mistake has been named, so the run is not to warn of it again, at `at`. */
void forestall(const struct token *at, const char *name);

/* effects.c: what a stretch of the program may change. */
bool is_long(const struct token *operand); /* too long to look through at each of its operators */
bool is_effect(const struct token *op);
bool has_effect(const struct token *operand);
bool is_steady(const struct token *operand); /* it changes nothing, and gives the same again */
bool mentions(const struct token *operand, const struct variable *variable);
/* Whether running the tokens from `first` to `last` can alter what the operand gives. */
bool may_vary(const struct token *operand, const struct token *first, const struct token *last);
bool never_comes_back(const struct token *operand); /* as exit(1) and assert(0) do not */
bool has_way_out(const struct token *loop);         /* other than by its test */
bool has_jumps(const struct function *function); /* a goto or a setjmp, which no advice follows */
void sum_up_effects(struct function *function);

/* likeness.c */
bool are_same(const struct token *one, const struct token *other);
bool is_written_number(const struct token *operand, double *number); /* one, perhaps with a sign */
bool is_inexact_number(const struct token *operand); /* such as 0.1, which binary cannot hold */
bool reads_a_character(const struct token *call);
bool reads_input(const struct token *call);
bool takes_input(const struct token *call); /* standard input, perhaps by way of other calls */

/* words.c: what the names and comments from one token to another speak of. */
enum topic { OF_A_MEAN, OF_BITS, OF_OCTAL, OF_FALLING, OF_WRAPPING };
bool speaks_of(const struct token *first, const struct token *last, enum topic topic);

/* ranges.c */
enum { LONGEST_CHAIN = 12 };
/* Tests that have all been false by the time that the next is tried. */
struct chain {
    const struct token *tests[LONGEST_CHAIN];
    size_t count;
};
struct verdict {
    const struct token *cover; /* an earlier test that is true whenever the latest is; or NULL */
    bool has_gap;              /* all of them may be false */
};
bool comparison_holds(int operation, double left, double right);
struct verdict add_test(struct chain *chain, const struct token *test);
/* What the test compares, if it gives `answer` for every value of that; otherwise NOTHING. */
const struct token *subject_that_settles(const struct token *test, bool answer);

/* paths.c */
void sum_up_paths(struct function *function);
void advise_on_paths(const struct function *function);

/* comparisons.c */
void advise_on_comparison(const struct token *op);
bool compares_unsigned(const struct token *op);
bool is_rounded_change(const struct token *change);

/* logic.c */
void advise_on_logical(const struct token *op);
void advise_on_test(const struct token *test);

/* grouping.c */
void advise_on_grouping(const struct token *op);

/* narrowing.c: during the run. */
void advise_on_narrowing(struct value before, struct value after);

/* file_scope.c */
void advise_on_main(const struct function *main);
void advise_on_file_scope(const struct token *word);

/* macros.c */
bool is_from_macro(const struct token *word);
bool is_same_place(const struct token *one, const struct token *other); /* in the user's file */
void point_to_macro(const struct token *made); /* with a note under the next suggestion */
void advise_on_macro_operand(const struct token *operand);

/* digits.c */
bool mistakes_a_digit(const struct token *character, int operation, const struct token *digit);
void advise_on_digit(const struct token *character, int operation, const struct token *digit);
void advise_on_digit_code(const struct token *character);
void advise_on_octal(const struct token *number);
bool parts_thousands(const struct token *comma); /* 1,000 */

/* lost_values.c */
void advise_on_division(const struct token *op);
void advise_on_conversion(const struct token *operand);

/* sizes.c */
void advise_on_sizeof(const struct token *size);

/* assignments.c */
void advise_on_assignment(const struct token *op);
void advise_on_variables(const struct function *function);

/* unused.c */
void advise_on_comma(const struct token *op);
void advise_on_discarded(const struct token *operand);

/* order.c */
void advise_on_step(const struct token *op);
void advise_on_readers(const struct token *op);
void advise_on_twin_calls(const struct token *one, const struct token *other);

/* library_use.c */
void advise_on_call(const struct token *call);

/* formats.c */
void advise_on_format(const struct token *call);
void advise_on_negative_hex(const struct token *argument); /* during the run */
char conversion_of(const struct token *argument);          /* the d of its %d; 0 if it has none */

/* loops.c */
const struct token *counter_of(const struct token *loop); /* the last i of for (...; i < n; i++) */
void advise_on_loop(const struct token *loop);

/* totals.c */
void advise_on_product(const struct variable *variable);
void advise_on_start(const struct variable *variable);
void advise_on_totals(const struct token *loop);

/* end_of_file.c */
void advise_on_end_of_file(const struct token *loop);

/* indentation.c */
void advise_on_layout(const struct token *keyword);

/* newlines.c: the advice of a run. */
void advise_on_leftover_newline(const struct token *left_by, const struct value *target,
                                const char *remedy);
void advise_on_kept_newline(const struct token *read_by, address line, address other);

/* stale_input.c: likewise. It says whether it has given any. */
bool advise_on_kept_value(const struct token *argument, address place, const char *reason);

#endif
