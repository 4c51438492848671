#include "engine/queries/outline.h"

bool is_statement(const struct token *word)
{
    return outline_of(word)->statement_end != 0;
}

bool is_label(const struct token *statement)
{
    return end_of(statement)->code == ':';
}

static bool tests_last(const struct token *statement)
{
    return statement->code == DO;
}

bool is_loop(const struct token *statement)
{
    return statement->code == WHILE || statement->code == FOR || tests_last(statement);
}

struct token *end_of(const struct token *statement)
{
    return &token_records[outline_of(statement)->statement_end];
}

bool encloses(const struct token *statement, const struct token *word)
{
    return word != NOTHING && statement <= word && word <= end_of(statement);
}

struct token *outer_of(const struct token *statement)
{
    return &token_records[outline_of(statement)->statement];
}

const struct token *statement_round(const struct token *word)
{
    return is_statement(word) ? word : outer_of(word);
}

const struct token *loop_round(const struct token *word)
{
    do
        word = outer_of(word);
    while (word != NOTHING && !is_loop(word));
    return word;
}

/* func_table is in the order of the text. */
const struct function *function_round(const struct token *word)
{
    for (size_t low = 0, high = func_table.count; low < high;) {
        const size_t middle = (low + high) / 2;

        if (word < func_table.items[middle]->note.start)
            high = middle;
        else if (word > func_table.items[middle]->note.end)
            low = middle + 1;
        else
            return func_table.items[middle];
    }
    return NULL;
}

const struct token *statement_before(const struct token *statement)
{
    const struct token *const block = outer_of(statement);
    const struct token *before = block->code == '{' ? statement_round(statement - 1) : block;

    while (before > block && outer_of(before) != block)
        before = outer_of(before);
    return before > block ? before : NOTHING;
}

struct token *test_of(const struct token *keyword)
{
    if (tests_last(keyword))
        keyword = end_of_body(keyword) + 1;
    return &token_records[outline_of(keyword)->test];
}

const struct token *body_of(const struct token *keyword)
{
    return (tests_last(keyword) || keyword->code == ELSE ? keyword : partner_of(keyword + 1)) + 1;
}

const struct token *end_of_body(const struct token *keyword)
{
    return (body_of(keyword) - 1)->note.body_end;
}

/* An else after the end of the whole statement is another if's. */
const struct token *else_of(const struct token *keyword)
{
    const struct token *const next = end_of_body(keyword) + 1;

    return encloses(statement_round(keyword), next) && next->code == ELSE ? next : NOTHING;
}

const struct token *next_arm(const struct token *keyword)
{
    const struct token *const word = else_of(keyword);

    return word != NOTHING && body_of(word)->code == IF ? body_of(word) : NOTHING;
}

struct token *step_of(const struct token *keyword)
{
    return keyword->code == FOR ? operand_to(partner_of(keyword + 1) - 1) : NOTHING;
}

int keyword_before(const struct token *close)
{
    return close->code == ')' && partner_of(close) != NOTHING ? (partner_of(close) - 1)->code
                                                              : UNREAD;
}
