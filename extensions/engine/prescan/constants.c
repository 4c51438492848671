/* Constant expressions. There is no separate folder: the prescan switches execution on and reads
 * the expression a second time. */
#include "base/host/messages.h"
#include "engine/prescan/rules.h"
#include "engine/queries/queries.h"
#include "engine/tokens/cursor.h"

struct value evaluate_now(struct token *before)
{
    struct token *const resume = token;

    executing = true;
    go_to(before);
    const struct value value = eval_item();
    executing = false;
    go_to(resume);
    return value;
}

bool read_constant(const char *what, struct value *value)
{
    struct token *const before = token;
    const struct value read = used(eval_item());

    *value = int_value(0);
    if (is_bad(read.type))
        return false;
    if (!is_integer(read.type) || !(facts_of(read) & FACT_CONSTANT)) {
        report(MISTAKE, before + 1, say("%s must be an integer constant", what));
        return false;
    }
    *value = evaluate_now(before);
    return true;
}

/* A plain 0 is marked as it is read. One such as 1 - 1 has to be worked out. */
bool is_null_constant(struct value operand)
{
    return (facts_of(operand) & FACT_ZERO) ||
           (is_integer(operand.type) && error_count == 0 && is_constant_of(operand.origin, 0));
}
