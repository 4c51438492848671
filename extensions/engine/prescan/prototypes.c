/* The library's prototypes. Each is read only when a program first uses the function, so that
 * including a header costs next to nothing. checked_calls.h gives the form. */
#include "base/host/basics.h"
#include "base/lexicon/characters.h"
#include "engine/prescan/scopes.h"
#include "engine/run/library_calls.h"

static const struct {
    const char *text;
    enum type_kind kind;
} basic_words[] = {
    {"unsigned long long", TYPE_ULLONG},
    {"unsigned long", TYPE_ULONG},
    {"unsigned short", TYPE_USHORT},
    {"unsigned char", TYPE_UCHAR},
    {"unsigned", TYPE_UINT},
    {"long long", TYPE_LLONG},
    {"long double", TYPE_LDOUBLE},
    {"long", TYPE_LONG},
    {"size_t", TYPE_ULONG},
    {"int", TYPE_INT},
    {"char", TYPE_CHAR},
    {"double", TYPE_DOUBLE},
    {"float", TYPE_FLOAT},
    {"bool", TYPE_BOOL},
    {"void", TYPE_VOID},
    {"any", TYPE_BAD},
};

static bool take(const char **text, const char *word)
{
    if (strncmp(*text, word, strlen(word)) != 0)
        return false;
    *text += strlen(word);
    *text += **text == ' ';
    return true;
}

static const struct type *read_base(const char **text)
{
    if (take(text, "compare"))
        return pointer_to(read_prototype("int (const void *, const void *)"));
    if (take(text, "action"))
        return pointer_to(read_prototype("void (void)"));
    if (take(text, "handler"))
        return pointer_to(read_prototype("void (int)"));
    if (take(text, "FILE"))
        return file_scope_struct(intern_string("FILE"));
    if (take(text, "va_list"))
        return pointer_to(basic_type(TYPE_CHAR));
    if (take(text, "struct")) {
        struct name *const tag = intern(*text, (size_t)(end_of_word(*text) - *text));
        take(text, tag->text);
        return file_scope_struct(tag);
    }
    size_t i = 0;
    while (i + 1 < COUNT_OF(basic_words) &&
           strncmp(*text, basic_words[i].text, strlen(basic_words[i].text)) != 0)
        i++;
    return basic_type(take(text, basic_words[i].text) ? basic_words[i].kind : TYPE_BAD);
}

static const struct type *read_type(const char **text)
{
    const unsigned qualifiers = take(text, "const") ? QUALIFIER_CONST : 0;
    const struct type *type = qualified(read_base(text), qualifiers);

    while (take(text, "*"))
        type = pointer_to(type);
    return type;
}

const struct type *read_prototype(const char *prototype)
{
    const bool pure = take(&prototype, "pure");
    const struct type *const result = read_type(&prototype);
    struct signature *const signature = NEW(struct signature);
    struct parameter_list parameters = {0};

    take(&prototype, "(");
    signature->prototyped = signature->listed = !take(&prototype, ")");
    if (signature->prototyped && !take(&prototype, "void)")) {
        do {
            signature->variadic = take(&prototype, "...");
            if (!signature->variadic)
                APPEND(parameters, (struct parameter){.type = read_type(&prototype)});
        } while (take(&prototype, ","));
    }
    signature->shows_rest = take(&prototype, "shown");
    signature->pure = pure;
    signature->returns_twice = take(&prototype, ") returns twice");
    signature->parameters = parameters.items;
    signature->count = parameters.count;
    return function_returning(result, signature);
}
