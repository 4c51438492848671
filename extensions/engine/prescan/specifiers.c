/* The words that open a declaration: static const unsigned long, struct point, size_t. */
#include "engine/dialects/dialects.h"
#include "engine/prescan/declarations.h"
#include "engine/prescan/nesting.h"
#include "engine/prescan/recovery.h"
#include "engine/prescan/rules.h"
#include "engine/tokens/cursor.h"

enum { LARGEST_ALIGNMENT = 1 << 20 };

/* How often each basic word has been seen. */
struct words {
    int count[UNSIGNED - VOID + 1];
    int total;
    const struct type *named; /* by a typedef, a tag or typeof */
    unsigned qualifiers;
    const struct token *restricted;
    bool aligned;
};

bool is_typedef_name(const struct token *word)
{
    const struct symbol *const symbol = word->code == NAME ? find_symbol(word->name) : NULL;

    return symbol != NULL && symbol->kind == SYMBOL_TYPEDEF;
}

bool is_offered_type(const struct token *word)
{
    return is_typedef_name(word) && find_symbol(word->name)->depth == BUILT_IN_SCOPE;
}

bool starts_type(struct token *word)
{
    settle_specifier(word);
    return (word->code >= VOID && word->code <= UNSUPPORTED) || is_typedef_name(word);
}

static bool is_unknown(const struct token *word)
{
    const struct symbol *const symbol = word->code == NAME ? find_symbol(word->name) : NULL;

    return word->code == NAME && (symbol == NULL || symbol->kind == SYMBOL_BAD);
}

/* `Foo x` and `Foo *x = ` can only be declarations with a type that is not known. */
static bool is_unknown_type(struct token *word, bool surely_a_declaration)
{
    struct token *next = token_after(word);

    if (!is_unknown(word) || (starts_line(next) && !surely_a_declaration))
        return false;
    if (next->code != '*')
        return next->code == NAME;
    while (next->code == '*')
        next = token_after(next);
    const int after = token_after(next)->code;
    return surely_a_declaration ||
           (is_unknown(next) && (after == '=' || after == ';' || after == ','));
}

bool starts_using(struct token *word)
{
    return is_named(word, "using") && is_unknown(word) && token_after(word)->code == NAME;
}

bool starts_declaration(struct token *word)
{
    settle_specifier(word);
    return (word->code >= VOID && word->code <= STATIC_ASSERT) || is_typedef_name(word) ||
           starts_using(word) || is_unknown_type(word, false);
}

static void read_alignment(struct attributes *attributes)
{
    struct value value = {0};

    expect('(');
    nest(NESTING_DECLARATORS);
    if (starts_type(peek()))
        value = int_value(alignment_of(read_type_name()));
    else
        read_constant("an alignment", &value);
    unnest(NESTING_DECLARATORS);
    expect(')');
    if (value.u > LARGEST_ALIGNMENT || (value.u & (value.u - 1)) != 0)
        report(MISTAKE, token - 1, "an alignment must be a power of two");
    else if (value.i > attributes->alignment)
        attributes->alignment = (int)value.i;
}

/* Only the two that change a layout have any effect on a run. */
void read_attributes(struct attributes *attributes)
{
    while (accept(ATTRIBUTE)) {
        const bool in_brackets = token->name == NULL; /* [[ ... ]] */
        const int open = in_brackets ? '[' : '(', close = in_brackets ? ']' : ')';

        expect(open);
        for (int depth = in_brackets ? 2 : 1; depth > 0;) {
            get_token();
            if (tok == FINISHED || tok == ';')
                missing(close);
            depth += (tok == open) - (tok == close);
            if (is_named(token, "packed") || is_named(token, "__packed__"))
                attributes->packed = true;
            else if (is_named(token, "noreturn"))
                attributes->noreturn = true;
            else if ((is_named(token, "aligned") || is_named(token, "__aligned__")) &&
                     peek()->code == '(')
                read_alignment(attributes);
            else if (is_named(token, "cleanup") || is_named(token, "constructor") ||
                     is_named(token, "vector_size"))
                report(MISTAKE, token, say("the attribute '%s' is not supported", spelling(token)));
        }
    }
}

/* It is an array's elements that are qualified. */
static const struct type *unqualified(const struct type *type)
{
    if (!is_array(type) || type->size_variable != NULL)
        return type->plain;
    return array_of(unqualified(type->base), type->length);
}

static const struct type *read_typeof(void)
{
    const bool drops_qualifiers = token->name == intern_string("typeof_unqual");
    const struct type *type = NULL;

    expect('(');
    nest(NESTING_DECLARATORS);
    context.unevaluated++;
    type = starts_type(peek()) ? read_type_name() : eval_exp().type;
    context.unevaluated--;
    unnest(NESTING_DECLARATORS);
    expect(')');
    return drops_qualifiers ? unqualified(type) : type;
}

static void read_storage(struct declaration *declaration)
{
    const bool allowed = declaration->setting == IN_BLOCK ||
                         (declaration->setting == IN_PARAMETERS && tok == REGISTER) ||
                         (declaration->setting == AT_FILE_SCOPE && tok != REGISTER);

    if (!allowed)
        report(MISTAKE, token, say("'%s' cannot be used here", spelling(token)));
    else if (tok == AUTO && !declaration->says_auto)
        declaration->says_auto = true;
    else if (tok == AUTO || declaration->storage != 0)
        report(MISTAKE, token, "a declaration can have only one storage class");
    else
        declaration->storage = tok;
}

/* With a type, auto is the old storage class. A constexpr is kept as a static const is. */
static void settle_storage(struct declaration *declaration)
{
    const int storage = declaration->storage;

    if (declaration->says_auto && (!declaration->implicit_int || storage == TYPEDEF)) {
        if (declaration->setting == AT_FILE_SCOPE)
            report(MISTAKE, declaration->first, "'auto' cannot be used here");
        else if (storage != 0)
            report(MISTAKE, declaration->first, "a declaration can have only one storage class");
        else
            declaration->storage = AUTO;
        declaration->says_auto = false;
    }
    if (!declaration->is_constexpr)
        return;
    if (declaration->setting > IN_BLOCK || storage == TYPEDEF || storage == EXTERN) {
        report(MISTAKE, declaration->first, "'constexpr' cannot be used here");
        declaration->is_constexpr = false;
    } else {
        declaration->storage = STATIC;
    }
}

static void name_type(struct words *words, const struct type *type)
{
    words->named = type;
    words->total++;
}

/* Microsoft's __int64 is a type's name, except that `signed` or `unsigned` may come before it. */
static bool is_int64_after_sign(const struct words *words)
{
    return words->total == 1 && (token[-1].code == SIGNED || token[-1].code == UNSIGNED) &&
           is_named(token, "__int64") && is_offered_type(token);
}

/* With no declarator after it, the word is what is being declared, as in static errno_t = 1. */
static bool gives_way(const struct declaration *declaration)
{
    return declaration->setting <= IN_BLOCK && is_offered_type(token) &&
           (peek()->code == '=' || peek()->code == ',' || peek()->code == '[' ||
            peek()->code == ';' || starts_definition(token) || starts_old_style_names(token + 1));
}

static bool read_type_word(struct declaration *declaration, struct words *words)
{
    const bool old_style = declaration->setting == AT_FILE_SCOPE || declaration->storage != 0 ||
                           declaration->says_auto || words->qualifiers != 0;

    if (words->total > 0 || (old_style && gives_way(declaration)))
        return false;
    if (is_typedef_name(token)) {
        name_type(words, find_symbol(token->name)->type);
    } else if (is_unknown_type(token, true) || (!old_style && is_unknown(token))) {
        unknown_type(token);
        name_type(words, basic_type(TYPE_BAD));
    }
    return words->total > 0;
}

/* C23's _BitInt(n) and _Decimal32 are whole types, where _Atomic only goes with one. */
static void refuse_type(struct words *words)
{
    struct value bits = {0};

    report(MISTAKE, token, say("'%s' is not supported", spelling(token)));
    if (!token->note.is_mended)
        return;
    *words = (struct words){.named = basic_type(TYPE_BAD), .total = 1};
    if (token->name == intern_string("_BitInt") && accept('(')) {
        read_constant("the width of a _BitInt", &bits);
        expect(')');
    }
}

/* Takes in the token under the cursor. False if it is not a specifier. */
static bool read_word(struct declaration *declaration, struct words *words)
{
    settle_specifier(token);
    if (tok >= VOID && tok <= UNSIGNED) {
        words->count[tok - VOID]++;
        words->total++;
    } else if (is_int64_after_sign(words)) {
        words->count[LONG - VOID] += 2;
        words->total += 2;
    } else if (tok == STRUCT || tok == UNION || tok == ENUM) {
        name_type(words, read_tagged_type());
    } else if (tok == TYPEOF) {
        name_type(words, read_typeof());
    } else if (tok == CONST || tok == VOLATILE) {
        words->qualifiers |= tok == CONST ? QUALIFIER_CONST : QUALIFIER_VOLATILE;
    } else if (tok == ATTRIBUTE) {
        putback();
        read_attributes(&declaration->attributes);
    } else if (tok == ALIGNAS) {
        words->aligned = true;
        read_alignment(&declaration->attributes);
    } else if (tok == UNSUPPORTED) {
        refuse_type(words);
    } else if (tok >= TYPEDEF && tok <= REGISTER) {
        read_storage(declaration);
    } else if (tok == RESTRICT) {
        words->restricted = token;
    } else if (tok == INLINE) {
        declaration->is_inline |= token->name == intern_string("inline");
        declaration->is_noreturn |= token->name == intern_string("_Noreturn");
        declaration->is_constexpr |= token->name == intern_string("constexpr");
    } else {
        return tok == NAME && read_type_word(declaration, words);
    }
    return true;
}

static int times(const struct words *words, enum tokens word)
{
    return words->count[word - VOID];
}

static enum type_kind integer_kind(const struct words *words)
{
    const int signs = times(words, SIGNED) + times(words, UNSIGNED);
    const int longs = times(words, LONG), shorts = times(words, SHORT);
    const int is_unsigned_word = times(words, UNSIGNED);

    if (signs <= 1 && times(words, CHAR) == 1 && words->total == signs + 1)
        return signs == 0 ? TYPE_CHAR : is_unsigned_word ? TYPE_UCHAR : TYPE_SCHAR;
    if (signs > 1 || times(words, INT) > 1 || longs + 2 * shorts > 2 ||
        words->total != signs + longs + shorts + times(words, INT))
        return TYPE_BAD;
    /* Each unsigned kind follows its signed one. */
    return (enum type_kind)((shorts ? TYPE_SHORT : TYPE_INT + 2 * longs) + is_unsigned_word);
}

static enum type_kind kind_of(const struct words *words)
{
    if (words->total == 2 && times(words, DOUBLE) == 1 && times(words, LONG) == 1)
        return TYPE_LDOUBLE;
    if (words->total != 1)
        return integer_kind(words);
    if (times(words, CHAR) && dialect->wide_chars)
        return TYPE_INT;
    if (times(words, VOID) || times(words, BOOL))
        return times(words, VOID) ? TYPE_VOID : TYPE_BOOL;
    if (times(words, FLOAT) || times(words, DOUBLE))
        return times(words, FLOAT) ? TYPE_FLOAT : TYPE_DOUBLE;
    return integer_kind(words);
}

/* A type that ends with } and is followed by another type has lost its semicolon. */
static bool ends_at_brace(const struct words *words)
{
    const struct token *const next = peek();

    return words->named != NULL && tok == '}' && next->code >= VOID && next->code <= ENUM;
}

void read_specifiers(struct declaration *declaration, enum setting setting)
{
    struct words words = {0};

    *declaration = (struct declaration){.setting = setting, .first = peek()};
    while (!ends_at_brace(&words)) {
        get_token();
        if (!read_word(declaration, &words)) {
            putback();
            break;
        }
    }
    if (token < declaration->first && setting != AT_FILE_SCOPE)
        sntx_err(TYPE_EXPECTED, peek(),
                 peek()->code == FINISHED ? "the file ends here"
                                          : say("before '%s'", spelling(peek())));

    const struct type *const type =
        words.named && words.total == 1 ? words.named : basic_type(kind_of(&words));
    if (is_bad(type) && type != words.named)
        report(MISTAKE, declaration->first, "these words do not make one type");
    if (words.restricted != NULL && !is_address(type) && !is_bad(type))
        report(MISTAKE, words.restricted, "only a pointer can be restrict");
    if (words.aligned && declaration->attributes.alignment > 0 &&
        declaration->attributes.alignment < alignment_of(type))
        report(MISTAKE, declaration->first, "_Alignas cannot lower an alignment");
    declaration->implicit_int = words.total == 0;
    declaration->base = qualified(type, words.qualifiers);
    settle_storage(declaration);
}
