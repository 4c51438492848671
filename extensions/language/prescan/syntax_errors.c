#include "language/prescan/syntax_errors.h"

#include "language/errors.h"
#include "language/prescan/scopes.h"
#include "language/text/names.h"
#include "language/text/scanner.h"

static const char *found(void)
{
    if (tok == FINISHED)
        return "the end of the file";
    return tok == EOL ? "the end of the line" : say("'%s'", spelling(token));
}

/* Gives up the statement, with the cursor before the token that did not fit. */
static _Noreturn void fail(enum error_msg error, const struct token *at, const char *detail)
{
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

static void missing_semicolon(void)
{
    if (tok == ')' || tok == ']')
        fail(tok == ')' ? UNBAL_PARENS : SYNTAX, token, say("this %s closes nothing", found()));

    const bool reads_on = starts_line(token) || tok == '}' || tok == FINISHED;
    const char *const detail = tok == FINISHED ? "the file ends here; is it cut off?" : NULL;
    if (!reads_on || tok == '{')
        fail(SEMI_EXPECTED, token - 1, tok == '{' ? NULL : say("before %s", found()));
    report(SEMI_EXPECTED, token - 1, detail);
    putback();
}

void missing(int code)
{
    if (follows_unknown_word()) {
        putback();
        abandon();
    }
    switch (code) {
    case ';':
        missing_semicolon();
        return;
    case '(':
    case ')':
        fail(PAREN_EXPECTED, token - 1, say("'%c' is missing before %s", code, found()));
    case ':':
        fail(COLON_EXPECTED, token - 1, say("before %s", found()));
    case '=':
        fail(EQUALS_EXPECTED, token - 1, say("before %s", found()));
    case WHILE:
        fail(WHILE_EXPECTED, token - 1, "a do loop ends with while (condition);");
    case '}':
        fail(UNBAL_BRACES, token, say("'}' is missing before %s", found()));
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
    if (tok == ':' && token[-1].code == '?')
        fail(NO_EXP, token - 1, "gcc's ?: with no middle operand is not supported");
    if (token_type == KEYWORD && !starts_line(token))
        fail(SYNTAX, token, say("%s cannot be part of an expression", found()));
    fail(NO_EXP, token - 1, say("a value is missing before %s", found()));
}
