#include "engine/prescan/recovery.h"
#include "engine/queries/queries.h"
#include "engine/tokens/cursor.h"

enum { LONGEST_HEADING = 2000 /* tokens; looking further could make the search quadratic */ };

bool starts_definition(struct token *name)
{
    struct token *const open = token_after(name), *word = open;

    if (name->code != NAME || open->code != '(')
        return false;
    while (word != partner_of(open) && word->code != ';' && word->category != BLOCK &&
           word->code != FINISHED && word - name < LONGEST_HEADING)
        word = token_after(word);
    return word == partner_of(open) && token_after(word)->code == '{';
}

static const struct token *first_on_line(const struct token *word)
{
    for (int i = 0; i < LONGEST_HEADING && !starts_line(word); i++)
        word--;
    return word;
}

static int indentation_at(const struct token *word)
{
    return position_of(span_of(first_on_line(word))).column;
}

/* The first block whose closing brace is further left than the line that opened it. */
static const struct token *likely_unclosed(struct token *open, const struct token *end)
{
    LIST_OF(const struct token *) opened = {0};

    APPEND(opened, open);
    for (const struct token *word = open + 1; word <= end; word++) {
        if (word->code == '{')
            APPEND(opened, word);
        if (word->code != '}')
            continue;
        if (starts_line(word) &&
            indentation_at(word) < indentation_at(opened.items[opened.count - 1]))
            break;
        opened.count--;
    }
    return opened.items[opened.count - 1];
}

/* The last token before the first thing that looks like the next function. */
static struct token *before_next_function(struct token *open, struct token *last)
{
    for (struct token *word = open + 1; word < last; word++) {
        if (word->code != NAME || word[1].code != '(')
            continue;
        struct token *first = word;
        while (first[-1].code == NAME || first[-1].code == '*' ||
               (first[-1].code >= VOID && first[-1].code <= INLINE))
            first--;
        if ((first < word || position_of(span_of(word)).column == 1) && starts_line(first) &&
            starts_definition(word))
            return first - 1;
    }
    return last;
}

struct token *guess_end_of_body(struct token *open, struct token *last)
{
    struct token *const end = before_next_function(open, last);

    if (last->code != BAD) { /* an unclosed comment or string explains it */
        const struct token *const unclosed = likely_unclosed(open, end);

        attach_note(end, end == last ? "the file ends here; is it cut off?"
                                     : "the function seems to end here");
        report(UNBAL_BRACES, unclosed, "this { is never closed");
        spoil_line(unclosed);
    }
    return end;
}

bool is_ever_closed(struct token *open)
{
    for (struct token *word = open; partner_of(open) == NOTHING && word->code != FINISHED;)
        word = token_after(word);
    return partner_of(open) != NOTHING;
}

struct token *find_unopened_end(struct token *heading_end)
{
    int depth = 0;

    for (struct token *word = token_after(heading_end); word->code != FINISHED;
         word = token_after(word)) {
        if (depth == 0 && starts_definition(word))
            return NULL;
        depth += (word->code == '{') - (word->code == '}');
        if (depth < 0)
            return word;
    }
    return NULL;
}
