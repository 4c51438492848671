/* Advice on calls. */
#include "advice/advisers.h"
#include "engine/prescan/scopes.h"

static bool is_the_time(const struct token *operand)
{
    return calls_one_of(operand->note.action == ACT_CAST ? right_of(operand) : operand, " time ");
}

void advise_on_call(const struct token *call)
{
    const struct token *const first = right_of(call);

    advise_on_readers(call);
    for (const struct token *each = first; each != NOTHING; each = next_part(each))
        advise_on_twin_calls(each, next_part(each));
    if (call->note.call->type->signature->variadic)
        advise_on_format(call);
    else if (is_floating(type_of(first)) && calls_one_of(call, " abs labs llabs ") && !cplusplus)
        suggest(first, "absolute-value",
                "abs() takes an integer, so the fraction is lost; use fabs() from <math.h>");
    else if (is_the_time(first) && calls_one_of(call, " srand ") && loop_round(call) != NOTHING)
        suggest(call, "repeated-seed",
                "within one second this starts rand() on the same numbers each time; call srand() "
                "once, before the loop");
}
