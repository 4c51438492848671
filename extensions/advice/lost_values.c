/* Advice on values that are not what their receiver needs: lost fractions, numbers that do not fit,
 * and addresses that do not last. */
#include <math.h>

#include "advice/advisers.h"

static bool is_neighbour(const struct token *sum, const struct token *number)
{
    return sum->level == LEVEL_ADD && are_same(left_of(sum), number);
}

/* sizeof a / sizeof a[0] and n * (n + 1) / 2 have no fraction to lose. */
static bool comes_out_whole(const struct token *left, const struct token *right)
{
    double dividend = 0, divisor = 0;

    if (is_number(left, &dividend) && is_number(right, &divisor))
        return divisor == 0 || fmod(dividend, divisor) == 0;
    if (left->code == '-' && right_of(left)->code == '%') /* (n - n % 10) / 10 */
        return are_same(right_of(right_of(left)), right);
    return right->code == SIZEOF || (left->code == '*' && is_constant_of(right, 2) &&
                                     (is_neighbour(right_of(left), left_of(left)) ||
                                      is_neighbour(left_of(left), right_of(left))));
}

/* n / 12 * 3.5 may well mean whole dozens, but 1 / 2 * x, rate / 100 * x and part / all * 100.0
 * do not. pow(x, n / 2) and floor(a / b) want the whole number too. */
static bool counts_whole_units(const struct token *division, const struct token *user)
{
    const struct token *const divisor = right_of(division);

    if (division->note.facts & FACT_CONSTANT)
        return false;
    return is_binary(user) ? (divisor->note.facts & FACT_CONSTANT) && !is_constant_of(divisor, 100)
                           : calls_one_of(user, " pow floor trunc ");
}

static bool is_sum_or_product(const struct token *op)
{
    return is_binary(op) && (op->level == LEVEL_ADD || op->code == '*');
}

void advise_on_division(const struct token *op)
{
    const struct token *result = op, *user = user_of(op);

    for (; is_sum_or_product(user) && is_integer(type_of(user)) && !is_long(user);
         user = user_of(user))
        result = user;

    const struct type *const next =
        is_binary(user) || user->code == UPDATE ? type_of(user) : wanted_type(result);
    if (is_integer(type_of(op)) && next != NULL && is_floating(next) &&
        !comes_out_whole(left_of(op), right_of(op)) && !counts_whole_units(op, user))
        suggest(op, "integer-division",
                "both sides of '/' are integers, so the fraction is lost before the result becomes "
                "floating; make one side floating, as in (double)a / b or 1.0 / 2");
}

static void advise_on_stored_number(const struct token *operand, double number,
                                    const struct type *type)
{
    const double range = ldexp(1, (int)type->size * 8);
    const bool is_pattern = *operand->text == '0' || operand->code == CHARACTER || type->size == 1;
    /* -1 is the idiom for all ones, and a negative number in an enum is a code. */
    const double least = is_unsigned(type) && operand->code != NAME ? -1 : -range / 2;
    const double limit = is_unsigned(type) || is_pattern ? range : range / 2;

    if (operand->code == CHARACTER && number > UINT8_MAX)
        return; /* the prescan has warned of 'ab' */
    if (number != trunc(number))
        suggest(operand, "literal-conversion",
                say("%g becomes %.0f, since '%s' holds no fraction; use a double", number,
                    trunc(number) + 0, type_name(type)));
    else if (number < least || (number >= limit && type->size < 8))
        suggest(operand, "overflow",
                say("%.0f does not fit in '%s', so another number is stored; use a %s type", number,
                    type_name(type), number < 0 && is_unsigned(type) ? "signed" : "wider"));
}

static void advise_on_returned_address(const struct token *operand)
{
    const struct token *const name = operand->note.action == ACT_ADDRESS_OF
                                         ? whole_of(right_of(operand))
                                     : is_array(type_of(operand)) ? whole_of(operand)
                                                                  : NOTHING;

    if (name != NOTHING && !variable_at(name)->note.is_static)
        suggest(operand, "return-local-addr",
                say("'%s' ends when this function returns, so its address is of no use; use "
                    "malloc(), or let the caller pass the memory in",
                    spelling(name)));
}

void advise_on_conversion(const struct token *operand)
{
    const struct type *const type = wanted_type(operand)->plain;
    double number = 0;

    if (is_arithmetic(type))
        advise_on_octal(operand);
    if (is_pointer(type) && user_of(operand)->code == RETURN)
        advise_on_returned_address(operand);
    if (is_integer(type) && type->kind != TYPE_BOOL && type != type_of(operand) &&
        is_written_number(operand, &number))
        advise_on_stored_number(operand, number, type);
}
