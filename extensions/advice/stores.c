/* Advice on values that are not what their receiver needs: lost fractions, and wrong sizes. */
#include <math.h>

#include "advice/advisers.h"

static void blame_division(void)
{
    suggest(latest.division, "integer-division",
            "both sides of '/' are integers, so the fraction is lost before the result becomes "
            "floating; make one side floating, as in (double)a / b or 1.0 / 2");
    latest.quotient = NULL;
}

/* n / 12 * 3.5 may well mean whole dozens, but 1 / 2 * x, rate / 100 * x and part / all * 100.0
 * do not. */
static bool counts_whole_units(const struct token *division)
{
    return !(division->note.facts & FACT_CONSTANT) && division[1].note.action == ACT_CONSTANT &&
           division[1].note.value.i != 100;
}

/* n * (n + 1) / 2 has no fraction to lose. */
static bool is_triangular(const struct token *op, struct value left)
{
    return left.origin->code == '*' && left.origin + 6 == op && op[-1].code == ')' &&
           left.origin[-1].name == left.origin[2].name && *op[1].text == '2';
}

void follow_division(struct token *op, struct value left, struct value right)
{
    const bool carries = left.origin == latest.quotient || right.origin == latest.quotient;
    double dividend = 0, divisor = 0;

    if (!is_integer(left.type) || !is_integer(right.type)) {
        if (carries && (is_floating(left.type) || is_floating(right.type)) &&
            !counts_whole_units(latest.division))
            blame_division();
    } else if (op->code == '/') {
        const bool whole = is_number(left.origin, &dividend) && is_number(right.origin, &divisor)
                               ? divisor == 0 || fmod(dividend, divisor) == 0
                               : right.origin->code == SIZEOF || is_triangular(op, left);
        latest.division = op;
        latest.quotient = whole ? NULL : op;
    } else if (carries && op->code != '%') {
        latest.quotient = op;
    }
}

static void advise_on_stored_number(struct token *origin, double number, const struct type *type)
{
    const double range = ldexp(1, (int)type->size * 8);
    const bool is_pattern = *origin->text == '0' || origin->code == CHARACTER || type->size == 1;
    /* -1 is the idiom for all ones, and a negative number with a name is a code. */
    const double least = is_unsigned(type) && origin->code != NAME ? -1 : -range / 2;
    const double limit = is_unsigned(type) || is_pattern ? range : range / 2;

    if (number != trunc(number))
        suggest(origin, "literal-conversion",
                say("%g becomes %.0f, since '%s' holds no fraction; use a double", number,
                    trunc(number) + 0, type_name(type)));
    else if (number < least || (number >= limit && type->size < 8))
        suggest(origin, "overflow",
                say("%.0f does not fit in '%s', so another number is stored; use a %s type", number,
                    type_name(type), number < 0 && is_unsigned(type) ? "signed" : "wider"));
}

/* p = malloc(sizeof p), or sizeof(struct node *) for a node. */
static void advise_on_allocation(const struct token *origin, const struct type *type)
{
    const struct token *const open = origin->note.action == ACT_CAST ? latest.call : origin;

    if (is_since(open, origin) && is_since(latest.size, open) &&
        latest.size->note.operand_type->plain == type && !is_pointer(type->base) &&
        !is_void(type->base) && calls_one_of(open, " malloc calloc realloc "))
        suggest(latest.size, "sizeof-pointer-memaccess",
                say("this is the size of a pointer, and not of what it points to; %s",
                    type->base->kind == TYPE_CHAR
                        ? "a string needs its strlen() + 1 bytes"
                        : say("write sizeof(%s)", type_name(type->base))));
}

void advise_on_conversion(struct value source, const struct type *type)
{
    double number = 0;

    if (!is_advising() || context.unevaluated > 0)
        return;
    if (is_arithmetic(type))
        advise_on_octal(source.origin, type);
    if (is_floating(type) && source.origin == latest.quotient)
        blame_division();
    else if (is_pointer(type))
        advise_on_allocation(source.origin, type->plain);
    else if (is_integer(type) && type->kind != TYPE_BOOL && type != source.type &&
             is_number(source.origin, &number))
        advise_on_stored_number(source.origin, number, type->plain);
}

const struct token *pointer_measured_by(const struct token *size)
{
    if (size->code != SIZEOF || !is_pointer(size->note.operand_type))
        return NULL;

    const bool enclosed = size[1].code == '(';
    const struct token *const name = size + 1 + enclosed;
    return variable_at(name) != NULL && size->note.jump == name + enclosed ? name : NULL;
}

void advise_on_sizeof(struct token *op)
{
    if (!is_advising())
        return;

    const struct token *const name = pointer_measured_by(op);
    latest.size = op;
    if (name != NULL && name->note.variable->note.was_array)
        suggest(op, "sizeof-array-argument",
                say("the parameter '%s' is really a pointer, so this is 8, whatever the array's "
                    "size; pass the length as another parameter",
                    spelling(name)));
}

/* for (i = 0; i < sizeof(s); i++) */
void advise_on_size_as_bound(const struct token *op, struct token *size)
{
    const struct token *const name = pointer_measured_by(size);

    if (name != NULL && !name->note.variable->note.was_array && op->level == LEVEL_RELATION &&
        context.header != NULL && context.header->code != IF &&
        is_character(name->note.variable->type->base))
        suggest(
            size, "sizeof-pointer-div",
            say("'%s' is a pointer, so this is 8, and not the length of its string; use strlen()",
                spelling(name)));
}

void advise_on_pointer_division(struct token *op, struct value left, struct value right)
{
    const struct token *const name = pointer_measured_by(left.origin);

    if (name != NULL && !name->note.variable->note.was_array && right.origin == op + 1 &&
        right.origin->code == SIZEOF &&
        right.origin->note.operand_type->plain == left.origin->note.operand_type->base->plain)
        suggest(left.origin, "sizeof-pointer-div",
                say("'%s' is a pointer, so this does not count the elements; keep the length in a "
                    "variable",
                    spelling(name)));
}
