/* Advice on sums and products that start wrongly, or lose what they were to keep. */
#include "advice/advisers.h"
#include "engine/dialects/dialects.h"

static bool is_own(const struct variable *variable)
{
    return variable != NULL && !variable->note.is_static && !variable->note.is_addressed &&
           is_scalar(variable->type);
}

/* s += i, s++, s = s + i or s = 10 * s + i: its last operation. Otherwise 0. */
static int update_by(const struct token *change)
{
    const struct variable *const variable = variable_at(target_of(change));
    const struct token *const source = right_of(change);

    if (change->code != '=')
        return change->operation;
    return is_binary(source) && !is_long(source) && mentions(source, variable) ? source->operation
                                                                               : 0;
}

static bool is_factor(const struct variable *variable, const struct token *product)
{
    return variable_at(left_of(product)) == variable || variable_at(right_of(product)) == variable;
}

void advise_on_product(const struct variable *variable)
{
    const struct token *zero = NULL;
    bool is_multiplied = false;

    if (!is_own(variable))
        return;
    for (const struct token *name = variable->note.declared; name != NOTHING;
         name = next_mention(name)) {
        const struct token *const change = change_at(name);

        if (change->code == '=' && is_constant_of(right_of(change), 0))
            zero = right_of(change);
        else if (update_by(change) == '*' &&
                 (change->code != '=' || is_factor(variable, right_of(change))))
            is_multiplied = true;
        else if (change != NOTHING)
            return;
    }
    if (zero != NULL && is_multiplied)
        suggest(zero, "zero-product",
                say("'%s' starts at 0 and is only ever multiplied, so it stays 0; start it at 1",
                    variable->name->text));
}

/* The first change to a local, if that builds on a value which nothing can have given it. A loop
 * may come back to it from a later assignment. */
static const struct token *update_of_nothing(const struct token *declared)
{
    const struct token *name = declared;

    while (name != NOTHING && change_at(name) == NOTHING)
        name = next_mention(name);

    const struct token *const update = change_at(name), *last = last_of(update);
    for (const struct token *loop = loop_round(name); loop > declared; loop = loop_round(loop))
        last = end_of(loop);
    for (; name != NOTHING && name <= last; name = next_mention(name)) {
        const struct token *const change = change_at(name);

        if (change != NOTHING && (name == declared || change->code == RS || update_by(change) == 0))
            return NOTHING;
    }
    return update;
}

void advise_on_start(const struct variable *variable)
{
    if (!is_own(variable) || !is_arithmetic(variable->type) || dialect->zeroed_locals ||
        has_jumps(surveyed))
        return;

    const struct token *const declared = variable->note.declared;
    const struct token *const update = update_of_nothing(declared);
    if (update == NOTHING || !is_evaluated(update))
        return;
    attach_note(declared, "it is declared here");
    if (suggest(target_of(update), "maybe-uninitialized",
                say("'%s' is uninitialised: this builds on its value, and it has been given none; "
                    "start it, as in %s = %d",
                    variable->name->text, variable->name->text, update_by(update) == '*'))) {
        for (const struct token *name = declared; name != NOTHING; name = next_mention(name))
            forestall(name, "uninitialized");
    }
}

/* `op` assigns on every turn. If nothing else in the loop reads the variable, only the last turn
 * counts. */
static void advise_on_overwriting(const struct token *loop, const struct token *op)
{
    const struct token *const name = left_of(op), *const sign = op + 1,
                              *const source = right_of(op);
    const struct token *next = next_mention(name);
    const struct token *const update = encloses(loop, next) ? change_at(next) : NOTHING;

    while (contains(update, next))
        next = next_mention(next);
    if (previous_mention(name) > loop || encloses(loop, next))
        return;
    if (update == NOTHING && loop->code == FOR && sign->code == '-' && sign->text == op->end &&
        root_of(right_of(sign)) != NOTHING)
        suggest(op, "reversed-assignment",
                "'=-' assigns a number with a sign, so only the last turn of the loop counts; did "
                "you mean '-='?");
    else if (is_discarded(update) && update->code != DEC && update_by(update) != 0 &&
             loop_round(update) == loop && (source->note.facts & FACT_CONSTANT))
        suggest(name, "reset-in-loop",
                say("'%s' starts again from %s on each turn, so only the last turn counts; move "
                    "this above the loop",
                    spelling(name), text_of(source)));
}

void advise_on_totals(const struct token *loop)
{
    const struct token *const body = body_of(loop);

    for (const struct token *each = body + (body->code == '{');
         is_statement(each) && each <= end_of(body); each = end_of(each) + 1) {
        const struct token *const op = operand_from(each);

        if (op->code == '=' && is_own(variable_at(left_of(op))))
            advise_on_overwriting(loop, op);
    }
}
