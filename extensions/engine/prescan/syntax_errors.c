#include "base/lexicon/characters.h"
#include "engine/prescan/rules.h"
#include "engine/prescan/scopes.h"
#include "engine/queries/queries.h"
#include "engine/tokens/cursor.h"

static const char *found(void)
{
    if (tok == FINISHED)
        return "the end of the file";
    return tok == EOL ? "the end of the line" : say("'%s'", spelling(token));
}

/* The ; of `#define N 10;` or the = of `#define N = 10`. */
static bool is_slip_in_macro(const struct token *word)
{
    if ((word->code != ';' && word->code != '=') || word->length == 0)
        return false;

    const struct span written = span_of(word);
    return is_letter(written.file->text[written.offset]);
}

/* Gives up the statement, with the cursor before the token that did not fit. */
static _Noreturn void fail(enum error_msg error, const struct token *at, const char *detail)
{
    const struct token *const slip = is_slip_in_macro(token)       ? token
                                     : is_slip_in_macro(token - 1) ? token - 1
                                                                   : NULL;

    if (slip != NULL) {
        const struct span name = span_of(slip);
        attach_note(slip,
                    say("the '%c' comes from the macro '%.*s'; #define NAME VALUE takes no = or ;",
                        slip->code, (int)name.length, name.file->text + name.offset));
    }
    /* Recovery must not take that semicolon for the end of the statement. */
    if (slip == token && peek()->category == DELIMITER && peek()->code != FINISHED)
        get_token();
    else
        putback();
    sntx_err(error, at, detail);
}

/* An unknown word earlier in the statement has been reported, and may be why it makes no sense. */
static bool follows_unknown_word(void)
{
    enum { FURTHEST = 50 };
    const struct token *word = token - 1;

    if (starts_line(token) && tok != '{')
        return false;
    for (int i = 0;
         i < FURTHEST && word->code != ';' && word->code != EOL && word->category != BLOCK;
         i++, word--) {
        const struct symbol *const symbol = word->code == NAME ? word->name->meaning : NULL;
        if (symbol != NULL && symbol->kind == SYMBOL_BAD)
            return true;
    }
    return false;
}

static _Noreturn void unexpected_brace(void)
{
    if (token[-1].code == NAME && context.function == NULL)
        fail(PAREN_EXPECTED, token - 1, "a function needs ( ) after its name");
    if (keyword_before(token - 1) == ELSE)
        fail(SYNTAX, token - 1, "else takes no condition; did you mean else if?");
    fail(SEMI_EXPECTED, token - 1, NULL);
}

static void missing_semicolon(void)
{
    if (tok == ')' && is_in_header_of(FOR))
        fail(SEMI_EXPECTED, token - 1, "a for has three parts, with two semicolons between them");
    if (tok == '{')
        unexpected_brace();
    if (tok == ')' || tok == ']')
        fail(tok == ')' ? UNBAL_PARENS : SYNTAX, token, say("this %s closes nothing", found()));

    const bool reads_on = starts_line(token) || tok == '}' || tok == FINISHED;
    const char *const detail = tok == FINISHED ? "the file ends here; is it cut off?" : NULL;
    if (!reads_on)
        fail(SEMI_EXPECTED, token - 1, say("before %s", found()));
    report(SEMI_EXPECTED, token - 1, detail);
    putback();
}

/* Where a list could go on, what was found may be its next item. */
static const char *or_comma(void)
{
    const bool item = token_type == IDENTIFIER || token_type == NUMBER || token_type == STRING;

    return (item && !starts_line(token)) || (tok == '{' && token[-1].code == '}')
               ? "; or is it a comma that is missing?"
               : "";
}

static void give_up_after_unknown_word(void)
{
    if (follows_unknown_word()) {
        putback();
        abandon();
    }
}

void missing(int code)
{
    give_up_after_unknown_word();
    switch (code) {
    case ';':
        missing_semicolon();
        return;
    case '(':
    case ')':
        fail(PAREN_EXPECTED, token - 1,
             say("'%c' is missing before %s%s", code, found(), code == ')' ? or_comma() : ""));
    case ':':
        fail(COLON_EXPECTED, token - 1, say("before %s", found()));
    case '=':
        fail(EQUALS_EXPECTED, token - 1, say("before %s", found()));
    case WHILE:
        fail(WHILE_EXPECTED, token - 1, "a do loop ends with while (condition);");
    case '}':
        fail(UNBAL_BRACES, token, say("'}' is missing before %s%s", found(), or_comma()));
    case NAME:
        fail(SYNTAX, token,
             token_type == KEYWORD ? say("%s is a keyword, and cannot be a name", found())
                                   : say("a name is missing before %s", found()));
    case EOL:
        fail(tok == ')' ? UNBAL_PARENS : SYNTAX, token,
             say("the line should end before %s", found()));
    default:
        fail(SYNTAX, token, say("'%s' is missing before %s", code_spelling(code), found()));
    }
}

void missing_expression(void)
{
    const int keyword = token[-1].code == ELSE ? ELSE : keyword_before(token - 1);

    if (tok == '}' && keyword >= IF && keyword <= WHILE)
        fail(SYNTAX, token - 1,
             say("this %s has no statement; put one after it, or take it out",
                 code_spelling(keyword)));
    if (token_type == KEYWORD && !starts_line(token)) {
        give_up_after_unknown_word();
        fail(SYNTAX, token, say("%s cannot be part of an expression", found()));
    }
    if (token->note.opens == OPENS_EXPRESSION && starts_line(token) && tok != '}' &&
        tok != FINISHED)
        fail(SYNTAX, token, say("a statement cannot start with %s", found()));
    fail(NO_EXP, token - 1, say("a value is missing before %s", found()));
}
