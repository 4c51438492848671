/* Types spelt as C spells them, for messages. */
#include "base/host/basics.h"
#include "base/lexicon/names.h"
#include "base/types/types.h"

/* A longer name helps nobody, and typedefs can make one that doubles at each step. */
enum { LONGEST_NAME = 300 };

static void spell(struct text *out, const struct type *type, const char *name);

static void spell_qualifiers(struct text *out, const struct type *type)
{
    if (type->qualifiers & QUALIFIER_CONST)
        add_string(out, "const ");
    if (type->qualifiers & QUALIFIER_VOLATILE)
        add_string(out, "volatile ");
}

static void spell_base(struct text *out, const struct type *type)
{
    static const char *const names[TYPE_KINDS] = {
        "_Bool", "char",           "signed char", "unsigned char",
        "short", "unsigned short", "int",         "unsigned int",
        "long",  "unsigned long",  "long long",   "unsigned long long",
        "float", "double",         "long double", [TYPE_STRUCT] = "struct",
        "union", "void",           "istream",     "ostream",
        "?"};
    const struct record *const record = type->record;

    spell_qualifiers(out, type);
    if (record == NULL)
        add_string(out, names[type->kind]);
    else if (record->alias != NULL)
        add_string(out, record->alias);
    else
        add_format(out, "%s %s", record->is_enum ? "enum" : names[type->kind],
                   record->tag != NULL ? record->tag->text : "{...}");
}

static bool needs_parentheses(const struct type *pointer)
{
    return is_array(pointer->base) || is_function(pointer->base);
}

/* What stands before the name. */
static void spell_prefix(struct text *out, const struct type *type)
{
    if (type->base == NULL) {
        spell_base(out, type);
        add_char(out, ' ');
        return;
    }
    spell_prefix(out, type->base);
    if (is_pointer(type)) {
        add_string(out, needs_parentheses(type) ? "(*" : "*");
        spell_qualifiers(out, type);
    }
}

static void spell_parameters(struct text *out, const struct signature *signature, bool named)
{
    add_char(out, '(');
    for (size_t i = 0; i < signature->count && out->length < LONGEST_NAME; i++) {
        const struct parameter *const parameter = &signature->parameters[i];
        add_string(out, i > 0 ? ", " : "");
        spell(out, parameter->type, named && parameter->name != NULL ? parameter->name->text : "");
    }
    if (signature->variadic)
        add_string(out, signature->count > 0 ? ", ...)" : "...)");
    else
        add_string(out, signature->prototyped && signature->count == 0 ? "void)" : ")");
}

static void spell(struct text *out, const struct type *type, const char *name)
{
    spell_prefix(out, type);
    add_string(out, name);
    if (!is_function(type) && out->bytes[out->length - 1] == ' ')
        cut_text(out, out->length - 1);
    for (; type->base != NULL; type = type->base) {
        if (is_function(type))
            spell_parameters(out, type->signature, name[0] != '\0');
        else if (is_pointer(type))
            add_string(out, needs_parentheses(type) ? ")" : "");
        else if (type->length >= 0)
            add_format(out, "[%lld]", (long long)type->length);
        else
            add_string(out, type->size_variable != NULL ? "[*]" : "[]");
    }
}

const char *declaration_text(const struct type *type, const char *name)
{
    struct text out = {0};

    spell(&out, type, name);
    cut_text(&out, LONGEST_NAME);
    return said(&out);
}

const char *type_name(const struct type *type)
{
    return declaration_text(type, "");
}
