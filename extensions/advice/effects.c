/* What a stretch of the program may change, and whether control can leave it. */
#include "advice/advisers.h"

enum { LONGEST_OPERAND = 200 }; /* tokens; the limit keeps the cost linear in the program's size */

enum store {
    STORES = 1,        /* it may change an element, a member, or what a pointer points to */
    STORES_BLINDLY = 2 /* it may change any variable that has an address */
};

bool is_long(const struct token *operand)
{
    return last_of(operand) - first_of(operand) > LONGEST_OPERAND;
}

/* A cast to void says that a value is dropped on purpose. */
bool is_effect(const struct token *op)
{
    const int action = op->note.action;

    return op->level == LEVEL_ASSIGN || is_step(op) || is_call(op) || action == ACT_STATEMENTS ||
           action == ACT_VA_ARG || (action == ACT_CAST && is_void(type_of(op))) ||
           (op->level == LEVEL_SHIFT && op->note.domain == ON_STREAM);
}

bool has_effect(const struct token *operand)
{
    const struct token *word = first_of(operand), *const last = last_of(operand);

    while (word <= last && !is_effect(word) && !is_long(operand))
        word++;
    return word <= last;
}

static bool is_volatile(const struct variable *variable)
{
    const struct type *const type = variable->type;

    return (type->qualifiers | (is_address(type) ? type->base->qualifiers : 0)) &
           QUALIFIER_VOLATILE;
}

bool is_steady(const struct token *operand)
{
    for (const struct token *word = first_of(operand); word <= last_of(operand); word++) {
        if (is_long(operand) || word->note.action == ACT_CIN ||
            (variable_at(word) != NULL && is_volatile(variable_at(word))) ||
            (is_effect(word) &&
             !calls_one_of(word, " strcmp strcspn strlen toupper tolower abs fabs sqrt ")))
            return false;
    }
    return true;
}

bool mentions(const struct token *operand, const struct variable *variable)
{
    const struct token *word = first_of(operand);

    while (word <= last_of(operand) && variable_at(word) != variable)
        word++;
    return word <= last_of(operand);
}

/* The library changes only what it is given a pointer to. */
static unsigned stores_of_call(const struct token *call)
{
    unsigned stores = 0;

    if (function_of(call) == NULL || function_of(call)->library == NULL)
        return STORES | STORES_BLINDLY;
    if (calls_one_of(call, " printf puts strlen strcmp "))
        return 0;
    for (const struct token *each = right_of(call); each != NOTHING; each = next_part(each)) {
        const bool is_named = each->note.action == ACT_ADDRESS_OF && variable_at(right_of(each));

        if (is_address(type_of(each)) && each->code != QUOTED)
            stores |= is_named || is_array(type_of(each)) ? STORES : STORES | STORES_BLINDLY;
    }
    return stores;
}

static unsigned stores_of(const struct token *op)
{
    const struct token *const target = target_of(op);
    const struct variable *const whole = variable_at(whole_of(target));

    if (is_call(op))
        return stores_of_call(op);
    if (target == NOTHING || is_initializer(op))
        return 0;
    if (whole == NULL)
        return STORES | STORES_BLINDLY;
    return whole->note.is_addressed || !is_scalar(whole->type) ? STORES : 0;
}

bool may_vary(const struct token *operand, const struct token *first, const struct token *last)
{
    unsigned heeded = 0;

    for (const struct token *word = first_of(operand); word <= last_of(operand); word++) {
        const struct variable *const variable = variable_at(word);

        if (is_long(operand) || (variable != NULL && is_volatile(variable)) ||
            word->note.action == ACT_CIN || word->note.action == ACT_VA_ARG ||
            (is_call(word) && !is_steady(word)))
            return true;
        if (is_designator(word) || is_call(word))
            heeded |= STORES;
        if (variable != NULL && (variable->note.is_addressed || variable->note.is_static))
            heeded |= STORES_BLINDLY;
    }
    for (const struct token *word = first; word <= last; word++) {
        if (variable_at(word) != NULL
                ? change_at(word) != NOTHING && mentions(operand, variable_at(word))
                : heeded != 0 && (stores_of(word) & heeded))
            return true;
    }
    return false;
}

bool never_comes_back(const struct token *operand)
{
    const struct token *const callee = left_of(operand);

    if (operand->code == '?')
        return is_constant_of(left_of(operand), 0) &&
               never_comes_back(next_part(right_of(operand)));
    if (calls_one_of(operand, " exit abort longjmp _Exit quick_exit __assert unreachable "))
        return true;
    return is_call(operand) && callee->note.action == ACT_FUNCTION &&
           (callee->note.function->note.is_noreturn ||
            definition_of(callee->note.function)->note.use.never_returns);
}

static bool breaks_out_of(const struct token *statement, const struct token *loop)
{
    while (statement > loop && statement->code != SWITCH && !is_loop(statement))
        statement = outer_of(statement);
    return statement == loop;
}

bool has_way_out(const struct token *loop)
{
    for (const struct token *word = loop; word <= end_of(loop); word++) {
        if (word->code == RETURN || word->code == GOTO || word->code == END ||
            (word->code == BREAK && breaks_out_of(word, loop)) ||
            (is_discarded(word) && never_comes_back(word)))
            return true;
    }
    return false;
}

bool has_jumps(const struct function *function)
{
    return function->note.has_goto || function->note.calls_setjmp;
}

/* A global is shared, and so is what a parameter points to. A local may point to fresh memory. */
void sum_up_effects(struct function *function)
{
    struct function_use *const use = &function->note.use;

    for (const struct token *op = function->note.before_body; op < function->note.end; op++) {
        if (op->code == RETURN)
            use->returns_a_value |= operand_from(op + 1) != NOTHING;
        if (!is_effect(op) || !is_evaluated(op) || is_initializer(op))
            continue;

        use->takes_input |= takes_input(op);

        const struct variable *const root = variable_at(root_of(target_of(op)));
        const bool is_direct = whole_of(target_of(op)) != NOTHING;
        use->has_effects |= !is_direct || root->note.is_static || op->code == RS;
        use->has_stores |=
            root != NULL && (root->note.is_static || (root->note.is_parameter && !is_direct));
    }
}
