#include "engine/queries/queries.h"

enum { LONGEST_TEXT = 100 };

const struct token *name_of_call(const struct token *call)
{
    return call != NULL && is_call(call) ? last_of(left_of(call)) : call;
}

struct span extent_of(const struct token *at)
{
    if (at == NULL || !is_designator(at))
        return span_of(name_of_call(at));

    struct span span = span_of(first_of(at));
    const struct span end = span_of(last_of(at));
    if (end.file == span.file && end.offset > span.offset)
        span.length = end.offset + end.length - span.offset;
    return span;
}

const char *text_between(const struct token *first, const struct token *last)
{
    struct text text = {0};

    for (const struct token *word = first; word <= last && text.length <= LONGEST_TEXT; word++) {
        if (word > first && word->text > word[-1].end)
            add_char(&text, ' ');
        add_string(&text, spelling(word));
    }
    if (text.length > LONGEST_TEXT) {
        cut_text(&text, LONGEST_TEXT);
        add_string(&text, "...");
    }
    return said(&text);
}

const char *text_of(const struct token *operand)
{
    return is_operand(operand) ? text_between(first_of(operand), last_of(operand))
                               : spelling(operand);
}
