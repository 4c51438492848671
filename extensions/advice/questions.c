/* What the prescan's notes tell of an operand, given the token that yields it. */
#include <math.h>
#include <string.h>

#include "advice/advisers.h"

bool is_binary(const struct token *origin)
{
    return origin->level > LEVEL_CHOICE && origin->level < LEVEL_POSTFIX &&
           origin->note.action == ACT_NONE;
}

bool is_comparison_operator(const struct token *origin)
{
    return origin->level == LEVEL_EQUALITY || origin->level == LEVEL_RELATION;
}

bool is_truth_value(const struct token *origin)
{
    return is_comparison_operator(origin) || origin->code == AND || origin->code == OR ||
           origin->code == '!';
}

int bracket_step(const struct token *word)
{
    return (word->code == '(' || word->code == '[') - (word->code == ')' || word->code == ']');
}

bool are_bare(const struct token *one, const struct token *other)
{
    const struct token *const first = one < other ? one : other;
    const struct token *const last = one < other ? other : one;
    int depth = 0;

    if (last - first > NEARBY)
        return false;
    for (const struct token *word = first + 1; word < last; word++)
        depth += bracket_step(word);
    return depth == 0;
}

const struct token *first_of_left_operand(const struct token *op)
{
    int depth = 0;

    for (const struct token *word = op - 1; op - word < NEARBY && word->length > 0; word--) {
        const bool is_looser =
            word->level != LEVEL_NONE && word->level < op->level && word->note.action == ACT_NONE;

        depth += bracket_step(word);
        if (depth > 0 ||
            (depth == 0 && (is_looser || word->code == ';' || word->code == ':' ||
                            word->category == BLOCK || word->code == RETURN || word->code == CASE)))
            return word + 1;
        if (word == context.before_statement)
            break;
    }
    return NULL;
}

struct variable *variable_at(const struct token *word)
{
    const int action = word->note.action;

    return word->code == NAME &&
                   (action == ACT_VARIABLE || action == ACT_TARGET || action == ACT_OBJECT)
               ? word->note.variable
               : NULL;
}

bool is_number(const struct token *origin, double *number)
{
    const bool negated = origin->code == '-' && origin->note.action == ACT_UNARY;
    const struct token *const digits = origin + negated;
    const struct value value = digits->note.value;

    if ((digits->note.action != ACT_CONSTANT && digits->note.action != ACT_FOLDED) ||
        !is_arithmetic(value.type) || (negated && is_unsigned(origin->note.value.type)))
        return false;
    *number = is_floating(value.type)   ? value.f
              : is_unsigned(value.type) ? (double)value.u
                                        : (double)value.i;
    if (negated)
        *number = -*number;
    return true;
}

bool is_inexact_number(const struct token *origin)
{
    enum { FINEST_FRACTION = 1024 };
    double number = 0;

    return is_number(origin, &number) &&
           floor(number * FINEST_FRACTION) != number * FINEST_FRACTION;
}

bool calls_one_of(const struct token *open, const char *names)
{
    const struct function *const function = opens_call(open) ? open->note.call->function : NULL;

    if (function == NULL || function->library == NULL)
        return false;

    const struct name *const name = function->name;
    for (const char *at = names; (at = strstr(at + 1, name->text)) != NULL;) {
        if (at[-1] == ' ' && at[name->length] == ' ')
            return true;
    }
    return false;
}

bool reads_a_character(const struct token *open)
{
    return calls_one_of(open, " getchar getc fgetc ");
}

const struct token *whole_of(const struct token *origin)
{
    for (int steps = 0; steps < NEARBY; steps++) {
        if (origin->code == NAME)
            return variable_at(origin) != NULL ? origin : NULL;
        if (origin->code != '.' && (origin->code != '[' || origin->note.domain != ON_ARRAY))
            return NULL;
        origin--;
        for (int depth = bracket_step(origin); depth < 0 && steps < NEARBY; steps++)
            depth += bracket_step(--origin);
        if (origin->code == NAME && (origin[-1].code == '.' || origin[-1].code == ARROW))
            origin--;
    }
    return NULL;
}

bool are_same_words(struct words one, struct words other)
{
    if (one.last - one.first != other.last - other.first)
        return false;
    for (const struct token *a = one.first, *b = other.first; a <= one.last; a++, b++) {
        if (a->length != b->length || memcmp(a->text, b->text, a->length) != 0)
            return false;
    }
    return true;
}

const struct token *semicolon_after(const struct token *word)
{
    for (int steps = 0; steps < NEARBY && word->length > 0 && word->category != BLOCK;
         steps++, word++) {
        if (word->code == ';')
            return word;
    }
    return NULL;
}

bool contains_words(struct words whole, struct words part)
{
    for (const struct token *word = whole.first; word + (part.last - part.first) <= whole.last;
         word++) {
        if (are_same_words((struct words){word, word + (part.last - part.first)}, part))
            return true;
    }
    return false;
}
