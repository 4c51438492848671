/* Advice on operators that do not group, or do not mean, what they seem to. */
#include "advice/advisers.h"

static bool is_bitwise(const struct token *op)
{
    return op->level >= LEVEL_BIT_OR && op->level <= LEVEL_BIT_AND;
}

static bool is_answer(const struct token *operand)
{
    return is_truth_value(operand) || type_of(operand)->kind == TYPE_BOOL;
}

/* n & 7 + '0' and '0' + n & 7. But n + 7 & ~7, n & size - 1 and n & n + 1 group as they are meant.
 */
static bool splits_a_mask(const struct token *op, const struct token *sum)
{
    if (sum->code != '+')
        return false;
    return is_constant_of(left_of(sum), '0') || is_constant_of(right_of(sum), '0') ||
           (op->code == '&' && op < sum && left_of(sum)->code != '~' &&
            !are_same(left_of(op), left_of(sum)) && !is_from_macro(sum));
}

/* x >> p + 1 - n is a count that is being worked out. */
static bool is_long_count(const struct token *op, const struct token *sum)
{
    return op < sum && left_of(sum)->level == LEVEL_ADD && variable_at(right_of(sum)) != NULL;
}

/* x & 1 == 0, and 1 << n + 1 */
static void advise_on_precedence(const struct token *op, const struct token *inner)
{
    const bool is_trap =
        is_bitwise(op)
            ? (is_comparison(inner) && !is_answer(other_side(inner))) || splits_a_mask(op, inner)
            : op->level == LEVEL_SHIFT && inner->level == LEVEL_ADD && !is_long_count(op, inner);

    if (is_trap && is_binary(inner) && !is_bracketed(inner))
        suggest(op, "parentheses",
                say("'%s' is done before '%s' here; put parentheses round the part that is to "
                    "come first",
                    spelling(inner), spelling(op)));
}

/* !x == 5. With 0 or 1 it comes to the same either way. */
static void advise_on_negation(const struct token *op, const struct token *left,
                               const struct token *right)
{
    if (left->code == '!' && right_of(left)->code != '!' && !is_bracketed(left) &&
        !is_answer(right) && (is_comparison(op) || op->code == '&' || op->code == '%') &&
        !(op->level == LEVEL_EQUALITY && (is_constant_of(right, 0) || is_constant_of(right, 1))))
        suggest(op, "logical-not-parentheses",
                say("'!' is done first, so '%s' is given only 0 or 1; write !(a %s b)",
                    spelling(op), spelling(op)));
}

static bool is_decimal(const struct token *operand, int number)
{
    return operand->code == NUMERAL && is_constant_of(operand, number) && !is_from_macro(operand);
}

static bool works_on_bits(const struct token *op)
{
    const int operation = op->operation;

    return op->code == NUMERAL
               ? *op->text == '0' && op->length > 1
               : (is_binary(op) || op->code == UPDATE) && op->note.domain != ON_STREAM &&
                     (operation == '&' || operation == '|' || operation == '^' || operation == LS ||
                      operation == RS);
}

/* A variable holds bits if a use of it nearby treats it so. */
static bool holds_bits(const struct token *operand, struct token *(*step)(const struct token *))
{
    enum { FURTHEST = 16 };
    const struct token *name = variable_at(operand) != NULL ? step(operand) : NOTHING;

    for (int i = 0; i < FURTHEST && name != NOTHING; i++, name = step(name)) {
        const struct token *const user = user_of(name);

        if (user->code == '='
                ? works_on_bits(other_side(name))
                : works_on_bits(user) && !(user->code == '^' && is_decimal(right_of(user), 2)))
            return true;
    }
    return works_on_bits(operand);
}

static void advise_on_power(const struct token *op, const struct token *left,
                            const struct token *right)
{
    const struct token *const statement = statement_round(op);

    if ((is_decimal(left, 2) || is_decimal(left, 10) || is_decimal(right, 2) ||
         (is_decimal(right, 3) && left->code == NAME)) &&
        !is_unsigned(type_of(left)) && !holds_bits(left, previous_mention) &&
        !holds_bits(left, next_mention) && !holds_bits(right, previous_mention) &&
        !speaks_of(statement != NOTHING ? statement : first_of(op), last_of(op), OF_BITS))
        suggest(op, "xor-used-as-pow",
                "'^' is exclusive or, and not a power; multiply, or use pow() from <math.h>; if "
                "you do mean bits, write the number in hexadecimal, as 0x2");
}

static void advise_on_joining(const struct token *op, const struct token *text,
                              const struct token *number)
{
    double offset = 0;

    if (text->code == QUOTED && !is_from_macro(text) &&
        (is_number(number, &offset) ? offset >= (double)type_of(text)->length
                                    : number->code == NAME))
        suggest(op, "string-plus-int",
                "'+' skips characters of this string, and joins nothing to it; use printf() or "
                "sprintf() with a conversion such as %d");
}

/* (-b + sqrt(d)) / 2 * a */
static void advise_on_root(const struct token *op, const struct token *division,
                           const struct token *factor)
{
    if (division->code == '/' && !is_bracketed(division) && is_constant_of(right_of(division), 2) &&
        is_named(factor, "a") && left_of(division)->level == LEVEL_ADD &&
        calls_one_of(right_of(left_of(division)), " sqrt "))
        suggest(op, "parentheses",
                "this divides by 2 and then multiplies by a; to divide by both, write / (2 * a)");
}

/* mean = a + b + c / 3, where the name and the number of terms both show what was meant. */
static void advise_on_mean(const struct token *sum, const struct token *division)
{
    const struct token *const mean = target_of(user_of(sum));
    int terms = 1;

    if (user_of(sum)->code != '=' || variable_at(mean) == NULL || division->code != '/' ||
        is_bracketed(division) || variable_at(left_of(division)) == NULL ||
        mentions(sum, variable_at(mean)))
        return;
    for (; sum->code == '+' && is_binary(sum); sum = left_of(sum))
        terms++;
    if (is_constant_of(right_of(division), terms) && speaks_of(mean, mean, OF_A_MEAN))
        suggest(division, "parentheses",
                say("only '%s' is divided here; for a mean, put parentheses round the sum",
                    text_of(left_of(division))));
}

void advise_on_grouping(const struct token *op)
{
    const struct token *const left = left_of(op), *const right = right_of(op);

    advise_on_negation(op, left, right);
    advise_on_precedence(op, left);
    advise_on_precedence(op, right);
    if (op->code == '^')
        advise_on_power(op, left, right);
    if (op->code == '*')
        advise_on_root(op, left, right);
    if (op->code == '+') {
        advise_on_joining(op, left, right);
        advise_on_mean(op, right);
    }
}
