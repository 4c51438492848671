/* Weighs the tests of an else-if chain together: whether the latest can ever be the first that is
 * true, and whether one of them always is. An answer can change only at a number that the tests
 * name, so it is enough to try those numbers and their neighbours. */
#include <math.h>

#include "advice/advisers.h"

enum answer { NO, MAYBE, YES };

/* `subject < number`. With no number, as in a < b, `other` is b and the subject stands for a - b.
 */
struct bound {
    const struct token *op;
    struct words subject, other;
    double number;
};

/* What trying values of one subject has shown. */
struct trial {
    const struct chain *chain;
    struct bound bound;
    const struct token *cover; /* an earlier test that is true when the latest may be */
    bool is_reached, has_gap, may_be_false;
};

/* Takes off any parentheses round the words, and gives the operator that is done last, or NULL. */
static const struct token *main_operator(struct words *words)
{
    for (;; words->first++, words->last--) {
        const struct token *loosest = NULL;
        bool enclosed = words->first->code == '(';
        int depth = 0;

        for (const struct token *word = words->first; word < words->last; word++) {
            depth += bracket_step(word);
            enclosed &= depth > 0;
            if (depth == 0 && word->level != LEVEL_NONE && word->level < LEVEL_POSTFIX &&
                word->note.action == ACT_NONE && (loosest == NULL || word->level <= loosest->level))
                loosest = word;
        }
        if (!enclosed)
            return loosest;
    }
}

static bool is_unsigned_comparison(const struct token *op)
{
    return op->note.domain == ON_UINT || op->note.domain == ON_ULONG;
}

static struct bound bound_at(const struct token *op, struct words words)
{
    struct bound bound = {op, {words.first, op - 1}, {op + 1, words.last}, 0};
    double number = 0;

    if (words.last == op + 1 + (op[1].code == '-') && is_number(op + 1, &number) &&
        (number >= 0 || !is_unsigned_comparison(op))) {
        bound.other.first = NULL;
        bound.number = number;
    }
    return bound;
}

static enum answer answer_of_bound(struct bound bound, struct bound tried, double value)
{
    if ((bound.other.first == NULL) != (tried.other.first == NULL))
        return MAYBE;
    if (are_same_words(bound.subject, tried.subject) &&
        (bound.other.first == NULL || are_same_words(bound.other, tried.other)))
        return comparison_holds(bound.op->code, value, bound.number) ? YES : NO;
    if (bound.other.first != NULL && are_same_words(bound.subject, tried.other) &&
        are_same_words(bound.other, tried.subject))
        return comparison_holds(bound.op->code, -value, 0) ? YES : NO;
    return MAYBE;
}

static enum answer answer_of(struct words test, struct bound tried, double value)
{
    const struct token *const op = main_operator(&test);

    if (op != NULL && is_comparison_operator(op))
        return answer_of_bound(bound_at(op, test), tried, value);
    if (op == NULL || (op->code != AND && op->code != OR))
        return MAYBE;

    const enum answer left = answer_of((struct words){test.first, op - 1}, tried, value);
    const enum answer right = answer_of((struct words){op + 1, test.last}, tried, value);
    return (left < right) == (op->code == AND) ? left : right;
}

/* Whoever tests n % 2 for 0 and for 1 has no negative n in mind. */
static bool is_expected(struct bound bound, double value)
{
    double divisor = 0;

    if (bound.other.first != NULL)
        return true;

    const struct token *const op = main_operator(&bound.subject);
    if (op != NULL && op->code == '%' && is_number(op + 1, &divisor))
        return value >= 0 && value < divisor;
    return value >= 0 || !is_unsigned_comparison(bound.op);
}

static void try_value(struct trial *trial, double value)
{
    const struct words *const tests = trial->chain->tests;
    const size_t last = trial->chain->count - 1;
    const enum answer answer = answer_of(tests[last], trial->bound, value);
    size_t taken = 0;

    while (taken < last && answer_of(tests[taken], trial->bound, value) != YES)
        taken++;
    if (taken == last) {
        trial->is_reached |= answer != NO;
        trial->may_be_false |= answer != YES;
        trial->has_gap |= answer != YES && is_expected(trial->bound, value);
    } else if (answer != NO) {
        trial->cover = tests[taken].first;
    }
}

static void try_around(struct trial *trial, double number)
{
    const bool whole = trial->bound.op->note.domain <= ON_ULONG;

    if (trial->is_reached && trial->has_gap)
        return;
    try_value(trial, whole ? floor(number) : number);
    try_value(trial, whole ? floor(number) + 1 : nextafter(number, HUGE_VAL));
    try_value(trial, whole ? floor(number) - 1 : nextafter(number, -HUGE_VAL));
}

enum side { FIRST, LAST };

/* The subject is that of the latest test's first or last comparison. */
static struct trial try_chain(const struct chain *chain, enum side side)
{
    struct words test = chain->tests[chain->count - 1];
    const struct token *op = NULL;
    double number = 0;

    while ((op = main_operator(&test)) != NULL && (op->code == AND || op->code == OR))
        test =
            side == FIRST ? (struct words){test.first, op - 1} : (struct words){op + 1, test.last};
    if (op == NULL || !is_comparison_operator(op))
        return (struct trial){.is_reached = true, .has_gap = true, .may_be_false = true};

    struct trial trial = {.chain = chain, .bound = bound_at(op, test)};
    try_around(&trial, trial.bound.number);
    for (size_t i = 0; i < chain->count; i++) {
        for (const struct token *word = chain->tests[i].first; word < chain->tests[i].last;
             word++) {
            if (is_comparison_operator(word) && is_number(word + 1, &number))
                try_around(&trial, number);
        }
    }
    return trial;
}

struct words subject_that_settles(struct words test, bool answer)
{
    const struct chain alone = {.tests = {test}, .count = 1};
    const struct trial trial = try_chain(&alone, LAST);

    return (answer ? trial.may_be_false : trial.is_reached) ? (struct words){0}
                                                            : trial.bound.subject;
}

static bool is_bare_strcmp(struct words test)
{
    return calls_one_of(test.first + 1, " strcmp ") && test.first[1].note.jump == test.last;
}

/* if (strcmp(s, "add")) ... else if (strcmp(s, "sub")) */
static bool are_backward_comparisons(struct words one, struct words other)
{
    return is_bare_strcmp(one) && is_bare_strcmp(other) && one.last[-1].code == QUOTED &&
           other.last[-1].code == QUOTED &&
           are_same_words((struct words){one.first, one.last - 2},
                          (struct words){other.first, other.last - 2});
}

static bool has_no_goto(const struct function *function)
{
    return !function->note.use.has_goto;
}

void advise_on_chain(struct construct *choice)
{
    struct chain *const chain = &choice->chain;
    const struct words test = {choice->test_first, choice->test_last};

    if (chain->count == LONGEST_CHAIN)
        chain->count = 0;
    chain->tests[chain->count++] = test;
    if (!is_steady(test) || (choice->test->note.facts & FACT_CONSTANT))
        chain->count = 0;
    if (chain->count < 2)
        return;

    const struct trial trial = try_chain(chain, FIRST);
    const struct token *cover = trial.is_reached ? NULL : trial.cover;
    choice->is_exhaustive |= !trial.has_gap;
    for (size_t i = 0; i + 1 < chain->count; i++) {
        if (are_same_words(chain->tests[i], test))
            cover = chain->tests[i].first;
    }
    if (cover != NULL && !is_from_macro(choice->keyword) && !is_from_macro(choice->test))
        suggest_if(
            has_no_goto, context.function, choice->test, "duplicated-cond",
            say("whenever this is true, an earlier test such as that of line %d is true too, "
                "so this branch never runs; correct it, or put the narrower test first",
                line_of(cover)));
    else if (chain->count == 2 && are_backward_comparisons(chain->tests[0], test))
        suggest(choice->test, "string-compare",
                "strcmp() gives 0, which is false, for equal strings; write strcmp(a, b) == 0 "
                "here and above");
}
