/* Advice on comparisons. Each rule is given one side, and is tried with the other too. */
#include "advice/advisers.h"
#include "base/types/conversions.h"

static const char *truth(bool value)
{
    return value ? "true" : "false";
}

static bool is_text(const struct type *type)
{
    return is_address(type) && is_character(type->base);
}

/* A table's entry and the key that a function was given, as in pupils[i].name == name. */
static bool are_entry_and_key(const struct token *entry, const struct token *key)
{
    return is_array(type_of(entry)) && is_designator(entry) && variable_at(key) != NULL &&
           variable_at(key)->note.is_parameter && last_change(key) == NOTHING;
}

static void advise_on_addresses(const struct token *op, const struct token *one,
                                const struct token *other)
{
    const bool arrays = is_array(type_of(one)) && is_array(type_of(other));

    if (is_text(type_of(one)) && is_text(type_of(other)) &&
        (one->code == QUOTED || arrays ||
         (op->level == LEVEL_EQUALITY && are_entry_and_key(one, other)))) {
        if (suggest(op, "string-compare",
                    say("'%s' compares where two strings are, and not their letters; write "
                        "strcmp(a, b) %s 0",
                        spelling(op), spelling(op))))
            forestall(op, "unrelated-pointers");
    } else if (arrays && one->code == NAME && other->code == NAME) {
        if (suggest(op, "array-compare",
                    "this compares where two arrays are; compare their elements in a loop"))
            forestall(op, "unrelated-pointers");
    } else if (other->code == CHARACTER && is_constant_of(other, 0))
        suggest(op, "pointer-compare",
                !is_integer(type_of(one)->base)
                    ? "'\\0' is a character, and this is a pointer; write NULL"
                    : "this compares the pointer with NULL; for the character, put * before the "
                      "pointer; for the pointer itself, write NULL");
    else if (is_function(type_of(one)) && is_integer(type_of(other)))
        advise_on_test(one);
}

static bool holds_for(const struct token *side, double value, double number)
{
    const struct token *const op = user_of(side);

    return side < op ? comparison_holds(op->code, value, number)
                     : comparison_holds(op->code, number, value);
}

static void advise_on_range(const struct token *op, const struct token *side, double number)
{
    const struct type *const type = type_of(side)->plain;
    const bool is_truth = is_truth_value(side) || type->kind == TYPE_BOOL;
    const int bits = is_truth ? 1 : (int)type->size * 8;
    const double least = is_truth || is_unsigned(type) ? 0 : -ldexp(1, bits - 1);
    const double most = least + ldexp(1, bits) - 1;
    const bool answer = holds_for(side, least, number);

    /* A test against the very end of a range is only caution, unless a loop never ends by it. */
    if (answer != holds_for(side, most, number) ||
        (op->level == LEVEL_EQUALITY && number >= least && number <= most) ||
        (number == least && least < 0) || (number < 0 && least == 0 && bits >= 32) ||
        (number >= most && bits >= 32) || type->record != NULL || is_from_macro(op) ||
        (number == most && !(answer && is_loop(user_of(expression_round(op))))))
        return;
    suggest(op, "type-limits",
            is_truth ? say("this is always %s: a truth value is only 0 or 1", truth(answer))
            : least == 0 && number <= 0
                ? say("this is always %s: '%s' is never negative; use a signed type", truth(answer),
                      type_name(type))
                : say("this is always %s: '%s' holds only %.0f to %.0f; use a wider type",
                      truth(answer), type_name(type), least, most));
}

/* For toupper(c) == 'y', n % 6 == 6 and (n & 4) == 1: what to compare with. NULL for others. */
static const char *cure_for_impossible(const struct token *side, double number)
{
    double operand = 0;

    if (side->code == '%')
        return is_number(right_of(side), &operand) && operand > 0 && number >= operand
                   ? "a number below the divisor"
                   : NULL;
    if (side->code == '&' && is_binary(side))
        return is_number(right_of(side), &operand) && operand > 0 && operand <= UINT32_MAX &&
                       number > 0 && number <= UINT32_MAX &&
                       ((uint32_t)number & ~(uint32_t)operand) != 0
                   ? "0, or with the mask"
                   : NULL;
    return (calls_one_of(side, " toupper ") && number >= 'a' && number <= 'z') ||
                   (calls_one_of(side, " tolower ") && number >= 'A' && number <= 'Z')
               ? "the letter in its other case"
               : NULL;
}

static void advise_on_constant(const struct token *op, const struct token *side,
                               const struct token *constant, double number)
{
    const char *const cure = op->level == LEVEL_EQUALITY ? cure_for_impossible(side, number) : NULL;

    if (op->level == LEVEL_EQUALITY || side < op)
        advise_on_digit(side, op->code, constant);
    if (number == -1 && is_character(type_of(side)) && reads_a_character(source_of(side)))
        suggest(source_of(side), "char-eof",
                "this result is kept in a char, which cannot tell EOF from a character; declare "
                "the variable as an int");
    else if (op->level == LEVEL_EQUALITY && number != 0 &&
             calls_one_of(side, " strcmp strncmp memcmp "))
        suggest(op, "string-compare",
                "this function gives 0 for equal, and otherwise any negative or positive number; "
                "compare its result with 0");
    else if (cure != NULL && !is_from_macro(op))
        suggest(op, "tautological-compare",
                say("this is always %s, since '%s' never gives %s; compare with %s",
                    truth(op->code == NE), spelling(is_call(side) ? left_of(side) : side),
                    text_of(constant), cure));
    else
        advise_on_range(op, side, number);
}

bool compares_unsigned(const struct token *op)
{
    return op->note.domain == ON_UINT || op->note.domain == ON_ULONG;
}

/* A signed comparison since it was given the number may be the test that rules it out. */
static bool is_seen_negative(const struct token *side)
{
    const struct variable *const variable = variable_at(side);
    double number = 0;

    if (!is_number(variable != NULL ? source_of(side) : side, &number) || number >= 0)
        return false;
    for (const struct token *each = previous_mention(side); each > last_change(side);
         each = previous_mention(each)) {
        if (is_comparison(user_of(each)) && !compares_unsigned(user_of(each)))
            return false;
    }
    return variable == NULL || !variable->note.is_static;
}

/* int i < strlen(s) is everywhere, and harmless. It takes a number that is seen to be negative. */
static void advise_on_signs(const struct token *op, const struct token *side,
                            const struct token *other)
{
    if (op->level == LEVEL_RELATION && compares_unsigned(op) && is_integer(type_of(other)) &&
        !is_unsigned(type_of(side)) && is_seen_negative(side))
        suggest(op, "sign-compare",
                say("the negative side is converted to '%s', and becomes huge; cast the unsigned "
                    "side to a signed type",
                    type_name(common_type(type_of(side), type_of(other)))));
}

/* x += 0.1, or x = y * 0.1 */
bool is_rounded_change(const struct token *change)
{
    const struct token *const source = right_of(change);

    if (!is_floating(type_of(change)))
        return false;
    return change->code == UPDATE ? is_inexact_number(source)
                                  : is_binary(source) && (is_inexact_number(left_of(source)) ||
                                                          is_inexact_number(right_of(source)));
}

static void advise_on_rounding(const struct token *op, const struct token *side,
                               const struct token *other)
{
    const bool is_rounded = variable_at(side) != NULL && is_rounded_change(last_change(side));
    const bool is_widened =
        type_of(side)->kind == TYPE_FLOAT && type_of(other)->kind == TYPE_DOUBLE;

    if (op->level == LEVEL_EQUALITY &&
        (is_inexact_number(other) ? is_rounded || is_binary(side) || is_widened
                                  : is_rounded && !(other->note.facts & FACT_ZERO)))
        suggest(op, "float-equal",
                "floating numbers are rounded, so these may never be exactly equal; test "
                "fabs(a - b) < 1e-6");
}

static void advise_on_side(const struct token *op, const struct token *side,
                           const struct token *other)
{
    double number = 0;

    if (is_address(type_of(side))) {
        advise_on_addresses(op, side, other);
    } else if (is_floating(type_of(side))) {
        advise_on_rounding(op, side, other);
    } else {
        advise_on_signs(op, side, other);
        if (!(side->note.facts & FACT_CONSTANT) && is_number(other, &number))
            advise_on_constant(op, side, other, number);
    }
}

void advise_on_comparison(const struct token *op)
{
    const struct token *const left = left_of(op), *const right = right_of(op);

    /* a < b == c < d compares two answers, and is meant to. */
    if (left->level == op->level && !is_bracketed(left) && !is_truth_value(right)) {
        suggest(op, "parentheses",
                say("'%s' is given the 0 or 1 that the comparison before it yields; write "
                    "a %s b && b %s c",
                    spelling(op), spelling(left), spelling(op)));
    } else if (are_same(left, right) && is_steady(right) && !(left->note.facts & FACT_STATIC) &&
               !is_floating(type_of(left)) && !is_from_macro(op) && !is_from_macro(left) &&
               !is_from_macro(right)) {
        suggest(op, "tautological-compare",
                say("'%s' is compared with itself, which is always %s; one side needs another name",
                    text_of(right), truth(comparison_holds(op->code, 0, 0))));
    } else {
        advise_on_side(op, left, right);
        advise_on_side(op, right, left);
    }
}
