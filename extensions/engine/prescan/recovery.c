#include "engine/prescan/recovery.h"

#include "base/preprocessor/preprocessor.h"
#include "engine/dialects/dialects.h"
#include "engine/prescan/declarations.h"
#include "engine/prescan/nesting.h"
#include "engine/queries/queries.h"
#include "engine/tokens/cursor.h"

size_t skipped_words;

bool try_reading(void (*read)(void *), void *what)
{
    const struct context saved = context;
    const struct depths saved_depths = depths;
    const size_t saved_top = lvartos;

    if (attempt(read, what))
        return true;
    executing = false;
    if (stopping)
        stop(exit_status);

    const struct context failed = context;
    context = saved;
    context.depth = failed.depth;
    context.header = failed.header;
    depths = saved_depths;
    lvartos = saved_top;
    while (tok == FINISHED)
        putback();
    return false;
}

void close_scopes_to(int depth)
{
    while (context.depth > depth)
        close_scope();
}

bool is_at_end_of_body(void)
{
    return context.function != NULL && context.function->note.end != NULL &&
           token >= context.function->note.end;
}

static bool can_read_on(void)
{
    return !is_at_end_of_body() && peek()->code != FINISHED;
}

/* A name in what is skipped may have been meant to be declared there. */
static void excuse(const struct token *word)
{
    const bool member = word[-1].code == '.' || word[-1].code == ARROW;

    skipped_words++;
    if (word->code == NAME && !member && word->name->meaning == NULL &&
        internal_func(word->name->text) == NULL)
        add_symbol(SYMBOL_BAD, word->name, word);
    else if (word->code == NAME && word->name->external != NULL &&
             word->name->external->function != NULL)
        word->name->external->function->note.has_errors |= context.function == NULL;
}

static bool starts_statement(const struct token *word)
{
    return starts_line(word) && ((word->code >= IF && word->code <= GOTO && word->code != ELSE) ||
                                 (word->code >= VOID && word->code <= STATIC_ASSERT));
}

/* An unclosed string has taken the rest of its line, the semicolon included. */
static bool ends_in_open_quote(void)
{
    return tok == BAD && token_type == STRING && starts_line(peek());
}

bool skip_statement(struct token *before)
{
    const struct token *const failed = token;
    int depth = 0;

    for (go_to(before); can_read_on();) {
        const struct token *const next = peek();
        const bool outside = depth <= 0 && token >= failed;

        if (outside && (next->code == '}' || (token > before && starts_statement(next))))
            break;
        if (outside && next->code == '{' && (tok == ')' || tok == ELSE || token == before + 1))
            return true;
        get_token();
        excuse(token);
        depth += (tok == '{') - (tok == '}');
        if (depth <= 0 && token >= failed && (tok == ';' || ends_in_open_quote()))
            break;
    }
    return false;
}

bool check_part(void (*read)(void *), void *what)
{
    struct token *const before = token;
    const int depth = context.depth;

    if (try_reading(read, what))
        return true;
    close_scopes_to(depth);
    skip_statement(before);
    if (token == before && peek()->code != '}' && peek()->code != FINISHED)
        get_token();
    return false;
}

void skip_header(struct token *keyword)
{
    const struct token *const failed = token;
    int depth = 0;

    for (go_to(keyword); can_read_on();) {
        const struct token *const next = peek();

        if (token >= failed &&
            (next->category == BLOCK || (next->code == ';' && keyword->code != FOR) ||
             (token > keyword && starts_line(next) && (tok == ')' || starts_statement(next)))))
            return;
        get_token();
        excuse(token);
        depth += (tok == '(') - (tok == ')');
        if (tok == ')' && depth <= 0 && token >= failed)
            return;
    }
}

static bool is_in_first_column(const struct token *word)
{
    return starts_line(word) && position_of(span_of(word)).column == 1;
}

bool leads_to_old_style_body(void)
{
    enum { FURTHEST = 100 };
    struct token *word = token;

    while (word - token < FURTHEST && word->code != '{' && word->code != '(' &&
           word->code != FINISHED)
        word = token_after(word);
    return word->code == '{' && word[-1].code == ';';
}

/* Statements left outside by an early } are skipped up to the next thing at the margin. */
static void skip_declaration(struct token *before)
{
    const struct token *const failed = token;
    const bool stray = !starts_declaration(before + 1) && !starts_definition(before + 1);
    int depth = 0;

    for (go_to(before); peek()->code != FINISHED;) {
        get_token();
        if (depth <= 0)
            excuse(token);
        depth += (tok == '{') - (tok == '}');
        if (depth > 0 || token < failed || (tok != ';' && tok != '}' && !ends_in_open_quote()))
            continue;
        if (tok == ';' && !stray && leads_to_old_style_body())
            continue;
        if (stray ? depth < 0 || (is_in_first_column(peek()) && peek()->code != '}')
                  : tok != '}' || starts_line(peek()))
            return;
    }
}

static void read_top_level(void *read)
{
    (*(void (**)(void))read)();
}

void attempt_declaration(void (*read)(void))
{
    struct token *const before = token;

    if (try_reading(read_top_level, &read))
        return;
    close_scopes_to(FILE_SCOPE);
    skip_declaration(before);
}

/* With no type before it, only a function's heading can start a declaration. */
static bool is_heading(struct token *name)
{
    struct token *const first = token_after(token_after(name));

    if (name[1].code != '(')
        return false;
    if (starts_definition(name) || starts_type(first))
        return true;
    return first->code == ')' ? name->name->meaning == NULL : starts_old_style_names(name + 1);
}

bool accept_lost_directive(struct token *first)
{
    if (first->code != NAME || first->name->meaning != NULL || !starts_line(first))
        return false;

    const int next = token_after(first)->code;
    if (is_named(first, "include") ? next != '<' && next != QUOTED
                                   : !is_named(first, "define") || next != NAME)
        return false;
    report(SYNTAX, first, say("a '#' is missing; write #%s", spelling(first)));
    names_may_be_missing = true;
    do
        get_token();
    while (peek()->code != FINISHED && !starts_line(peek()));
    return true;
}

bool accept_stray_bracket(struct token *first)
{
    if (first->code != ')' && first->code != ']')
        return false;
    go_to(first);
    report(tok == ')' ? UNBAL_PARENS : SYNTAX, token, say("this '%c' closes nothing", tok));
    return true;
}

bool blame_bare_switch(struct token *word)
{
    enum { FURTHEST = 2000 };

    for (const struct token *const last = word; last - word < FURTHEST && word[-1].length > 0;
         word--) {
        if (context.function != NULL && word == context.function->note.before_body)
            break;
        if (word->code == CASE && keyword_before(word - 1) == SWITCH) {
            if (!word->note.is_mended)
                report(BRACE_EXPECTED, word - 1, "the cases of a switch go between { and }");
            word->note.is_mended = true;
            return true;
        }
    }
    return false;
}

void refuse_stray_statement(void)
{
    struct token *const first = peek();

    if (first->code == NAME && !starts_declaration(first) && token_after(first)->code == '(' &&
        token_after(first + 1)->code == ')' && token_after(first + 2)->code == ';' &&
        is_heading(first) && !is_a_text())
        advise(first, "implicit-int",
               say("outside any function, this only declares '%s'; to call it, move it into main",
                   spelling(first)));
    if (starts_declaration(first) || (first->code == NAME && is_heading(first)))
        return;
    if (first->code == NAME && first->name->meaning == NULL &&
        (first[1].code == NAME || first[1].code == '*' || first[1].code == ';' ||
         first[1].code == ','))
        return;
    if (first->code == '*' && token_after(first)->code == NAME && is_heading(first + 1))
        return;
    if (first[-1].code == '}' && !is_in_first_column(first - 1) && blame_bare_switch(first))
        abandon();
    if (first[-1].code == ';' && first[-1].length > 0 && keyword_before(first - 2) == NAME &&
        is_named(partner_of(first - 2) - 1, "main"))
        sntx_err(SYNTAX, first - 1,
                 "this ';' makes main's heading a mere declaration; remove it, and put the "
                 "statements between { and }");
    if (first->code == RETURN)
        sntx_err(RET_NOCALL, first,
                 "this return is outside any function; is there an extra } above?");
    if (first->code == '}')
        sntx_err(UNBAL_BRACES, first, "this } closes nothing");
    if (first->code == '{')
        sntx_err(SYNTAX, first, "this block has no function heading before it");
    if (first[-1].code == '}' && !is_in_first_column(first - 1))
        attach_note(first - 1, "the function ended here; is this } one too many?");
    sntx_err(
        first[-1].code == '}' && !is_in_first_column(first - 1) ? UNBAL_BRACES : TYPE_EXPECTED,
        first,
        say("'%s' is outside any function, where only declarations can stand", spelling(first)));
}
