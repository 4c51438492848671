#include "engine/prescan/units.h"
#include "engine/queries/outline.h"
#include "engine/run/variables.h"

/* A search for a change gives up after this many mentions, so that loading stays linear. */
enum { FURTHEST_CHANGE = 64 };

struct variable *variable_at(const struct token *word)
{
    if (outline_of(word)->is_declared)
        return outline_of(word)->declared;
    return names_a_variable(word) ? word->note.variable : NULL;
}

const struct token *declaration_of(const struct variable *variable)
{
    return (variable->note.is_linked ? variable_defined_as(variable->name) : variable)
        ->note.declared;
}

const struct function *definition_of(const struct function *function)
{
    return function->note.definition != NULL ? function->note.definition : function;
}

struct token *next_mention(const struct token *name)
{
    return &token_records[outline_of(name)->next];
}

struct token *previous_mention(const struct token *name)
{
    struct token *const previous = &token_records[outline_of(name)->previous];

    return previous < name ? previous : NOTHING;
}

const struct token *last_mention(const struct token *declared)
{
    const uint32_t latest = outline_of(declared)->previous;

    return latest != 0 ? &token_records[latest] : declared;
}

static bool stays_inside(const struct token *op)
{
    return op->code == '.' || (op->code == '[' && is_array(type_of(left_of(op))));
}

const struct token *whole_of(const struct token *operand)
{
    while (stays_inside(operand))
        operand = left_of(operand);
    return variable_at(operand) != NULL ? operand : NOTHING;
}

const struct token *part_named(const struct token *name)
{
    while (name < user_of(name) && stays_inside(user_of(name)))
        name = user_of(name);
    return name;
}

const struct token *root_of(const struct token *operand)
{
    while (operand != NOTHING && variable_at(operand) == NULL)
        operand = first_part(operand);
    return operand;
}

const struct token *holder_of(const struct token *operand)
{
    while (operand != NOTHING && !is_member(operand) && variable_at(operand) == NULL)
        operand = first_part(operand);
    return operand;
}

const struct token *target_of(const struct token *op)
{
    if (op->level == LEVEL_ASSIGN || is_step(op))
        return first_part(op);
    return op->code == RS && op->note.domain == ON_STREAM ? right_of(op) : NOTHING;
}

const struct token *change_at(const struct token *name)
{
    const struct token *const part = part_named(name), *const op = user_of(part);

    return target_of(op) == part || op->note.action == ACT_ADDRESS_OF ? op : NOTHING;
}

const struct token *last_change(const struct token *name)
{
    const struct token *each = previous_mention(name);

    for (int steps = 0; steps < FURTHEST_CHANGE && each != NOTHING; steps++) {
        if (change_at(each) != NOTHING && !contains(change_at(each), name))
            return change_at(each);
        each = previous_mention(each);
    }
    return NOTHING;
}

const struct token *sure_assignment(const struct token *name)
{
    const struct variable *const variable = variable_at(name);
    const struct token *const change = last_change(name), *const from = statement_round(change);
    const struct token *at = statement_round(name);

    if (variable == NULL || variable->note.is_static || variable->note.is_addressed ||
        change->code != '=' || !is_arithmetic(variable->type) || from->code == FOR)
        return NOTHING;
    while (at > from && !is_label(at) && !(is_loop(at) && encloses(at, name)))
        at = statement_before(at) != NOTHING ? statement_before(at) : outer_of(at);
    return at == from ? change : NOTHING;
}

const struct token *source_of(const struct token *operand)
{
    const struct token *const change =
        variable_at(operand) != NULL ? last_change(operand) : operand;

    return change->code == '=' && (change == operand || variable_at(left_of(change)) != NULL)
               ? right_of(change)
               : NOTHING;
}
