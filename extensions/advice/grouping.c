/* Advice on operators that do not group, or do not mean, what they seem to. */
#include <string.h>

#include "advice/advisers.h"

static bool is_bitwise(const struct token *op)
{
    return op->level >= LEVEL_BIT_OR && op->level <= LEVEL_BIT_AND;
}

static void advise_on_grouping(struct token *op, struct value operand, struct value other)
{
    const struct token *const inner = operand.origin;
    const bool other_is_number = !is_truth_value(other.origin) && other.type->kind != TYPE_BOOL;
    const bool trap = is_bitwise(op) ? is_comparison_operator(inner) && other_is_number
                                     : op->level == LEVEL_SHIFT && inner->level == LEVEL_ADD;

    if (trap && is_binary(inner) && are_bare(op, inner))
        suggest(op, "parentheses",
                say("'%s' is done before '%s' here; put parentheses round the part that is to "
                    "come first",
                    spelling(inner), spelling(op)));
}

/* !x == 5. With 0 it comes to the same either way. */
static void advise_on_negation(struct token *op, struct value left, struct value right)
{
    double number = 0;

    if (left.origin->code != '!' || left.origin[1].code == '!' || left.origin[-1].code == '!' ||
        is_truth_value(right.origin) || right.type->kind == TYPE_BOOL ||
        (op->level == LEVEL_EQUALITY && is_number(right.origin, &number) &&
         (number == 0 || number == 1)))
        return;
    if ((is_comparison_operator(op) || op->code == '&' || op->code == '%') &&
        are_bare(left.origin, op))
        suggest(op, "logical-not-parentheses",
                say("'!' is done first, so '%s' is given only 0 or 1; write !(a %s b)",
                    spelling(op), spelling(op)));
}

static bool is_decimal(const struct token *origin, int64_t number)
{
    return origin->code == NUMERAL && *origin->text != '0' && origin->note.value.i == number &&
           !is_from_macro(origin);
}

void note_bits(const struct token *op, const struct token *operand)
{
    const int operation = op->operation;

    if (variable_at(operand) != NULL && (operation == '&' || operation == '|' || operation == '^' ||
                                         operation == LS || operation == RS))
        operand->note.variable->note.use.is_bits = true;
}

static bool holds_bits(const struct token *operand)
{
    const struct variable *const variable = variable_at(operand);

    if (variable == NULL)
        return is_bitwise(operand) || operand->level == LEVEL_SHIFT;
    return variable->note.use.is_bits || strstr(variable->name->text, "flag") != NULL ||
           strstr(variable->name->text, "mask") != NULL ||
           strncmp(variable->name->text, "bit", strlen("bit")) == 0;
}

static void advise_on_power(struct token *op, struct value left, struct value right)
{
    const bool in_hexadecimal = (left.origin->code == NUMERAL && *left.origin->text == '0') ||
                                (right.origin->code == NUMERAL && *right.origin->text == '0');

    if (!in_hexadecimal && !is_unsigned(left.type) && !holds_bits(left.origin) &&
        !holds_bits(right.origin) &&
        (is_decimal(left.origin, 2) || is_decimal(left.origin, 10) || is_decimal(op + 1, 2) ||
         (is_decimal(op + 1, 3) && left.origin->code == NAME)) &&
        !(latest.statement != NULL && is_written_between(latest.statement, op, "xor")))
        suggest(op, "xor-used-as-pow",
                "'^' is exclusive or, and not a power; multiply, or use pow() from <math.h>; if "
                "you do mean bits, write the number in hexadecimal, as 0x2");
}

static void advise_on_joining(struct token *op, struct value text, struct value number)
{
    double offset = 0;

    if (text.origin->code == QUOTED && is_integer(number.type) && !is_from_macro(text.origin) &&
        (is_number(number.origin, &offset) ? offset >= (double)text.type->length
                                           : number.origin->code == NAME))
        suggest(op, "string-plus-int",
                "'+' skips characters of this string, and joins nothing to it; use printf() or "
                "sprintf() with a conversion such as %d");
}

/* (-b + sqrt(d)) / 2 * a */
static void advise_on_root(struct token *op, struct value left)
{
    const struct token *const division = left.origin;

    if (division + 2 == op && division->code == '/' && is_decimal(op - 1, 2) &&
        is_named(op + 1, "a") && latest.call != NULL && calls_one_of(latest.call, " sqrt ") &&
        latest.call->note.jump + 2 == division)
        suggest(op, "parentheses",
                "this divides by 2 and then multiplies by a; to divide by both, write / (2 * a)");
}

void advise_on_binary(struct token *op, struct value left, struct value right)
{
    if (!is_advising() || context.unevaluated > 0)
        return;
    advise_on_macro_operand(op, left.origin);
    advise_on_macro_operand(op, right.origin);
    advise_on_negation(op, left, right);
    if (op->level >= LEVEL_ADD) {
        follow_division(op, left, right);
        if (op->code != '+' && op->code != '*')
            advise_on_twin_calls(left.origin, right.origin);
        if (op->code == '/')
            advise_on_pointer_division(op, left, right);
        if (op->code == '*')
            advise_on_root(op, left);
        if (op->code == '+')
            advise_on_joining(op, left, right);
    } else if (is_comparison_operator(op)) {
        advise_on_comparison(op, left, right);
    } else {
        advise_on_grouping(op, left, right);
        advise_on_grouping(op, right, left);
        if (op->code == '^')
            advise_on_power(op, left, right);
        note_bits(op, left.origin);
        note_bits(op, right.origin);
    }
}
