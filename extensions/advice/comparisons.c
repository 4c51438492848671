/* Advice on comparisons, alone and joined by && or ||. */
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
    const struct token *const name =
        value.origin->code == '=' ? value.origin->note.target : value.origin;
    const struct variable *const variable = variable_at(name);

    return variable != NULL && is_character(value.type) ? variable->note.use.input : NULL;
}

/* toupper(c) == 'y' and n % 6 == 6 */
static bool is_never_given(const struct token *origin, double number)
{
    double divisor = 0;

    if (origin->code == '%')
        return origin[1].code == NUMERAL && !is_from_macro(origin + 1) &&
               is_number(origin + 1, &divisor) && number >= divisor;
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
                    value.origin->code == '%' ? "a number below the divisor"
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
        advise_on_signs(op, side, other);
        advise_on_constant(op, side, other);
    }
}

void advise_on_comparison(struct token *op, struct value left, struct value right)
{
    const struct variable *const variable = variable_at(left.origin);

    /* a < b == c < d compares two answers, and is meant to. */
    if (left.origin->level == op->level && !is_truth_value(right.origin) &&
        are_bare(left.origin, op)) {
        suggest(op, "parentheses",
                say("'%s' is given the 0 or 1 that the comparison before it yields; write "
                    "a %s b && b %s c",
                    spelling(op), spelling(left.origin), spelling(op)));
    } else if (variable != NULL && variable == variable_at(right.origin) &&
               !is_floating(left.type) && !is_from_macro(op)) {
        suggest(op, "tautological-compare",
                say("'%s' is compared with itself, which is always %s; one side needs another name",
                    spelling(left.origin), truth(comparison_holds(op->code, 0, 0))));
    } else {
        advise_on_side(op, left, right);
        advise_on_side(op, right, left);
    }
}

/* Whether the operand is just `variable < number`, or the like. */
static bool is_bound(const struct token *op, double *number)
{
    return is_comparison_operator(op) && variable_at(op - 1) != NULL &&
           (op[-2].code == '(' || op[-2].code == AND || op[-2].code == OR || op[-2].code == ';' ||
            op[-2].code == '=' || op[-2].code == RETURN) &&
           op[-2].note.action == ACT_NONE && is_number(op + 1, number) &&
           op[op[1].code == '-' ? 3 : 2].level <= LEVEL_AND;
}

/* x != 1 || x != 2. The answer can change only at the two numbers, so five values try it all. */
static void advise_on_overlap(struct token *op, const struct token *left, const struct token *right)
{
    double a = 0, b = 0;
    size_t true_count = 0;

    if (!is_bound(left, &a) || !is_bound(right, &b) ||
        variable_at(left - 1) != variable_at(right - 1) || is_from_macro(op) ||
        (is_unsigned(left[-1].note.value.type) && (a < 0 || b < 0)))
        return;

    const double tried[] = {-HUGE_VAL, a, (a + b) / 2, b, HUGE_VAL};
    for (size_t i = 0; i < COUNT_OF(tried); i++) {
        const bool first = comparison_holds(left->code, tried[i], a),
                   second = comparison_holds(right->code, tried[i], b);
        true_count += op->code == AND ? first && second : first || second;
    }
    if (true_count == (op->code == AND ? 0 : COUNT_OF(tried)))
        suggest(op, "tautological-compare",
                say("this is %s for every value of '%s'; did you mean %s?", truth(op->code == OR),
                    spelling(left - 1), op->code == OR ? "&&" : "||"));
}

/* A macro that is 0 or 1 is a switch, such as DEBUG. */
static bool is_stray_constant(const struct token *op, struct value value)
{
    double number = 0;

    if (value.origin->code == QUOTED)
        return op->code == OR; /* assert(n > 0 && "why") is an idiom */
    return is_number(value.origin, &number) && !is_from_macro(op) &&
           ((number != 0 && number != 1) ||
            (value.origin->code != NAME && op->code == OR && !is_from_macro(value.origin)));
}

void advise_on_logical(struct token *op, struct value left, struct value right)
{
    if (!is_advising() || context.unevaluated > 0)
        return;
    advise_on_macro_operand(op, left.origin);
    advise_on_macro_operand(op, right.origin);
    advise_on_test(left);
    advise_on_test(right);
    advise_on_overlap(op, left.origin, right.origin);
    if (is_stray_constant(op, right) &&
        (is_comparison_operator(left.origin) ||
         (is_stray_constant(op, left) && !(facts_of(left) & FACT_ZERO) &&
          (op[-2].code == CASE || op[-3].level == LEVEL_EQUALITY))))
        suggest(
            op, "constant-logical-operand",
            op[-2].code == CASE
                ? say("'%s' makes these one value, 1; give each its own label, as in case 1: case "
                      "2:",
                      spelling(op))
                : say("the constant after '%s' is tested on its own, and compared with nothing; "
                      "write each comparison in full, as in x == 1 || x == 2",
                      spelling(op)));
}
