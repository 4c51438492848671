/* The careful copy goes by prog, and the quick one by `token` alone. So at each door the one that
 * is about to be used is first set from the other. */
#include "engine/speed/recall.h"
#include "engine/speed/walk.h"

bool recalls_at_once;

bool can_be_quick(void)
{
    return executing && !is_watched && !literal;
}

enum flow run_block_quickly(void)
{
    token = record_before_prog();
    const enum flow flow = quick_interp_block();

    go_to(token);
    return flow;
}

/* The first time, it declines. The second time it makes the notes, and after that the quick copy
 * has no need to come here. */
bool recall_exp(struct value *value)
{
    if (!can_be_quick())
        return false;
    token = record_before_prog();

    struct token *const first = token + 1;
    if (!first->note.was_evaluated && !recalls_at_once) {
        first->note.was_evaluated = true;
        return false;
    }
    if (first->note.way == NULL)
        note_ways(first);
    *value = quick_expression();
    go_to(token);
    return true;
}

struct value eval_exp_carefully(void)
{
    go_to(token);
    return eval_exp();
}

struct value eval_item_carefully(void)
{
    go_to(token);
    return eval_item();
}
