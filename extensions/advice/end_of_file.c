/* Advice on loops that ask feof() before they read. */
#include "advice/advisers.h"

static bool is_feof(const struct token *call)
{
    return calls_one_of(call, " feof ");
}

/* The first such call from `first` to `last`, which may lie either way; otherwise NOTHING. */
static const struct token *find_call(const struct token *first, const struct token *last,
                                     bool (*is_wanted)(const struct token *))
{
    while (first != last && !is_wanted(first))
        first += first < last ? 1 : -1;
    return is_wanted(first) ? first : NOTHING;
}

/* !feof(f) or feof(f) == 0 */
static bool is_negated(const struct token *call)
{
    return user_of(call)->code == '!' ||
           (user_of(call)->code == EQ && is_constant_of(other_side(call), 0));
}

static bool ends_body(const struct token *loop, const struct token *word)
{
    return end_of(statement_round(word)) + 1 >= end_of(loop);
}

/* A character must be compared with EOF or 0, or be picked out by an if that ends the body. A count
 * or a pointer need only be looked at. */
static bool is_kept_result_tested(const struct token *loop, const struct token *read)
{
    const struct token *name = next_mention(root_of(other_side(read)));

    if (statement_round(name)->code == IF && encloses(loop, name) && ends_body(loop, name))
        return true;
    for (; encloses(loop, name); name = next_mention(name)) {
        const struct token *const part = part_named(name), *const user = user_of(part);

        if (!reads_a_character(read) || user->code == SWITCH ||
            (is_comparison(user) && other_side(part)->code != CHARACTER))
            return true;
    }
    return false;
}

static bool is_result_tested(const struct token *loop, const struct token *read)
{
    const struct token *const user = user_of(read);

    if (is_call(user))
        return calls_one_of(read, " fread ");
    if (user->code == '=' && (is_discarded(user) || is_initializer(user)))
        return is_kept_result_tested(loop, read);
    return !is_discarded(read);
}

/* The right way reads once before the loop, and again after each item has been used. */
static bool reads_ahead(const struct token *loop, const struct token *read)
{
    const struct token *const earlier =
        find_call(test_of(loop), surveyed->note.before_body, reads_input);
    const bool comes_last = ends_body(loop, read) && !is_call(user_of(read));
    bool counts_turns = loop->code != WHILE || statement_before(statement_round(read)) != NOTHING;

    for (const struct token *each = right_of(read); each != NOTHING; each = next_part(each))
        counts_turns |= !is_steady(each);
    /* With nothing to count the turns, a last read that fails does no harm. */
    return are_same(earlier, read) || (comes_last && (earlier != NOTHING || !counts_turns));
}

void advise_on_end_of_file(const struct token *loop)
{
    const struct token *const test =
        find_call(first_of(test_of(loop)), last_of(test_of(loop)), is_feof);

    if (!is_negated(test) || loop->code == DO ||
        find_call(body_of(loop), end_of(loop), is_feof) != NOTHING)
        return;

    const struct token *const read = find_call(first_of(test_of(loop)), end_of(loop), reads_input);
    if (read > body_of(loop) && !is_result_tested(loop, read) && !reads_ahead(loop, read))
        suggest(test, "feof-loop",
                "feof() is true only after a read has failed, so this loop goes round once too "
                "often; test the read itself, as in while (fscanf(...) == 1)");
}
