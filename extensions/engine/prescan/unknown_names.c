#include "base/host/messages.h"
#include "base/preprocessor/preprocessor.h"
#include "engine/dialects/dialects.h"
#include "engine/prescan/recovery.h"
#include "engine/prescan/scopes.h"
#include "engine/prescan/units.h"
#include "engine/tokens/cursor.h"
#include "library/library.h"

static void consider_symbols(struct guess *guess, bool types)
{
    enum { MOST_CONSIDERED = 5000 }; /* the nearest; a huge file must not make errors slow */
    const struct symbol *symbol = latest_symbol();

    for (int i = 0; symbol != NULL && i < MOST_CONSIDERED; symbol = symbol->previous, i++) {
        if (symbol->kind < SYMBOL_TAG && (symbol->kind == SYMBOL_TYPEDEF) == types)
            consider(guess, symbol->name->text);
    }
}

/* Reports a name that is known, but not here. False for any other. */
static bool explain_absence(struct token *word)
{
    const struct name *const name = word->name;
    const char *const header = header_defining(name->text);

    if (dialect->words[LIBRARY_NAMES] != NULL &&
        (internal_func(name->text) != NULL ||
         is_among(" cin cout cerr endl end bool true false ", name->text)))
        refuse_word(word, LIBRARY_NAMES);
    else if (is_named(word, "string") && !cplusplus && allows(FEATURE_PREPROCESSOR))
        report(MISTAKE, word,
               "C has no type 'string'; use char * or an array of char, or for CS50's, add "
               "#include <cs50.h>");
    else if (is_among(" class template namespace new delete string vector try throw setw "
                      "setprecision fixed ",
                      name->text))
        report(MISTAKE, word, say("'%s' is C++ beyond Mini C++, and is not supported", name->text));
    else if (is_among(" asm __asm __asm__ alloca fork ", name->text))
        report(MISTAKE, word, say("'%s' is not supported", name->text));
    else if (header != NULL && allows(FEATURE_PREPROCESSOR))
        report(MISTAKE, word, say("'%s' is not declared; add #include <%s>", name->text, header));
    else
        return false;
    return true;
}

/* Within a function a name is reported once, whichever blocks it is used in. After a broken # line
 * it is not reported at all, since that line may have been meant to declare it. */
static bool is_news(struct token *word)
{
    const bool news = context.function == NULL || word->name->seen_by != context.function;

    word->name->seen_by = context.function;
    add_symbol(SYMBOL_BAD, word->name, word);
    return news && !(names_may_be_missing && error_count > 0);
}

struct value unknown_name(struct token *word)
{
    static const char *const keywords[] = {"if",     "else",  "for",      "while",  "do", "switch",
                                           "return", "break", "continue", "sizeof", NULL};
    const bool called = token_after(word)->code == '(';
    const struct symbol *const later = word->name->meaning;
    struct guess guess = no_guess(word->name->text);

    if (called)
        note_need(word->name);
    if (!is_news(word) || explain_absence(word))
        return bad_operand(word);
    consider_symbols(&guess, false);
    for (size_t i = 0; called && internal_func_name(i) != NULL; i++) {
        if (library_has(internal_func_name(i)))
            consider(&guess, internal_func_name(i));
    }
    if (word->note.opens != OPENS_NOTHING)
        consider_words(&guess, keywords);
    if (later != NULL)
        attach_note(later->declared, "it is declared only later, here");
    else
        point_to_other_files(word->name);
    report(
        called ? FUNC_UNDEF : NOT_VAR, word,
        say("'%s' is not declared%s", word->name->text, later != NULL ? "" : suggestion(&guess)));
    return bad_operand(word);
}

struct value unknown_member(struct token *word, const struct type *record)
{
    struct guess guess = no_guess(word->name->text);

    if (record->record->has_errors)
        return bad_operand(word);
    for (const struct member *each = record->record->members; each != NULL; each = each->next) {
        if (each->name != NULL)
            consider(&guess, each->name->text);
    }
    return reject(word, say("'%s' has no member named '%s'%s", type_name(record->plain),
                            word->name->text, suggestion(&guess)));
}

void unknown_type(struct token *word)
{
    static const char *const keywords[] = {"int",    "char",    "void",     "long",   "short",
                                           "float",  "double",  "unsigned", "struct", "const",
                                           "static", "typedef", "return",   NULL};
    const struct symbol *const known = find_symbol(word->name);
    const struct symbol *const tag = find_tag(word->name);
    struct guess guess = no_guess(word->name->text);

    if ((known != NULL && known->kind == SYMBOL_BAD) || (known == NULL && !is_news(word)) ||
        explain_absence(word))
        return;
    consider_symbols(&guess, true);
    consider_words(&guess, keywords);
    if (tag != NULL)
        guess.text = type_name(tag->type);
    report(TYPE_EXPECTED, word, say("'%s' is not a type%s", word->name->text, suggestion(&guess)));
}
