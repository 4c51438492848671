/* Constant expressions. There is no separate folder: the prescan switches execution on and reads
 * the expression a second time. */
#include "language/cursor.h"
#include "language/errors.h"
#include "language/expression_rules.h"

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
