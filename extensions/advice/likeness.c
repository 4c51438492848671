/* What sort of operand this is, and whether two are the same. */
#include <math.h>

#include "advice/advisers.h"

/* The name that the user gave a constant, if any. */
static const struct name *name_of_constant(const struct token *word)
{
    const struct span span = span_of(word);

    return word->code == NAME || is_from_macro(word)
               ? intern(span.file->text + span.offset, span.length)
               : NULL;
}

/* WIDTH and HEIGHT are not the same, though they may happen to be equal. */
static bool are_named_apart(const struct token *one, const struct token *other)
{
    const struct name *const first = name_of_constant(one), *const second = name_of_constant(other);

    return first != NULL && second != NULL && first != second;
}

static bool do_the_same(const struct token *one, const struct token *other)
{
    if (one->code != other->code || one->operation != other->operation)
        return false;
    if (one->code == QUOTED)
        return strcmp(text_of(one), text_of(other)) == 0;
    if (is_member(one))
        return one->note.member->declared == other->note.member->declared;
    if (one->code == NAME)
        return one->name == other->name && variable_at(one) == variable_at(other);
    return first_part(one) != NOTHING && type_of(one) == type_of(other) &&
           is_call(one) == is_call(other);
}

bool are_same(const struct token *one, const struct token *other)
{
    double first = 0, second = 0;

    if (one == NOTHING || other == NOTHING || is_long(one))
        return false;
    if (one == other)
        return true;
    if (is_written_number(one, &first) && is_written_number(other, &second))
        return first == second && !are_named_apart(one, other);
    if (!do_the_same(one, other))
        return false;
    if (one->level == LEVEL_EQUALITY && are_same(left_of(one), right_of(other)))
        return are_same(right_of(one), left_of(other));
    for (one = first_part(one), other = first_part(other); are_same(one, other);) {
        one = next_part(one);
        other = next_part(other);
    }
    return one == NOTHING && other == NOTHING;
}

bool is_written_number(const struct token *operand, double *number)
{
    const bool is_negated = operand->code == '-' && !is_binary(operand);

    return (is_negated ? right_of(operand) : operand)->note.action == ACT_CONSTANT &&
           !(is_negated && is_unsigned(type_of(operand))) && is_number(operand, number);
}

bool is_inexact_number(const struct token *operand)
{
    enum { FINEST_FRACTION = 1024 };
    double number = 0;

    return is_written_number(operand, &number) &&
           floor(number * FINEST_FRACTION) != number * FINEST_FRACTION;
}

bool reads_a_character(const struct token *call)
{
    return calls_one_of(call, " getchar getc fgetc ");
}

bool reads_input(const struct token *call)
{
    return reads_a_character(call) ||
           calls_one_of(call, " scanf fscanf scanf_s gets gets_s fgets getline fread read ");
}

/* <stdio.h> defines stdin as such a call. */
static bool is_stdin(const struct token *operand)
{
    return calls_one_of(operand, " __standard_stream ") && is_constant_of(right_of(operand), 0);
}

bool takes_input(const struct token *call)
{
    const struct function *const function = function_of(call);

    if (function == NULL || function->library == NULL)
        return function != NULL && definition_of(function)->note.use.takes_input;
    return calls_one_of(call, " scanf scanf_s getchar gets gets_s getch getche getnum get_char "
                              "get_double get_float get_int get_long get_string ") ||
           (reads_input(call) &&
            (is_stdin(right_of(call)) || is_stdin(operand_to(last_of(call) - 1))));
}
