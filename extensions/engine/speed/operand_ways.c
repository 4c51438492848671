/* The ways of atoms, and of prefix and postfix operators that change nothing. A way that starts an
 * operand is given no value so far. */
#define QUICK true

#include "engine/queries/queries.h"
#include "engine/run/operands.h"
#include "engine/speed/walk.h"

static struct value by_constant(struct token *at, struct value none)
{
    (void)none;
    token = at + 1;
    return at->note.value;
}

static struct value by_object(struct token *name, struct value none)
{
    (void)none;
    token = name + 1;
    return read_object(name, name->note.variable);
}

static struct value by_rare_form(struct token *first, struct value none)
{
    (void)none;
    token = first;
    const struct value value = first->code == '(' ? rarer_parenthesis(first) : special_form(first);
    token++;
    return value;
}

/* sizeof, or a constant in brackets, as many a macro is. */
static struct value by_known(struct token *first, struct value none)
{
    (void)none;
    token = first->note.jump + 1;
    return first->note.value;
}

/* Here `slot` counts the ( that open together. */
static struct value by_group(struct token *open, struct value none)
{
    (void)none;
    const struct value value = operand_at(open + open->note.slot);

    token += open->note.slot;
    return value;
}

/* It works the value out once, and then gives way to by_known(). */
static struct value by_constant_group(struct token *open, struct value none)
{
    open->note.value = by_group(open, none);
    open->note.jump = token - 1;
    open->note.way = by_known;
    return open->note.value;
}

static struct value by_address(struct token *op, struct value none)
{
    (void)none;
    token = op + 2;
    return make_value(object_of(op[1].note.variable, frame), op->note.value.type);
}

static struct value by_cast(struct token *open, struct value none)
{
    (void)none;
    return cast(operand_at(open->note.jump + 1), open->note.value.type);
}

static struct value by_pointee(struct token *op, struct value none)
{
    (void)none;
    return designate_from(op, operand_at(op + 1), 0);
}

static struct value by_negation(struct token *op, struct value none)
{
    (void)none;
    return int_value(!is_true(operand_at(op + 1)));
}

static struct value by_prefix(struct token *op, struct value none)
{
    (void)none;
    return apply_prefix(op, operand_at((op->note.action == ACT_CAST ? op->note.jump : op) + 1));
}

OUT_OF_LINE struct value by_any_element(struct token *op, struct value array)
{
    const struct value index = operand_at(op + 1);

    token++;
    return designate(op, element_address(op, array, index));
}

static struct value by_element(struct token *op, struct value array)
{
    const struct value index = lone_after(op);

    if (index.type == NULL)
        return by_any_element(op, array);
    token = op + 3;
    return designate(op, element_address(op, array, index));
}

static struct value by_member(struct token *op, struct value record)
{
    token = op + 2;
    return designate_from(op, record, op->note.value.u);
}

static way_function *way_of_variable(struct token *name)
{
    const struct variable *const variable = name->note.variable;

    if (variable->in_object && name->note.width > 0)
        return by_object;
    if (variable->note.is_static) {
        name->note.value.p = variable->note.place;
        name->note.lone = name->note.ends_operand ? LONE_CONSTANT : NOT_LONE;
    } else {
        name->note.slot = variable->slot;
        name->note.lone = name->note.ends_operand ? LONE_LOCAL : LEADING_LOCAL;
    }
    return by_constant; /* for a local it is never called, since operand_at() takes that in line */
}

way_function *way_of_start(struct token *first)
{
    switch (first->note.action) {
    case ACT_VARIABLE:
        return way_of_variable(first);
    case ACT_CONSTANT:
    case ACT_FUNCTION:
        first->note.lone = first->note.ends_operand ? LONE_CONSTANT : NOT_LONE;
        return by_constant;
    case ACT_FOLDED:
        return by_known;
    case ACT_CAST:
        return first->note.domain == ON_ANY_SIZE ? by_prefix : by_cast;
    case ACT_ADDRESS_OF:
        return right_of(first) == first + 1 && first[1].note.action == ACT_OBJECT ? by_address
                                                                                  : by_prefix;
    case ACT_FETCH:
    case ACT_ADDRESS:
        return by_pointee;
    default:
        return starts_atom(first) ? by_rare_form : first->code == '!' ? by_negation : by_prefix;
    }
}

way_function *way_of_group(struct token *origin)
{
    outer_first(origin)->note.slot = (uint32_t)(first_of(origin) - outer_first(origin));
    return origin->note.facts & FACT_CONSTANT ? by_constant_group : by_group;
}

way_function *way_of_postfix(struct token *op)
{
    return op->code == '[' ? by_element : op->code == '(' ? by_call : by_member;
}
