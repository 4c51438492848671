/* Advice on values that are worked out and then thrown away. */
#include "advice/advisers.h"

static bool is_list(const struct token *operand)
{
    return operand->code == ',' && !is_bracketed(operand);
}

/* ("%d\n", n); has the look of a call's arguments. */
static bool lacks_its_name(const struct token *whole)
{
    const struct token *first = whole->code == ',' ? left_of(whole) : whole;

    if (!is_discarded(whole) || !is_bracketed(whole) || is_from_macro(outer_first(whole)))
        return false;
    while (is_list(first))
        first = left_of(first);
    return first->code == QUOTED;
}

static const char *cure_for_comma(const struct token *op)
{
    while (user_of(op)->code == ',')
        op = user_of(op);
    if (user_of(op)->code == RETURN)
        return "a function returns one value; hand back the others through pointers, or all in a "
               "structure";
    if (user_of(op)->code == '[')
        return "write subscripts as [i][j]";
    return is_tested(op) ? "join tests with && or ||" : "remove it, or assign it";
}

/* In a row of items that do nothing, only the first is named. */
void advise_on_comma(const struct token *op)
{
    const struct token *const left = left_of(op);
    const struct token *const item = is_list(left) ? right_of(left) : left;

    if (parts_thousands(op) && is_discarded(expression_round(op))) {
        if (!parts_thousands(left))
            suggest(op, "unused-value",
                    "this comma ends the number, and the digits after it are thrown away; write a "
                    "number with no commas, and with a point before any fraction");
    } else if (!has_effect(item) && !is_from_macro(op) &&
               (item == left || (has_effect(left) && !is_long(left))) &&
               !lacks_its_name(expression_round(op))) {
        suggest(op, "unused-value",
                say("the comma throws away '%s', and gives only what follows it; %s", text_of(item),
                    cure_for_comma(op)));
    }
}

/* After errno = 0, a call is made to see whether it fails. */
static bool is_only_tried(const struct token *call)
{
    const struct token *const before = operand_from(statement_before(statement_round(call)));

    return before->code == '=' && is_from_macro(left_of(before));
}

static bool has_only_a_result(const struct token *call)
{
    const struct function *const function = function_of(call);

    if (function == NULL || function->library != NULL)
        return calls_one_of(
                   call,
                   " toupper tolower abs fabs sqrt pow round floor ceil strlen strcmp realloc ") &&
               !(call->note.facts & FACT_STATIC) && !is_only_tried(call);
    return function->parameter_count > 0 && !is_void(function->type->base) &&
           function->note.use.returns_a_value && !function->note.use.has_effects &&
           !function->note.use.reaches_end;
}

static const char *cure_for(const struct token *operand, const struct token *statement)
{
    if (is_function(type_of(operand)))
        return "this names a function, and does not call it; add ( )";
    if (is_bracketed(operand) && (statement - 1)->code == ELSE)
        return "an else takes no test, so this is its whole body; write 'else if (...)' with no "
               "';', or leave the test out";
    if (operand->code == EQ)
        return "this compares, and throws the answer away; to assign, write '='";
    if (operand->code == '*' && is_designator(operand) && is_step(right_of(operand)))
        return say("this moves the pointer, and throws away what it pointed to; to change that, "
                   "write (*p)%s",
                   spelling(right_of(operand)));
    if (is_binary(operand) && !is_truth_value(operand))
        return say("the result of '%s' is thrown away; to keep it, write '%s=' or assign it",
                   spelling(operand), spelling(operand));
    return "this value is thrown away; assign it, or remove it";
}

/* With #define N 5; the statement a = N + 1; is two, and the second is + 1; */
static bool is_cut_off_by_macro(const struct token *statement)
{
    const struct token *const end = end_of(statement_before(statement));

    return end->code == ';' && end != NOTHING && statement->level >= LEVEL_ADD &&
           statement->level < LEVEL_POSTFIX && is_from_macro(end) && !is_from_macro(statement) &&
           line_of(end) == line_of(statement);
}

/* Of a , || && or ?: it is the later parts that are there for their effects. */
static bool is_done_for_effect(const struct token *operand)
{
    if (is_effect(operand) || operand->level == LEVEL_NONE || operand->level > LEVEL_AND)
        return is_effect(operand);
    return has_effect(right_of(operand)) || has_effect(next_part(right_of(operand)));
}

/* A lone variable or constant, as in for (i; i < n; i++), was not expected to do anything. */
void advise_on_discarded(const struct token *operand)
{
    const struct token *const statement = statement_round(operand);

    if (is_call(operand) && has_only_a_result(operand)) {
        suggest(operand, "unused-result",
                "the result of this call is thrown away, and its arguments stay as they were; "
                "assign the result to a variable");
    } else if (lacks_its_name(operand)) {
        suggest(first_of(operand), "unused-value",
                "this string is thrown away; is the name of a function, such as printf, missing "
                "before the '('?");
    } else if (is_done_for_effect(operand)) {
        return;
    } else if (is_cut_off_by_macro(statement)) {
        point_to_macro(statement - 1);
        suggest(statement, "macro-semicolon",
                "the macro before this ends the statement with a ';', so the rest is thrown away; "
                "remove the ';' from its #define");
    } else if ((has_effect(operand) || is_steady(operand)) && !parts_thousands(operand) &&
               !is_from_macro(operand) && variable_at(operand) == NULL &&
               !(operand->note.facts & FACT_CONSTANT)) {
        suggest(operand, "unused-value", cure_for(operand, statement));
    }
}
