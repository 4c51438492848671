#include "engine/run/operands.h"

#include "engine/run/control.h"
#include "engine/run/initializers.h"
#include "engine/run/library_calls.h"
#include "library/library.h"

/* Evaluates the one expression inside _Generic(...) or va_arg(...) that matters. */
static struct value inner_value(const struct token *keyword)
{
    go_to(keyword->note.target);
    const struct value value = eval_item();
    go_to(keyword->note.jump);
    return value;
}

struct value special_form(struct token *first)
{
    switch (first->note.action) {
    case ACT_TARGET:
        return (struct value){0};
    case ACT_OBJECT:
        return make_value(object_of(locate_var(first), frame), pointer_to(first->note.value.type));
    case ACT_GENERIC:
        return inner_value(first);
    case ACT_VA_ARG:
        return next_argument(first, inner_value(first));
    case ACT_CIN:
        go_to(first->note.jump);
        return cin_value();
    case ACT_FOLDED:
        go_to(first->note.jump);
        return first->note.value;
    default:
        measure(first->note.operand_type, first);
        go_to(first->note.jump);
        return size_value((uint64_t)size_now(first->note.operand_type));
    }
}

static struct value compound_literal(struct token *open)
{
    const struct variable *const holder = open->note.variable;
    const address place = object_of(holder, frame);
    struct token *const brace = open->note.jump + 1;

    if (brace->note.initializer != NULL)
        run_initializer(brace, place);
    go_to(brace->note.jump);
    return designate(brace, place);
}

/* The prescan has noted the last statement, if it is an expression: that gives the value. */
static struct value statement_expression(struct token *open)
{
    struct token *const block = open + 1;
    struct value value = no_value();

    go_to(block);
    while (token + 1 != (open->note.target != NULL ? open->note.target : block->note.jump)) {
        if (interp_block() == FLOW_GOTO)
            moves_to_label_in(block);
    }
    if (open->note.target != NULL)
        value = convert(eval_exp(), open->note.value.type);
    if (!is_record(value.type))
        end_block(block);
    go_to(block->note.jump + 1);
    return value;
}

struct value rarer_parenthesis(struct token *open)
{
    if (!executing)
        return check_enclosed(open);
    return open->note.action == ACT_LITERAL ? compound_literal(open) : statement_expression(open);
}
