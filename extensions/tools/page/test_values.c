#include "engine/queries/queries.h"
#include "tools/page/recorders.h"
#include "tools/trace/event_text.h"

enum { LONGEST_TEXT = 100 };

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
    size_t ended_count;   /* the last whole expression's operands lie from `count` to here */
    struct operand unary; /* the last result of eval_exp4() */
} evaluation;

void reset_test_values(void)
{
    evaluation = (struct evaluation){0};
}

/* !a and (a < b) are parts of the test, and keep their own operands. */
static bool is_part_of_test(struct operand whole, size_t inner_count)
{
    return whole.first->code == '!' ||
           (whole.first->code == '(' && whole.first->note.action == ACT_NONE &&
            partner_of(whole.first) == whole.last && inner_count > 1);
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
    const struct operand whole = {start.first, event->at - 1, event->value};
    bool is_operand = false;
    if (strcmp(routine, "eval_exp4") == 0) {
        evaluation.unary = whole;
        is_operand = !is_part_of_test(whole, evaluation.operands.count - start.operands);
    } else if (strcmp(routine, "eval_exp2") == 0) {
        is_operand = whole.first != evaluation.unary.first || whole.last != evaluation.unary.last;
    } else if (strcmp(routine, "eval_exp") == 0) {
        evaluation.ended_count = evaluation.operands.count;
        evaluation.operands.count = start.operands;
    }
    if (is_operand) {
        evaluation.operands.count = start.operands;
        APPEND(evaluation.operands, whole);
    }
}

/* NULL and the names of an enum say more than their values. */
static const char *operand_text(const struct operand *operand)
{
    const struct token *const first = operand->first;

    if (operand->value.type == NULL)
        return text_between(first, operand->last);
    if (first == operand->last && first->note.action == ACT_CONSTANT)
        return first->code == NAME ? written_text(first, first) : spelling(first);
    return drawn_text(operand->value);
}

/* An operand that && or || passed over has no value, and stays as it was written. */
const char *test_values(const struct token *first, const struct token *last, struct value result)
{
    size_t next = evaluation.operands.count;
    struct text text = {0};

    for (const struct token *word = first; word <= last; word++) {
        if (word > first && word->text > word[-1].end)
            add_char(&text, ' ');
        if (word->level == LEVEL_ASSIGN || text.length > LONGEST_TEXT) {
            free_text(&text);
            return drawn_text(result);
        }
        if (next < evaluation.ended_count && evaluation.operands.items[next].first == word) {
            add_string(&text, operand_text(&evaluation.operands.items[next]));
            word = evaluation.operands.items[next++].last;
        } else {
            add_string(&text, spelling(word));
        }
    }

    const char *const values = said(&text);
    return strcmp(values, written_text(first, last)) != 0 ? values : NULL;
}
