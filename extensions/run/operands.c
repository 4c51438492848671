#include "run/operands.h"

#include "library/iostream.h"
#include "run/control.h"
#include "run/initializers.h"
#include "run/library_calls.h"

/* Evaluates the one expression inside _Generic(...) or va_arg(...) that matters. */
static struct value inner_value(const struct token *keyword)
{
    go_to(keyword->target);
    const struct value value = eval_item();
    go_to(keyword->jump);
    return value;
}

struct value rarer_atom(struct token *first)
{
    switch (first->action) {
    case ACT_OBJECT:
        return make_value(read_slot(first).p, pointer_to(first->value.type));
    case ACT_GENERIC:
        return inner_value(first);
    case ACT_VA_ARG:
        return next_argument(first, inner_value(first));
    case ACT_CIN:
        go_to(first->jump);
        return cin_value();
    case ACT_FOLDED:
        go_to(first->jump);
        return first->value;
    default:
        measure(first->operand_type, first);
        go_to(first->jump);
        return size_value((uint64_t)size_now(first->operand_type));
    }
}

static struct value compound_literal(struct token *open)
{
    const struct variable *const holder = open->variable;
    const address place = object_of(holder, frame);
    struct token *const brace = open->jump + 1;

    if (brace->initializer != NULL)
        run_initializer(brace, place);
    go_to(brace->jump);
    return designate(brace, place);
}

/* The prescan has noted the last statement, if it is an expression: that gives the value. */
static struct value statement_expression(struct token *open)
{
    struct token *const block = open + 1;
    struct value value = no_value();

    go_to(block);
    while (token + 1 != (open->target != NULL ? open->target : block->jump)) {
        if (interp_block() == FLOW_GOTO)
            label_is_in(block);
    }
    if (open->target != NULL)
        value = convert(eval_exp(), open->value.type);
    if (!is_record(value.type))
        end_block(block);
    go_to(block->jump + 1);
    return value;
}

struct value enclosed_value(struct token *open)
{
    if (!executing)
        return check_enclosed(open);
    return open->action == ACT_LITERAL ? compound_literal(open) : statement_expression(open);
}
