/* The words that C23 made keywords. Older programs use them as names, so get_token() reads each as
 * a name. It becomes a keyword only where the program neither has nor is declaring such a name. */
#include "engine/dialects/dialects.h"
#include "engine/prescan/declarations.h"
#include "engine/prescan/units.h"
#include "engine/queries/queries.h"
#include "engine/tokens/cursor.h"

/* read_word() tells those that share a code by their spelling. */
static const struct {
    const char *word;
    enum tokens code;
    bool takes_operand; /* in parentheses */
} words[] = {
    {"constexpr", INLINE, false},           {"thread_local", INLINE, false},
    {"static_assert", STATIC_ASSERT, true}, {"alignas", ALIGNAS, true},
    {"typeof_unqual", TYPEOF, true},        {"_BitInt", UNSUPPORTED, true},
    {"_Decimal32", UNSUPPORTED, false},     {"_Decimal64", UNSUPPORTED, false},
    {"_Decimal128", UNSUPPORTED, false},
};

static bool is_undeclared(const struct token *word)
{
    return word->code == NAME && word->name->meaning == NULL && !is_a_text() &&
           function_defined_as(word->name) == NULL;
}

/* Whether the parentheses hold a function's parameters, as in int alignas(int n); */
static bool opens_parameters(struct token *open)
{
    struct token *const first = token_after(open), *close = first;

    while (close != partner_of(open) && close->code != ';' && close->code != FINISHED)
        close = token_after(close);
    const int after = token_after(close)->code;
    const bool ends_prototype = after == ';' || after == ',';

    if (close == first || after == '{')
        return true;
    if (is_undeclared(first)) /* an old-style definition's names */
        return !ends_prototype && (first + 1 == close || first[1].code == ',');
    return ends_prototype &&
           (is_typedef_name(first) || (first->code >= VOID && first->code <= REGISTER));
}

/* A name that is being declared is followed by punctuation, and a keyword by more of the type. */
static bool continues_specifiers(const struct token *next)
{
    return next->code == NAME || next->code == '*' ||
           (next->code >= VOID && next->code <= INLINE && next->code != ATTRIBUTE);
}

void settle_specifier(struct token *word)
{
    for (size_t i = 0; i < COUNT_OF(words) && is_undeclared(word); i++) {
        if (*word->text != *words[i].word || !is_named(word, words[i].word))
            continue;

        struct token *const next = token_after(word);
        if (words[i].takes_operand ? next->code == '(' && !opens_parameters(next)
                                   : continues_specifiers(next))
            mend_token(word, (int)words[i].code);
    }
    if (word == token)
        go_to(word); /* so that tok agrees */
}

void settle_operand(struct token *word)
{
    if (!is_undeclared(word))
        return;
    if (is_named(word, "u8") && *word->end == '\'')
        sntx_err(MISTAKE, word, "a u8 character constant is not supported; leave out the u8");
    if (is_named(word, "alignof") && token_after(word)->code == '(') {
        mend_token(word, ALIGNOF);
        go_to(word);
    }
}
