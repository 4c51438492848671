#include "base/host/messages.h"
#include "engine/errors/inspection.h"
#include "engine/queries/queries.h"
#include "engine/run/arithmetic.h"
#include "engine/run/variables.h"

enum { DEEPEST_OPERAND = 32 };

static const struct value unknown;

static struct value value_of(const struct token *operand, int depth);

static struct value value_at(struct spot spot)
{
    struct value value = make_value(spot.place, spot.type);

    return (is_scalar(spot.type) ? peek_scalar(spot, &value) : spot.place != 0) ? value : unknown;
}

static struct value designated_by(const struct token *op, struct value base, int depth)
{
    const struct member *const member = is_member(op) ? op->note.member : NULL;
    address place = base.p + (member != NULL ? op->note.value.u : 0);

    if (is_integer(base.type) || base.p == 0)
        return unknown;
    if (op->code == '[') {
        const struct value index = value_of(right_of(op), depth);
        if (index.type == NULL || (op->note.domain == ON_ARRAY && index.u >= op->note.bound))
            return unknown;
        place = move_pointer(base.p, index.i, size_now(op->note.operand_type));
    }
    return value_at((struct spot){.type = op->note.value.type,
                                  .place = place,
                                  .field = member != NULL && member->is_bit_field ? member : NULL});
}

/* The run's own arithmetic does the work. */
static struct value combined(struct token *op, struct value left, struct value right)
{
    if (right.type == NULL || op->note.domain == ON_STREAM ||
        ((op->code == '/' || op->code == '%') && op->note.domain <= ON_ULONG && right.u == 0))
        return unknown;
    if (is_logical(op))
        return int_value(is_true(is_true(left) == (op->code == OR) ? left : right));
    return operate(op, left, right);
}

static struct value value_of(const struct token *operand, int depth)
{
    const enum action action = operand->note.action;
    const struct token *const part = first_part(operand);

    if (action == ACT_CONSTANT || action == ACT_FOLDED)
        return operand->note.value;
    if (variable_at(operand) != NULL)
        return value_at(spot_of_variable(variable_at(operand), frame));

    const struct value first = part != NOTHING && depth > 0 ? value_of(part, depth - 1) : unknown;
    if (first.type == NULL)
        return unknown;
    if (is_designator(operand))
        return designated_by(operand, first, depth - 1);
    if (action == ACT_CAST && is_scalar(type_of(operand)))
        return change_type(first, type_of(operand));
    if (action == ACT_UNARY)
        return operate_unary(user_of(part), first);
    return is_binary(operand)
               ? combined(user_of(part), first, value_of(right_of(operand), depth - 1))
               : unknown;
}

struct value peek_operand(const struct token *operand)
{
    const enum warning_mode mode = warning_mode;
    const bool was_executing = executing;

    warning_mode = WARNINGS_SILENT;
    executing = true;
    const struct value value = value_of(operand, DEEPEST_OPERAND);
    warning_mode = mode;
    executing = was_executing;
    return value;
}

bool is_number(const struct token *operand, double *number)
{
    if (!(operand->note.facts & FACT_CONSTANT) || !is_arithmetic(type_of(operand)))
        return false;

    const struct value value = peek_operand(operand);
    if (value.type != NULL)
        *number = change_type(value, basic_type(TYPE_DOUBLE)).f;
    return value.type != NULL;
}

bool is_constant_of(const struct token *operand, int value)
{
    double number = 0;

    return is_number(operand, &number) && number == value;
}

const char *string_of_literal(const struct token *operand)
{
    return operand->code == QUOTED && is_operand(operand) && is_character(type_of(operand)->base)
               ? (const char *)entry_for(operand->note.value.p)->bytes
               : NULL;
}
