/* Advice on comparisons. */
#include <math.h>

#include "advice/advisers.h"

bool comparison_holds(int operation, double left, double right)
{
    switch (operation) {
    case '<':
        return left < right;
    case '>':
        return left > right;
    case LE:
        return left <= right;
    case GE:
        return left >= right;
    default:
        return (left == right) == (operation == EQ);
    }
}

static const char *truth(bool value)
{
    return value ? "true" : "false";
}

static bool is_text(const struct type *type)
{
    return is_address(type) && is_character(type->base);
}

/* A table's entry and the key that a function was given, as in pupils[i].name == name. */
static bool are_entry_and_key(struct value entry, struct value key)
{
    const struct variable *const parameter = variable_at(key.origin);

    return is_array(entry.type) && parameter != NULL && parameter->note.is_parameter &&
           parameter->note.use.changed == NULL &&
           (entry.origin->code == '[' || entry.origin->code == '.');
}

static void advise_on_addresses(struct token *op, struct value one, struct value other)
{
    const bool arrays = is_array(one.type) && is_array(other.type);

    if (is_text(one.type) && is_text(other.type) &&
        (one.origin->code == QUOTED || arrays ||
         (op->level == LEVEL_EQUALITY && are_entry_and_key(one, other))))
        suggest(op, "string-compare",
                say("'%s' compares where two strings are, and not their letters; write "
                    "strcmp(a, b) %s 0",
                    spelling(op), spelling(op)));
    else if (arrays && one.origin->code == NAME && other.origin->code == NAME)
        suggest(op, "array-compare",
                "this compares where two arrays are; compare their elements in a loop");
    else if (other.origin->code == CHARACTER && (facts_of(other) & FACT_ZERO))
        suggest(op, "pointer-compare",
                "this compares the pointer with NULL; for the character, put * before the pointer");
    else if (is_function(one.type) && is_integer(other.type))
        advise_on_test(one);
}

static void advise_on_range(struct token *op, struct value value, double number, bool on_left)
{
    const bool is_truth = is_truth_value(value.origin) || value.type->kind == TYPE_BOOL;
    const int bits = is_truth ? 1 : (int)value.type->size * 8;
    const double least = is_truth || is_unsigned(value.type) ? 0 : -ldexp(1, bits - 1);
    const double most = least + ldexp(1, bits) - 1;
    const bool first = on_left ? comparison_holds(op->code, least, number)
                               : comparison_holds(op->code, number, least);
    const bool last = on_left ? comparison_holds(op->code, most, number)
                              : comparison_holds(op->code, number, most);

    /* A test against the very end of a signed range is only caution. */
    if (first != last || (op->level == LEVEL_EQUALITY && number >= least && number <= most) ||
        (number == least && least < 0) || (number < 0 && least == 0 && bits >= 32) ||
        (number >= most && bits >= 32) || value.type->record != NULL || is_from_macro(op))
        return;
    if (number == most && (op[1].code != NUMERAL || is_from_macro(op + 1) || op->code == '>' ||
                           context.header == NULL || context.header->code == IF))
        return;
    suggest(op, "type-limits",
            is_truth ? say("this is always %s: a truth value is only 0 or 1", truth(first))
            : least == 0 && number <= 0
                ? say("this is always %s: '%s' is never negative; use a signed type", truth(first),
                      type_name(value.type->plain))
                : say("this is always %s: '%s' holds only %.0f to %.0f; use a wider type",
                      truth(first), type_name(value.type->plain), least, most));
}

/* The call of getchar() whose result the operand holds in a char; otherwise NULL. */
static struct token *narrowed_input(struct value value)
{
    const struct variable *const variable = variable_at(value.origin);

    if (!is_character(value.type))
        return NULL;
    if (value.origin == latest.assignment && reads_a_character(latest.assigned.origin))
        return latest.assigned.origin;
    return variable != NULL ? variable->note.use.input : NULL;
}

/* toupper(c) == 'y', n % 6 == 6 and (n & 4) == 1 */
static bool is_never_given(const struct token *origin, double number)
{
    double operand = 0;

    if (origin->code == '%')
        return origin[1].code == NUMERAL && !is_from_macro(origin + 1) &&
               is_number(origin + 1, &operand) && number >= operand;
    if (origin->code == '&' && is_binary(origin))
        return origin[2].code == ')' && is_number(origin + 1, &operand) && operand > 0 &&
               operand <= UINT32_MAX && number > 0 && number <= UINT32_MAX &&
               ((uint32_t)number & ~(uint32_t)operand) != 0;
    return (calls_one_of(origin, " toupper ") && number >= 'a' && number <= 'z') ||
           (calls_one_of(origin, " tolower ") && number >= 'A' && number <= 'Z');
}

static void advise_on_constant(struct token *op, struct value value, struct value constant)
{
    double number = 0;

    if (!is_integer(value.type) || (facts_of(value) & FACT_CONSTANT) ||
        !is_number(constant.origin, &number))
        return;
    if (constant.origin == op + 1)
        advise_on_digit(value.origin, op->code, constant.origin);
    if (number == -1 && narrowed_input(value) != NULL)
        suggest(narrowed_input(value), "char-eof",
                "this result is kept in a char, which cannot tell EOF from a character; declare "
                "the variable as an int");
    else if (op->level == LEVEL_EQUALITY && number != 0 &&
             calls_one_of(value.origin, " strcmp strncmp memcmp "))
        suggest(op, "string-compare",
                "this function gives 0 for equal, and otherwise any negative or positive number; "
                "compare its result with 0");
    else if (op->level == LEVEL_EQUALITY && is_never_given(value.origin, number) &&
             !is_from_macro(op))
        suggest(op, "tautological-compare",
                say("this is always %s, since '%s' never gives %s; compare with %s",
                    truth(op->code == NE), designated_text(value.origin), spelling(constant.origin),
                    value.origin->code == '%'   ? "a number below the divisor"
                    : value.origin->code == '&' ? "0, or with the mask"
                                                : "the letter in its other case"));
    else
        advise_on_range(op, value, number, value.origin < op);
}

/* int i < strlen(s) is everywhere, and harmless. It takes a number that is seen to be negative. */
static void advise_on_signs(struct token *op, struct value value, struct value other)
{
    struct variable *const variable = variable_at(value.origin);
    double number = 0;

    if (!is_integer(value.type) || !is_integer(other.type) || is_unsigned(value.type))
        return;
    if (!is_unsigned(common_type(value.type, other.type))) {
        if (variable != NULL)
            variable->note.use.is_negative = false; /* this may be the test that rules it out */
    } else if (op->level == LEVEL_RELATION &&
               (variable != NULL ? variable->note.use.is_negative
                                 : is_number(value.origin, &number) && number < 0)) {
        suggest(op, "sign-compare",
                say("the negative side is converted to '%s', and becomes huge; cast the unsigned "
                    "side to a signed type",
                    type_name(common_type(value.type, other.type))));
    }
}

static void advise_on_rounding(struct token *op, struct value value, struct value other)
{
    const struct variable *const variable = variable_at(value.origin);
    const bool rounded = variable != NULL ? variable->note.use.is_rounded : is_binary(value.origin);

    if (op->level == LEVEL_EQUALITY &&
        (is_inexact_number(other.origin)
             ? rounded || (value.type->kind == TYPE_FLOAT && other.type->kind == TYPE_DOUBLE)
             : variable != NULL && rounded && !(facts_of(other) & FACT_ZERO)))
        suggest(op, "float-equal",
                "floating numbers are rounded, so these may never be exactly equal; test "
                "fabs(a - b) < 1e-6");
}

static void advise_on_side(struct token *op, struct value side, struct value other)
{
    if (is_address(side.type)) {
        advise_on_addresses(op, side, other);
    } else if (is_floating(side.type)) {
        advise_on_rounding(op, side, other);
    } else {
        advise_on_size_as_bound(op, side.origin);
        advise_on_signs(op, side, other);
        advise_on_constant(op, side, other);
    }
}

static bool has_macro(struct words words)
{
    while (words.first <= words.last && !is_from_macro(words.first))
        words.first++;
    return words.first <= words.last;
}

void advise_on_comparison(struct token *op, struct value left, struct value right)
{
    const struct words before = {first_of_left_operand(op), op - 1}, after = {op + 1, token - 1};

    /* a < b == c < d compares two answers, and is meant to. */
    if (left.origin->level == op->level && !is_truth_value(right.origin) &&
        are_bare(left.origin, op)) {
        suggest(op, "parentheses",
                say("'%s' is given the 0 or 1 that the comparison before it yields; write "
                    "a %s b && b %s c",
                    spelling(op), spelling(left.origin), spelling(op)));
    } else if (before.first != NULL && are_same_words(before, after) && is_steady(after) &&
               !(facts_of(left) & FACT_STATIC) && !is_floating(left.type) &&
               !has_macro((struct words){before.first, after.last})) {
        suggest(op, "tautological-compare",
                say("'%s' is compared with itself, which is always %s; one side needs another name",
                    text_between(after.first, after.last),
                    truth(comparison_holds(op->code, 0, 0))));
    } else {
        advise_on_side(op, left, right);
        advise_on_side(op, right, left);
    }
}
