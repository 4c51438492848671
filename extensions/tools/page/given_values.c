#include "engine/queries/queries.h"
#include "tools/page/recorders.h"

struct operand {
    const struct token *first, *last;
    struct value value;
};

struct entry {
    const struct token *first;
    size_t operands; /* how many there were by then */
};

static struct evaluation {
    LIST_OF(struct operand) operands;
    LIST_OF(struct entry) open;
    size_t ended_count; /* those of the last expression or call to end lie from `count` to here */
} evaluation;

void reset_operands(void)
{
    evaluation = (struct evaluation){0};
}

static bool is_rung(const char *routine)
{
    return strcmp(routine, "atom") == 0 || (strncmp(routine, "eval_exp", strlen("eval_exp")) == 0 &&
                                            strcmp(routine, "eval_exp") != 0);
}

void follow_operands(const char *routine, const struct event *event)
{
    if (event->kind == EVENT_ENTER) {
        APPEND(evaluation.open, ((struct entry){event->at, evaluation.operands.count}));
        return;
    }
    if (evaluation.open.count == 0)
        return;

    const struct entry start = evaluation.open.items[--evaluation.open.count];
    if (is_rung(routine)) {
        APPEND(evaluation.operands, ((struct operand){start.first, event->at - 1, event->value}));
    } else {
        evaluation.ended_count = evaluation.operands.count;
        evaluation.operands.count = start.operands;
    }
}

struct value value_given_by(const struct token *operand)
{
    for (size_t i = evaluation.operands.count; i < evaluation.ended_count; i++) {
        const struct operand *const each = &evaluation.operands.items[i];

        if (each->first == outer_first(operand) && each->last == outer_last(operand))
            return each->value;
    }
    return (struct value){0};
}
