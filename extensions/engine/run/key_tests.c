/* What a program does with a key tells which host it was written for. */
#include "engine/run/checked_calls.h"
#include "engine/run/library_calls.h"
#include "engine/tokens/extents.h"

/* The preprocessor has made it (-1). */
static bool starts_eof(const struct token *word)
{
    return word->code == '(' && word[1].code == '-' && is_constant_of(word + 2, 1);
}

/* Whether the operand that ends at `last` is the call, or what the call is assigned to. */
static bool is_key(const struct token *last, const struct token *call)
{
    const struct token *close = last;

    while (close->code == ')' && close > call->note.jump)
        close--;
    return close == call->note.jump ||
           (call[-2].code == '=' && (last->code == NAME || last->code == ']') &&
            start_of_operand(last)->name == start_of_operand(call - 3)->name);
}

bool caller_expects_dos_enter(void)
{
    const struct token *const call = library_call.site;
    bool switches_on_key = false, is_expected = false;

    if (functos == 0 || call == NULL || !opens_call(call))
        return false;

    const struct function *const function = call_stack[functos - 1].function;
    for (const struct token *each = function->note.before_body;
         each != NULL && each < function->note.end; each++) {
        const bool compares = each->level == LEVEL_EQUALITY;

        if (each->code == SWITCH)
            switches_on_key = each + 3 == call || (each[3].code == ')' && is_key(each + 2, call));
        if ((compares || each->code == CASE) &&
            (is_constant_of(each - 1, '\n') || is_constant_of(each + 1, '\n') ||
             starts_eof(each + 1)))
            return false;
        if (compares ? is_key(each - 1, call) : each->code == CASE && switches_on_key)
            is_expected |= is_constant_of(each + 1, '\r');
    }
    return is_expected;
}
