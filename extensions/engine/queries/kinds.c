#include "engine/queries/outline.h"

const struct type *type_of(const struct token *operand)
{
    const struct type *const noted = operand->note.value.type;

    if (variable_at(operand) != NULL)
        return variable_at(operand)->type;
    if (operand->level == LEVEL_ASSIGN || is_step(operand))
        return type_of(target_of(operand));
    return is_operand(operand) && noted != NULL ? noted : basic_type(TYPE_VOID);
}

const struct type *wanted_type(const struct token *operand)
{
    return outline_of(operand)->is_declared ? NULL : outline_of(operand)->wanted;
}

bool is_evaluated(const struct token *operand)
{
    return !outline_of(operand)->is_unevaluated;
}

bool is_discarded(const struct token *operand)
{
    return outline_of(operand)->is_discarded;
}

bool is_tested(const struct token *operand)
{
    const struct token *const user = user_of(operand);

    return user->code == IF || is_loop(user) || user->code == '!' || is_logical(user) ||
           (user->code == '?' && operand < user);
}

bool is_binary(const struct token *op)
{
    return op->level > LEVEL_CHOICE && op->level < LEVEL_POSTFIX && is_operand(op) &&
           first_of(op) < op;
}

bool is_comparison(const struct token *op)
{
    return op->level == LEVEL_EQUALITY || op->level == LEVEL_RELATION;
}

bool is_logical(const struct token *op)
{
    return op->code == AND || op->code == OR;
}

bool is_truth_value(const struct token *operand)
{
    return is_comparison(operand) || is_logical(operand) || operand->code == '!';
}

bool is_step(const struct token *op)
{
    return op->code == INC || op->code == DEC;
}

bool is_initializer(const struct token *op)
{
    return outline_of(op)->is_initializer;
}

bool is_designator(const struct token *op)
{
    return (op->note.action == ACT_FETCH || op->note.action == ACT_ADDRESS) && is_operand(op);
}

bool is_member(const struct token *op)
{
    return op->code == '.' || op->code == ARROW;
}

bool is_call(const struct token *op)
{
    return op->code == '(' && op->note.action == ACT_NONE && is_operand(op);
}

const struct function *function_of(const struct token *call)
{
    return is_call(call) ? call->note.call->function : NULL;
}

bool calls_one_of(const struct token *call, const char *names)
{
    const struct function *const function = function_of(call);

    return function != NULL && function->library != NULL && is_among(names, function->name->text);
}
