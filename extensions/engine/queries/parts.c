#include "engine/queries/outline.h"

struct token *partner_of(const struct token *bracket)
{
    struct token *const partner = &token_records[outline_of(bracket)->partner];
    const bool closes = bracket->code == ')' || bracket->code == ']' || bracket->code == '}';

    return closes || partner > bracket ? partner : NOTHING;
}

bool is_operand(const struct token *word)
{
    return outline_of(word)->first != 0;
}

struct token *first_of(const struct token *operand)
{
    return &token_records[outline_of(operand)->first];
}

struct token *last_of(const struct token *operand)
{
    return &token_records[outline_of(operand)->last];
}

static ptrdiff_t brackets_round(const struct token *operand)
{
    const struct token *const first = first_of(operand), *const last = last_of(operand);
    ptrdiff_t pairs = 1;

    while (first != NOTHING && outline_of(first - pairs)->groups &&
           partner_of(first - pairs) == last + pairs)
        pairs++;
    return pairs - 1;
}

struct token *outer_first(const struct token *operand)
{
    return first_of(operand) - brackets_round(operand);
}

struct token *outer_last(const struct token *operand)
{
    return last_of(operand) + brackets_round(operand);
}

bool is_bracketed(const struct token *operand)
{
    return brackets_round(operand) > 0;
}

bool contains(const struct token *operand, const struct token *word)
{
    return word != NOTHING && first_of(operand) <= word && word <= last_of(operand);
}

struct token *operand_from(const struct token *first)
{
    while (outline_of(first)->starts == 0 && outline_of(first)->groups)
        first++;
    return &token_records[outline_of(first)->starts];
}

struct token *operand_to(const struct token *last)
{
    while (outline_of(last)->ends == 0 && last->code == ')' && outline_of(partner_of(last))->groups)
        last--;
    return &token_records[outline_of(last)->ends];
}

struct token *left_of(const struct token *op)
{
    if (!is_operand(op) || first_of(op) == op)
        return NOTHING;
    return is_initializer(op) ? first_of(op) : operand_to(op - 1);
}

struct token *right_of(const struct token *op)
{
    if (last_of(op) <= op)
        return NOTHING;

    struct token *const right =
        operand_from((op->note.action == ACT_CAST ? partner_of(op) : op) + 1);
    return user_of(right) == op ? right : NOTHING;
}

struct token *first_part(const struct token *op)
{
    return left_of(op) != NOTHING ? left_of(op) : right_of(op);
}

struct token *next_part(const struct token *part)
{
    const struct token *const op = user_of(part), *const gap = outer_last(part) + 1;

    if (part < op)
        return right_of(op);
    return gap < last_of(op) && user_of(operand_from(gap + 1)) == op ? operand_from(gap + 1)
                                                                     : NOTHING;
}

struct token *argument_of(const struct token *call, size_t index)
{
    struct token *argument = right_of(call);

    while (index-- > 0 && argument != NOTHING)
        argument = next_part(argument);
    return argument;
}

size_t index_of_argument(const struct token *argument)
{
    size_t index = 0;

    for (const struct token *each = right_of(user_of(argument));
         each != NOTHING && each != argument; each = next_part(each))
        index++;
    return index;
}

struct token *other_side(const struct token *operand)
{
    const struct token *const op = user_of(operand);

    return operand < op ? right_of(op) : left_of(op);
}

struct token *user_of(const struct token *operand)
{
    return &token_records[outline_of(operand)->user];
}

const struct token *expression_round(const struct token *operand)
{
    while (is_operand(user_of(operand)) && !is_initializer(user_of(operand)))
        operand = user_of(operand);
    return operand;
}
