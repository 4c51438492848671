/* Weighs tests together: whether the latest can ever be the first that is true, and whether one of
 * them always is. An answer can change only at a number that the tests name, so it is enough to try
 * those numbers and their neighbours. */
#include <math.h>

#include "advice/advisers.h"

enum answer { NO, MAYBE, YES };

/* A comparison of `subject` with `number`. In a < b, `other` is b, and a - b is compared with 0. */
struct bound {
    const struct token *op, *subject, *other;
    double number;
};

/* What trying values of one subject has shown. */
struct trial {
    const struct chain *chain;
    struct bound bound;
    const struct token *cover; /* an earlier test that is true when the latest may be */
    bool is_reached, has_gap, may_be_false;
};

bool comparison_holds(int operation, double left, double right)
{
    if (operation == EQ || operation == NE)
        return (left == right) == (operation == EQ);
    if (left == right)
        return operation == LE || operation == GE;
    return (left < right) == (operation == '<' || operation == LE);
}

static struct bound bound_at(const struct token *op)
{
    double number = 0;

    for (const struct token *side = left_of(op); side != NOTHING; side = next_part(side)) {
        if (is_number(other_side(side), &number) && (number >= 0 || !compares_unsigned(op)))
            return (struct bound){op, side, NOTHING, number};
    }
    return (struct bound){op, left_of(op), right_of(op), 0};
}

static enum answer answer_of_bound(struct bound bound, struct bound tried, double value)
{
    const bool is_plain = bound.other == NOTHING && tried.other == NOTHING;

    if (are_same(bound.subject, tried.other) && are_same(bound.other, tried.subject))
        value = -value;
    else if (!are_same(bound.subject, tried.subject) ||
             !(is_plain || are_same(bound.other, tried.other)))
        return MAYBE;
    return (bound.subject < bound.op ? comparison_holds(bound.op->code, value, bound.number)
                                     : comparison_holds(bound.op->code, bound.number, value))
               ? YES
               : NO;
}

static enum answer answer_of(const struct token *test, struct bound tried, double value)
{
    if (!is_logical(test))
        return is_comparison(test) ? answer_of_bound(bound_at(test), tried, value) : MAYBE;

    const enum answer left = answer_of(left_of(test), tried, value);
    const enum answer right = answer_of(right_of(test), tried, value);
    return (left < right) == (test->code == AND) ? left : right;
}

/* Whoever tests n % 2 for 0 and for 1 has no negative n in mind. */
static bool is_expected(struct bound bound, double value)
{
    double divisor = 0;

    if (bound.other != NOTHING)
        return true;
    if (bound.subject->code == '%' && is_number(right_of(bound.subject), &divisor))
        return value >= 0 && value < divisor;
    return value >= 0 || !compares_unsigned(bound.op);
}

static void try_value(struct trial *trial, double value)
{
    const struct token *const *const tests = trial->chain->tests;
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
        trial->cover = tests[taken];
    }
}

static void try_around(struct trial *trial, double number)
{
    const bool whole = trial->bound.op->note.domain <= ON_ULONG;

    try_value(trial, whole ? floor(number) : number);
    try_value(trial, whole ? floor(number) + 1 : nextafter(number, HUGE_VAL));
    try_value(trial, whole ? floor(number) - 1 : nextafter(number, -HUGE_VAL));
}

static void try_numbers_of(struct trial *trial, const struct token *test)
{
    if (trial->is_reached && trial->has_gap)
        return;
    if (is_comparison(test)) {
        try_around(trial, bound_at(test).number);
    } else if (is_logical(test)) {
        try_numbers_of(trial, left_of(test));
        try_numbers_of(trial, right_of(test));
    }
}

/* The subject is that of the comparison at one end of the latest test. */
static struct trial try_chain(const struct chain *chain,
                              struct token *(*side)(const struct token *))
{
    const struct token *test = chain->tests[chain->count - 1];

    while (is_logical(test))
        test = side(test);
    if (!is_comparison(test))
        return (struct trial){.is_reached = true, .has_gap = true, .may_be_false = true};

    struct trial trial = {.chain = chain, .bound = bound_at(test)};
    for (size_t i = chain->count; i-- > 0;)
        try_numbers_of(&trial, chain->tests[i]);
    return trial;
}

const struct token *subject_that_settles(const struct token *test, bool answer)
{
    if (!is_steady(test))
        return NOTHING;

    const struct trial trial = try_chain(&(struct chain){{test}, 1}, right_of);
    return (answer ? trial.may_be_false : trial.is_reached) ? NOTHING : trial.bound.subject;
}

struct verdict add_test(struct chain *chain, const struct token *test)
{
    if (chain->count == LONGEST_CHAIN)
        memmove(chain->tests, chain->tests + 1, --chain->count * sizeof(const struct token *));
    chain->tests[chain->count++] = test;
    if (!is_steady(test) || (test->note.facts & FACT_CONSTANT))
        chain->count = 0;
    if (chain->count < 2)
        return (struct verdict){.has_gap = true};

    const struct trial trial = try_chain(chain, left_of);
    struct verdict verdict = {trial.is_reached ? NULL : trial.cover, trial.has_gap};
    for (size_t i = 0; i + 1 < chain->count; i++) {
        if (are_same(chain->tests[i], test))
            verdict.cover = chain->tests[i];
    }
    return verdict;
}
