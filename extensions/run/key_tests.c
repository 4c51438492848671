/* What a program does with a key tells which host it was written for. */
#include "run/checked_calls.h"
#include "run/library_calls.h"
#include "tokens/extents.h"

static bool is_code(const struct token *word, int code)
{
    return word->note.action == ACT_CONSTANT && is_integer(word->note.value.type) &&
           word->note.value.i == code;
}

bool result_is_tested_for(int code)
{
    const struct token *const call = library_call.site;

    if (functos == 0 || call == NULL || !opens_call(call))
        return false;

    const struct function *const function = call_stack[functos - 1].function;
    const struct name *const holder = call[-2].code == '=' ? call[-3].name : NULL;
    for (const struct token *each = function->note.before_body;
         each != NULL && each < function->note.end; each++) {
        const bool compares =
            each->level == LEVEL_EQUALITY && (each[-1].code != NAME || each[-1].name == holder);

        if ((compares || each->code == CASE) && is_code(each + 1, code))
            return true;
    }
    return false;
}
