/* What a call may change, and advice on calls of the library. */
#include "advice/advisers.h"
#include "base/host/arena.h"
#include "engine/run/labels.h"

/* The library changes only what it is given a pointer to. */
static void note_library_stores(const struct token *open, const struct local *arguments,
                                size_t count)
{
    if (calls_one_of(open, " printf puts strlen strcmp "))
        return;
    for (size_t i = 0; i < count; i++) {
        const struct value argument = arguments[i].value;
        const struct token *const origin = argument.origin;

        if (!is_address(argument.type) || origin->code == QUOTED)
            continue;
        latest.store = open;
        if (!is_array(argument.type) && !(origin->code == '&' && origin[2].level != LEVEL_POSTFIX))
            latest.blind_store = open;
    }
}

/* The program's own function may turn an array's digits into numbers. */
static void forget_texts(const struct local *arguments, size_t count)
{
    for (size_t i = 0; i < count; i++) {
        struct variable *const variable = variable_at(arguments[i].value.origin);

        if (variable != NULL && is_array(variable->type))
            variable->note.use.is_text = false;
    }
}

/* memset(p, 0, sizeof p) */
static void advise_on_size_argument(const struct local *arguments, size_t count)
{
    const struct token *const name = pointer_measured_by(latest.size);

    for (size_t i = 0; name != NULL && i < count; i++) {
        if (variable_at(arguments[i].value.origin) == name->note.variable &&
            !is_pointer(name->note.variable->type->base))
            suggest(latest.size, "sizeof-pointer-memaccess",
                    say("'%s' is a pointer, so this is 8, and not the size of what it points to; "
                        "give that size",
                        spelling(name)));
    }
}

static void advise_on_library_call(struct token *open, const struct local *arguments, size_t count)
{
    const struct value first = arguments[0].value;

    if (open->note.call->type->signature->variadic)
        advise_on_format(open, arguments, count);
    else if (is_floating(first.type) && calls_one_of(open, " abs labs llabs ") && !cplusplus)
        suggest(first.origin, "absolute-value",
                "abs() takes an integer, so the fraction is lost; use fabs() from <math.h>");
    else if (context.function != NULL && context.enclosure->loop != NULL &&
             calls_one_of(open, " srand ") && is_since(latest.call, open) &&
             calls_one_of(latest.call, " time ") && !is_binary(first.origin))
        suggest(open, "repeated-seed",
                "within one second this starts rand() on the same numbers each time; call srand() "
                "once, before the loop");
    if (calls_one_of(open, " fgets gets "))
        note_text(first.origin);
    if (is_since(latest.size, open) &&
        calls_one_of(open, " memset memcpy memmove memcmp strncpy strncat strncmp snprintf fgets "
                           "fread fwrite qsort "))
        advise_on_size_argument(arguments, count);
    /* pow(x, n / 2) and floor(a / b) want the whole number. */
    if (is_since(latest.quotient, open) && !(latest.division->note.facts & FACT_CONSTANT) &&
        calls_one_of(open, " pow floor trunc "))
        latest.quotient = NULL;
}

void advise_on_call(struct token *open, size_t base, size_t count)
{
    const struct function *const function = open->note.call->function;

    if (!is_advising() || context.unevaluated > 0)
        return;
    if (context.function != NULL)
        context.function->note.use.has_effects = true;
    for (size_t i = 1; i < count; i++)
        advise_on_twin_calls(local_var_stack[base + i - 1].value.origin,
                             local_var_stack[base + i].value.origin);
    if (function == NULL || function->library == NULL) {
        latest.store = latest.blind_store = open;
        forget_texts(local_var_stack + base, count);
        if (open[-1].note.action == ACT_FUNCTION)
            APPEND(open[-1].note.function->note.use.calls, open);
    } else if (count > 0) {
        note_library_stores(open, local_var_stack + base, count);
        advise_on_library_call(open, local_var_stack + base, count);
    }
    latest.call = open;
}
