/* Advice on bodies whose layout says one thing, and whose punctuation another. */
#include "advice/advisers.h"

enum { NOT_FIRST = -1, TAB_WIDTH = 8 };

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

static bool has_directive_between(const struct token *first, const struct token *last)
{
    const struct span from = span_of(first), to = span_of(last);

    return from.file != to.file ||
           (from.offset < to.offset &&
            memchr(from.file->text + from.offset, '#', to.offset - from.offset) != NULL);
}

/* On a line of its own, or after a comment or an empty macro, the semicolon is meant. */
static bool follows_directly(const struct token *before, const struct token *semicolon)
{
    const struct span from = span_of(before), to = span_of(semicolon);
    const size_t end = from.offset + from.length;

    return from.file == to.file && !is_from_macro(before) &&
           end + strspn(from.file->text + end, " \t") == to.offset;
}

/* Whether the statement after a loop that only counts reads its counter. */
static bool uses_counter(const struct token *loop, const struct token *next)
{
    const struct token *name = next_mention(counter_of(loop));

    while (encloses(loop, name))
        name = next_mention(name);
    return encloses(next, name) &&
           (change_at(name) == NOTHING || change_at(name)->operation == '+');
}

static void advise_on_empty_body(const struct token *keyword, const struct token *body)
{
    const struct token *const statement = statement_round(keyword), *const next = body + 1;
    const int guard = indentation_of(statement);
    const bool doubtful = statement->code == IF
                              ? next->code != ELSE
                              : next->code == '{' || (guard != NOT_FIRST && next->code != '}' &&
                                                      indentation_of(next) > guard);

    if ((doubtful || uses_counter(statement, next)) && follows_directly(body - 1, body))
        suggest(body, "empty-body",
                say("this ';' is the whole body of the '%s', which has no say in what follows; "
                    "remove it",
                    spelling(keyword)));
}

/* for (...) printf("*"); printf("\n"); is right as it stands, and braces would break it. */
static bool belongs_after_loop(const struct token *loop, const struct token *next)
{
    const struct token *const call = operand_from(next), *const argument = right_of(call);
    const char *const text = string_of_literal(argument);

    if (is_call(call) && next_part(argument) == NOTHING &&
        (text != NULL ? text[strspn(text, "\n")] == '\0' : is_constant_of(argument, '\n')))
        return true;
    return indentation_of(next) == NOT_FIRST && counter_of(loop) != NOTHING &&
           !uses_counter(loop, next);
}

/* The break that ends a case, and the return that ends a function, are where they belong. */
static bool is_last_word(const struct token *statement)
{
    const struct token *const block = outer_of(statement), *const next = end_of(statement) + 1;

    if (statement->code == BREAK)
        return outer_of(block)->code == SWITCH && (is_label(next) || next == end_of(block));
    return statement->code == RETURN && outer_of(block) == NOTHING && next == end_of(block);
}

static void advise_on_indentation(const struct token *keyword, const struct token *body,
                                  const struct token *last)
{
    const struct token *const statement = statement_round(keyword), *const next = last + 1;
    const int guard = indentation_of(statement), following = indentation_of(next);

    if (is_from_macro(last) && is_same_place(last, next) && !is_same_place(last, body - 1)) {
        point_to_macro(next);
        suggest(
            next, "multistatement-macros",
            say("only the first statement of this macro belongs to the '%s'; put braces round it",
                spelling(keyword)));
    } else if (guard != NOT_FIRST && !is_from_macro(last) && !is_from_macro(statement) &&
               (following == NOT_FIRST
                    ? line_of(next) == line_of(last) && next->code != statement->code
                    : following > guard && following == indentation_of(body)) &&
               !has_directive_between(last, next) && !is_last_word(next) &&
               !(statement->code != IF && belongs_after_loop(statement, next))) {
        suggest(next, "misleading-indentation",
                say("this is laid out as part of the '%s' at line %d, but only one statement is; "
                    "put braces round them, or move it left",
                    spelling(keyword), line_of(body - 1)));
    }
}

static void advise_on_else(const struct token *keyword, const struct token *word)
{
    const struct token *const inner = statement_round(keyword), *outer = outer_of(inner);

    while (outer->code == FOR || outer->code == WHILE)
        outer = outer_of(outer);
    if (outer->code == IF && indentation_of(word) != NOT_FIRST &&
        indentation_of(word) == indentation_of(outer) &&
        indentation_of(word) != indentation_of(inner))
        suggest(word, "dangling-else",
                say("this else belongs to the nearest if, at line %d, and not to the one it lines "
                    "up with; put braces round the inner if",
                    line_of(keyword)));
}

void advise_on_layout(const struct token *keyword)
{
    if (statement_round(keyword)->code == DO ||
        (keyword->code == ELSE && body_of(keyword)->code == IF))
        return;

    const struct token *const body = body_of(keyword), *const last = end_of_body(keyword),
                              *const next = last + 1;
    if (keyword->code == IF && else_of(keyword) != NOTHING)
        advise_on_else(keyword, next);
    if (body->code == ';')
        advise_on_empty_body(keyword, body);
    else if (last->code == ';' && is_statement(next) && next->code != '{' && next->code != ';' &&
             next->code != CASE && next->code != DEFAULT)
        advise_on_indentation(keyword, body, last);
}
