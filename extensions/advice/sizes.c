/* Advice on taking the size of a pointer for the size of what it points to. */
#include "advice/advisers.h"

/* The call that an operand is, or is part of, an argument of. */
static const struct token *call_round(const struct token *operand)
{
    do
        operand = user_of(operand);
    while (is_binary(operand) && !is_long(operand));
    return operand;
}

/* p = malloc(sizeof p), or sizeof(struct node *) for a node. */
static void advise_on_allocation(const struct token *size, const struct type *measured)
{
    const struct token *const call = call_round(size);
    const struct type *const type =
        wanted_type(user_of(call)->note.action == ACT_CAST ? user_of(call) : call);

    if (calls_one_of(call, " malloc calloc realloc ") && type != NULL && type->plain == measured &&
        !is_pointer(type->base) && !is_void(type->base))
        suggest(size, "sizeof-pointer-memaccess",
                say("this is the size of a pointer, and not of what it points to; %s",
                    type->base->kind == TYPE_CHAR
                        ? "a string needs its strlen() + 1 bytes"
                        : say("write sizeof(%s)", type_name(type->base))));
}

/* memset(p, 0, sizeof p) */
static bool is_passed_with(const struct token *size, const struct variable *pointer)
{
    const struct token *const call = call_round(size), *argument = right_of(call);

    if (!calls_one_of(call, " memset memcpy memmove memcmp strncpy strncat strncmp snprintf fgets "
                            "fread fwrite qsort "))
        return false;
    while (argument != NOTHING && variable_at(argument) != pointer)
        argument = next_part(argument);
    return argument != NOTHING;
}

void advise_on_sizeof(const struct token *size)
{
    const struct type *const measured = size->note.operand_type->plain;
    const struct variable *const pointer = variable_at(right_of(size));
    const struct token *const user = user_of(size), *const divisor = right_of(user);

    if (!is_pointer(measured))
        return;
    if (pointer != NULL && pointer->note.was_array) {
        suggest(size, "sizeof-array-argument",
                say("the parameter '%s' is really a pointer, so this is 8, whatever the array's "
                    "size; pass the length as another parameter",
                    pointer->name->text));
        return;
    }
    advise_on_allocation(size, measured);
    if (pointer == NULL)
        return;
    if (user->level == LEVEL_RELATION && is_loop(user_of(expression_round(size))) &&
        is_character(measured->base))
        suggest(
            size, "sizeof-pointer-div",
            say("'%s' is a pointer, so this is 8, and not the length of its string; use strlen()",
                pointer->name->text));
    else if (user->code == '/' && divisor != size && divisor->code == SIZEOF &&
             divisor->note.operand_type->plain == measured->base->plain)
        suggest(size, "sizeof-pointer-div",
                say("'%s' is a pointer, so this does not count the elements; keep the length in a "
                    "variable",
                    pointer->name->text));
    else if (!is_pointer(measured->base) && is_passed_with(size, pointer))
        suggest(size, "sizeof-pointer-memaccess",
                say("'%s' is a pointer, so this is 8, and not the size of what it points to; "
                    "give that size",
                    pointer->name->text));
}
