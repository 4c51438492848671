/* Advice on bodies whose layout says one thing, and whose punctuation another. */
#include <ctype.h>
#include <string.h>

#include "advice/advisers.h"

enum { NOT_FIRST = -1, TAB_WIDTH = 8, LONGEST_GAP = 2000 /* bytes */ };

/* How far in the token stands, if it is the first of its line in the user's file. */
static int indentation_of(const struct token *word)
{
    const struct span span = span_of(word);
    const char *const text = span.file->text;
    size_t start = span.offset;
    int width = 0;

    while (start > 0 && (text[start - 1] == ' ' || text[start - 1] == '\t'))
        start--;
    if (start > 0 && text[start - 1] != '\n')
        return NOT_FIRST;
    for (; start < span.offset; start++)
        width += text[start] == '\t' ? TAB_WIDTH - width % TAB_WIDTH : 1;
    return width;
}

static bool is_written_in(const struct source_file *file, size_t start, size_t end,
                          const char *word)
{
    for (size_t at = start; at < end && at - start < LONGEST_GAP; at++) {
        size_t i = 0;
        while (word[i] != '\0' && tolower((unsigned char)file->text[at + i]) == word[i])
            i++;
        if (word[i] == '\0')
            return true;
    }
    return false;
}

bool is_written_between(const struct token *first, const struct token *last, const char *word)
{
    const struct span from = span_of(first), to = span_of(last);

    return from.file == to.file && is_written_in(from.file, from.offset, to.offset, word);
}

bool is_written_near(const struct token *place, const char *word)
{
    const struct span span = span_of(place);
    const size_t start = span.offset > LONGEST_GAP / 2 ? span.offset - LONGEST_GAP / 2 : 0;

    return is_written_in(span.file, start, span.file->length, word);
}

/* On a line of its own, or after a comment or an empty macro, the semicolon is meant. */
static bool follows_directly(const struct token *before, const struct token *semicolon)
{
    const struct span from = span_of(before), to = span_of(semicolon);
    const size_t end = from.offset + from.length;

    return from.file == to.file && !is_from_macro(before) &&
           end + strspn(from.file->text + end, " \t") == to.offset;
}

static void advise_on_empty_body(const struct construct *construct, const struct token *before,
                                 const struct token *next)
{
    const int guard = indentation_of(construct->start);
    const bool doubtful = construct->start->code == IF
                              ? next->code != ELSE
                              : next->code == '{' || (guard != NOT_FIRST && next->code != '}' &&
                                                      indentation_of(next) > guard);

    if ((doubtful || (only_counts(construct) && uses_counter(construct, next))) &&
        follows_directly(before, token))
        suggest(token, "empty-body",
                say("this ';' is the whole body of the '%s', which has no say in what follows; "
                    "remove it",
                    spelling(before->code == ELSE ? before : construct->start)));
}

/* for (...) printf("*"); printf("\n"); is right as it stands, and braces would break it. */
static bool belongs_after_loop(const struct construct *loop, const struct token *next)
{
    if (loop->start->code == IF)
        return false;
    if (next->code == NAME && next[1].code == '(' && next[2].length > 0 && next[3].code == ')' &&
        (strcmp(spelling(next + 2), "\"\\n\"") == 0 || strcmp(spelling(next + 2), "'\\n'") == 0 ||
         strcmp(spelling(next + 2), "\"\"") == 0))
        return true;
    return indentation_of(next) == NOT_FIRST && only_counts(loop) && !uses_counter(loop, next);
}

static void advise_on_indentation(const struct construct *construct, const struct token *before,
                                  struct token *next)
{
    const char *const keyword = code_spelling(before->code == ELSE ? ELSE : construct->start->code);
    const int guard = indentation_of(construct->start), following = indentation_of(next);

    if (is_from_macro(token) && is_same_place(token, next) && !is_same_place(token, before))
        suggest_for_macro(
            next, next, "multistatement-macros",
            say("only the first statement of this macro belongs to the '%s'; put braces round "
                "it",
                keyword));
    else if (guard != NOT_FIRST && !is_from_macro(token) && !is_from_macro(construct->start) &&
             (following == NOT_FIRST
                  ? line_of(next) == line_of(token) && next->code != construct->start->code
                  : following > guard && following == indentation_of(before + 1)) &&
             !is_written_between(token, next, "\n#") && !belongs_after_loop(construct, next))
        suggest(next, "misleading-indentation",
                say("this is laid out as part of the '%s' at line %d, but only one statement is; "
                    "put braces round them",
                    keyword, line_of(before)));
}

static void advise_on_else(const struct construct *inner, struct token *word)
{
    const struct construct *outer = inner->outer;

    while (outer->start->code == FOR || outer->start->code == WHILE)
        outer = outer->outer;
    if (outer->start->code != IF)
        return;

    const int indentation = indentation_of(word);
    if (indentation != NOT_FIRST && indentation == indentation_of(outer->start) &&
        indentation != indentation_of(inner->start) && inner->start[-1].code != ELSE)
        suggest(word, "dangling-else",
                say("this else belongs to the nearest if, at line %d, and not to the one it lines "
                    "up with; put braces round the inner if",
                    line_of(inner->keyword)));
}

void advise_on_layout(const struct construct *construct, struct token *before)
{
    struct token *const next = token + 1;

    if (construct->start->code == DO)
        return;
    if (next->code == ELSE && construct->start->code == IF && before->code != ELSE)
        advise_on_else(construct, next);
    if (before[1].code == ';')
        advise_on_empty_body(construct, before, next);
    else if (tok == ';' && next->code != ELSE && next->category != BLOCK && next->code != ';' &&
             next->code != CASE && next->code != DEFAULT)
        advise_on_indentation(construct, before, next);
}
