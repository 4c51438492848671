#include "engine/tokens/extents.h"

#include "engine/tokens/cursor.h"
#include "engine/tokens/token_text.h"

enum { LONGEST_TEXT = 100 };

static bool is_opening(const struct token *word)
{
    return word->code == '(' || word->code == '[';
}

static bool is_closing(const struct token *word)
{
    return word->code == ')' || word->code == ']';
}

bool opens_call(const struct token *word)
{
    return word->code == '(' && word->note.action == ACT_NONE && word->note.call != NULL;
}

bool is_constant_of(const struct token *word, int value)
{
    return word->note.action == ACT_CONSTANT && is_integer(word->note.value.type) &&
           word->note.value.i == value;
}

/* Every text has an empty token before it and after it, and an unread one is empty too. */
static const struct token *partner_of(const struct token *bracket)
{
    const int step = is_opening(bracket) ? 1 : -1;
    int depth = step;

    while (depth != 0 && bracket[step].length > 0) {
        bracket += step;
        depth += is_opening(bracket) - is_closing(bracket);
    }
    return bracket;
}

const struct token *start_of_operand(const struct token *last)
{
    for (;;) {
        if (is_closing(last))
            last = partner_of(last);
        if (last->code == '[' || opens_call(last) || last->code == INC || last->code == DEC)
            last--;
        else if (last->code == NAME && (last[-1].code == '.' || last[-1].code == ARROW))
            last -= 2;
        else
            return last;
    }
}

/* The last token of the operand of a unary operator. */
static const struct token *end_of_operand(const struct token *last)
{
    do
        last++;
    while (last->category == DELIMITER && last->code != '(' && last->length > 0);
    for (;;) {
        if (is_opening(last))
            last = partner_of(last);
        if (last[1].level != LEVEL_POSTFIX)
            return last;
        last += last[1].code == '.' || last[1].code == ARROW ? 2 : 1;
    }
}

void find_ends(const struct token *at, const struct token **first, const struct token **last)
{
    *first = *last = at;
    if (opens_call(at))
        *first = *last = at - 1;
    if (at->note.action != ACT_FETCH && at->note.action != ACT_ADDRESS)
        return;
    if (at->code == '*') {
        *last = end_of_operand(at);
    } else {
        *first = start_of_operand(at - 1);
        *last = at->code == '[' ? partner_of(at) : at + 1;
    }
}

struct span extent_of(const struct token *at)
{
    const struct token *first = NULL, *last = NULL;

    if (at == NULL)
        return (struct span){0};
    find_ends(at, &first, &last);
    struct span span = span_of(first);
    const struct span end = span_of(last);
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
    const char *const result =
        say("%.*s%s", LONGEST_TEXT, string_of(&text), text.length > LONGEST_TEXT ? "..." : "");
    free_text(&text);
    return result;
}

const char *designated_text(const struct token *at)
{
    const struct token *first = NULL, *last = NULL;

    find_ends(at, &first, &last);
    return text_between(first, last);
}
