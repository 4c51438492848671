#include "advice/repairs/repairs.h"
#include "base/preprocessor/directives.h"

enum { TAB_COLUMNS = 4, LONGEST_SHOWN = 30 };

struct draft draft;

static int indentation_of_line(int line)
{
    const char *p = draft.file->text + span_of_line(draft.file, line).offset;
    int column = 0;

    for (; *p == ' ' || *p == '\t'; p++)
        column += *p == '\t' ? TAB_COLUMNS - column % TAB_COLUMNS : 1;
    return column;
}

static void add_to_draft(const struct pp_token *read)
{
    const struct span span = span_of_word(read);
    const struct word *const before = &draft.words.items[draft.words.count - 1];
    struct word word = {span.offset, span.length, .line = line_at(draft.file, span.offset)};

    word.kind = read->kind == PP_OTHER                             ? PUNCTUATION_MARK
                : read->kind == PP_NAME || read->kind == PP_NUMBER ? NAME_OR_NUMBER
                                                                   : QUOTED_TEXT;
    if (word.kind == PUNCTUATION_MARK && read->length == 1)
        word.mark = *read->text;
    word.is_aside = word_is(read, "case") || word_is(read, "default") || word_is(read, "else");
    word.starts_line = word.line != before->line;
    word.indentation = word.starts_line ? indentation_of_line(word.line) : before->indentation;
    APPEND(draft.words, word);
}

void read_draft(const struct source_file *file)
{
    const struct input *const input = new_input(file);
    const char *cursor = input->text;
    bool in_directive = false;

    draft = (struct draft){.file = file};
    reset_work();
    APPEND(draft.words, (struct word){0});
    for (struct pp_token word; (word = read_word(input, &cursor, false)).kind != PP_END;) {
        in_directive = word.starts_line ? word_is(&word, "#") : in_directive;
        if (!in_directive)
            add_to_draft(&word);
    }
    APPEND(
        draft.words,
        ((struct word){.offset = file->length, .line = line_count(file) + 1, .starts_line = true}));
    draft.first = draft.words.items + 1;
    draft.last = draft.words.items + draft.words.count - 2;
}

const struct word *word_near(size_t offset)
{
    const struct word *word = draft.first;

    while (word < draft.last && word->offset + word->length <= offset)
        word++;
    return word;
}

const char *text_of_word(const struct word *word)
{
    if (word->kind == QUOTED_TEXT && word->length > LONGEST_SHOWN)
        return "\"...\"";
    return say("%.*s", (int)word->length, draft.file->text + word->offset);
}

bool is_one_of(const struct word *word, const char *words)
{
    return word->kind != QUOTED_TEXT && is_among(words, text_of_word(word));
}

static char closing_mark(char open)
{
    return (char)(open == '(' ? ')' : open == '[' ? ']' : '}');
}

const struct word *closer_of(const struct word *open)
{
    int depth = 0;

    for (const struct word *word = open; word->line == open->line; word++) {
        depth += (word->mark == open->mark) - (word->mark == closing_mark(open->mark));
        if (depth == 0)
            return word;
    }
    return NULL;
}

int surplus_of(char open)
{
    int surplus = 0;

    for (const struct word *word = draft.first; word <= draft.last; word++)
        surplus += (word->mark == open) - (word->mark == closing_mark(open));
    return surplus;
}
