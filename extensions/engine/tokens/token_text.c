#include "base/preprocessor/preprocessor.h"
#include "engine/tokens/cursor.h"

enum { LONGEST_SPELLING = 60 };

const char *spelling(const struct token *word)
{
    if (is_named(word, "__null"))
        return "NULL"; /* which is what was written */
    if (word->length > LONGEST_SPELLING)
        return say("%.*s...", LONGEST_SPELLING, word->text);
    return say("%.*s", (int)word->length, word->text);
}

const char *code_spelling(int code)
{
    if (code >= FIRST_KEYWORD)
        return keyword_spelling(code);
    return code >= LE ? delimiter_spelling(code) : say("%c", code);
}

struct span span_of(const struct token *word)
{
    return word != NULL ? span_in_source(offset_in_buffer(word), word->length) : (struct span){0};
}

int line_of(const struct token *word)
{
    return position_of(span_of(word)).line;
}

bool starts_line(const struct token *word)
{
    return word[-1].length == 0 || word[-1].code == EOL ||
           memchr(word[-1].end, '\n', (size_t)(word->text - word[-1].end)) != NULL;
}

size_t offset_in_buffer(const struct token *word)
{
    return word->text != NULL ? (size_t)(word->text - p_buf) : 0;
}

bool is_named(const struct token *word, const char *text)
{
    return word->code == NAME && strcmp(word->name->text, text) == 0;
}
