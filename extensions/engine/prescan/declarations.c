#include "engine/prescan/declarations.h"

#include "base/preprocessor/preprocessor.h"
#include "engine/dialects/dialects.h"
#include "engine/prescan/recovery.h"
#include "engine/prescan/rules.h"
#include "engine/queries/outline.h"
#include "engine/run/checked_calls.h"
#include "engine/run/initializers.h"

bool is_duplicate(const struct token *name)
{
    const struct symbol *const known = name->name->meaning;

    if (!is_in_this_scope(known))
        return false;
    attach_note(known->declared, "it was first declared here");
    report(known->kind == SYMBOL_FUNCTION ? DUP_FUNC : DUP_VAR, name,
           say("'%s' is already declared in this scope", name->name->text));
    return true;
}

/* _Static_assert ( constant [ , string ] ) ; */
bool accept_static_assert(void)
{
    struct value holds = {0};

    get_token();
    settle_specifier(token);
    if (tok != STATIC_ASSERT) {
        putback();
        return false;
    }
    const struct token *const keyword = token;
    expect('(');
    const bool known = read_constant("what a static assertion tests", &holds);
    const struct token *const message = accept(',') ? peek() : NULL;
    while (accept(QUOTED))
        continue;
    expect(')');
    if (known && holds.u == 0)
        report(MISTAKE, keyword,
               message != NULL ? say("static assertion failed: %s", spelling(message))
                               : "static assertion failed");
    expect(';');
    return true;
}

/* using namespace std ;  or  using std :: name ; */
static bool accept_using(void)
{
    struct token *const first = peek();

    if (!starts_using(first))
        return false;
    require(FEATURE_NAMESPACES, first);
    go_to(first + 1);
    accept(SCOPE);
    expect(NAME);
    expect(';');
    cplusplus = true;
    return true;
}

/* After a }, a typedef name may as well be the name that is now being declared. */
static bool starts_another_declaration(struct token *word)
{
    const struct token *const next = token_after(word);

    return starts_type(word) &&
           (word->code != NAME || next->code == NAME || next->code == '*' || next->code == CONST);
}

bool read_type_words(struct declaration *declaration, enum setting setting)
{
    if (setting == AT_FILE_SCOPE && accept(';')) {
        if (token->length > 0 && *token->text == ';')
            require(FEATURE_STRAY_SEMICOLONS, token);
        return false;
    }
    if (accept_static_assert() || accept_using() || accept_lost_directive(token + 1))
        return false;
    if (setting == AT_FILE_SCOPE && accept_stray_bracket(token + 1))
        return false;
    if (setting == AT_FILE_SCOPE)
        refuse_stray_statement();
    read_specifiers(declaration, setting);
    if (declaration->implicit_int)
        require(FEATURE_IMPLICIT_INT, declaration->first);
    if (tok == '}' && starts_another_declaration(peek())) {
        report(SEMI_EXPECTED, token, "a struct, union or enum ends with };");
        return false;
    }
    if (declaration->base->record == NULL && is_a_text())
        return true;
    return !accept(';');
}

/* A run measures a variable-length typedef where it stands, by way of a hidden variable. */
static struct variable *declare_typedef(const struct declaration *declaration)
{
    const struct type *const type = declaration->type;
    struct name *const name = declaration->name->name;
    const bool repeated = is_in_this_scope(name->meaning) &&
                          name->meaning->kind == SYMBOL_TYPEDEF &&
                          compatible(name->meaning->type, type);

    if (!repeated && !is_duplicate(declaration->name))
        add_symbol(SYMBOL_TYPEDEF, name, declaration->name)->type = type;
    if (type->record != NULL && type->record->tag == NULL && type->record->alias == NULL)
        type->record->alias = name->text;
    if (!is_variably_modified(type))
        return NULL;
    struct variable *const holder = new_local(NULL, type, declaration->name);
    holder->in_object = false;
    context.array = holder;
    return holder;
}

/* A constexpr integer is a constant. So, in C++, is a const with a constant initialiser. */
static void note_known_value(const struct declaration *declaration, struct token *equals,
                             struct value first)
{
    struct variable *const variable = declaration->variable;
    const bool must_be_exact = declaration->is_constexpr && !cplusplus;

    if (!(cplusplus || must_be_exact) || !is_const(variable->type) || !is_integer(variable->type))
        return;
    if (first.type == NULL && declaration->is_constexpr) {
        /* It was in braces. It has been stored already, except at a prompt. */
        variable->note.has_known_value = context.typed == NULL;
        if (variable->note.bytes != NULL)
            variable->note.known_value = read_scalar(variable->note.place, variable->type).i;
    } else if (first.type != NULL && (facts_of(first) & FACT_CONSTANT)) {
        const struct value given = evaluate_now(equals);
        const struct value kept = convert(given, variable->type->plain);

        variable->note.known_value = kept.i;
        variable->note.has_known_value = true;
        if (must_be_exact && !(is_integer(given.type) && holds_exactly(kept.type, given)))
            report(MISTAKE, equals + 1,
                   say("a constexpr must keep its value exactly, and '%s' cannot hold this one",
                       type_name(kept.type)));
    } else if (must_be_exact && (facts_of(first) & FACT_STATIC)) {
        report(MISTAKE, equals + 1, "the value of a constexpr integer must be an integer constant");
    }
}

/* Before C23, auto with no type means int. Where that was an error, there is only C23's meaning. */
static bool infers_type(const struct declaration *declaration)
{
    return declaration->says_auto &&
           (is_c23() || declaration->storage != 0 || declaration->setting == AT_FILE_SCOPE);
}

void infer_type(struct variable *variable, struct value first)
{
    variable->type = qualified(decayed(used(first).type), variable->type->qualifiers);
    variable->in_object |= is_record(variable->type);
}

static void advise_on_auto(const struct declaration *declaration, struct value first)
{
    if (declaration->says_auto && !infers_type(declaration) && first.type != NULL &&
        declaration->type == declaration->base &&
        !compatible(decayed(first.type), basic_type(TYPE_INT)))
        advise(declaration->name, "c23-compat",
               say("'%s' is an int here, as before C23; write its type, '%s', or use -std=c23",
                   spelling(declaration->name), type_name(decayed(first.type))));
}

void check_c23_declarator(struct declaration *declaration)
{
    if (!infers_type(declaration) && !declaration->is_constexpr)
        return;

    const bool has_value = peek()->code == '=' || peek()->code == EQ;
    if (infers_type(declaration) && (!has_value || declaration->type != declaration->base ||
                                     token_after(peek())->code == '{')) {
        report(MISTAKE, declaration->name,
               "'auto' takes the type from a value, as in auto x = 2.5; write the type here");
        if (!is_function(declaration->type))
            declaration->type = basic_type(TYPE_BAD);
    } else if (declaration->is_constexpr && !has_value) {
        report(MISTAKE, declaration->name,
               is_function(declaration->type) ? "in C, a function cannot be constexpr"
                                              : "a constexpr needs a value, after =");
    }
    if (declaration->is_constexpr)
        declaration->type = qualified(declaration->type, QUALIFIER_CONST);
}

static struct variable *declare_automatic(const struct declaration *declaration)
{
    struct variable *const variable =
        new_local(declaration->name->name, declaration->type, declaration->name);

    variable->note.is_register = declaration->storage == REGISTER;
    /* `retrun n;` reads as a declaration, but must not hide n. */
    if (is_bad(variable->type) ? find_symbol(variable->name) == NULL
                               : !is_duplicate(declaration->name))
        add_symbol(SYMBOL_VARIABLE, variable->name, declaration->name)->variable = variable;
    if (variable->note.variably_modified)
        context.array = variable;
    return variable;
}

static void check_variable_type(struct declaration *declaration, bool is_static)
{
    const struct type *const type = declaration->type;
    const char *const name = declaration->name->name->text;
    const bool sized_later =
        declaration->storage == EXTERN ||
        (peek()->code == '=' ? is_array(type) : declaration->setting == AT_FILE_SCOPE);

    if (is_void(type))
        report(MISTAKE, declaration->name, say("the variable '%s' cannot be void", name));
    else if (is_stream(type))
        report(MISTAKE, declaration->name, "a variable cannot be a stream");
    else if (!is_complete(type) && (!sized_later || !allows(FEATURE_ANY_LENGTH)))
        report(MISTAKE, declaration->name,
               say("the size of '%s' is not known: its type is '%s'", name, type_name(type)));
    else if (is_static && is_variably_modified(type))
        report(MISTAKE, declaration->name,
               say("'%s' is static, so its length must be a constant", name));
    else
        return;
    declaration->type = basic_type(TYPE_BAD);
}

static struct variable *declare_variable(struct declaration *declaration)
{
    const bool is_static = declaration->setting == AT_FILE_SCOPE ||
                           declaration->storage == STATIC || declaration->storage == EXTERN;

    check_variable_type(declaration, is_static);
    if (declaration->first == declaration->name && !is_a_text())
        warn(declaration->name, "implicit-int",
             say("'%s' has no type, and is taken to be an int", spelling(declaration->name)));
    else if (declaration->first == declaration->name)
        report(TYPE_EXPECTED, declaration->name, say("before '%s'", spelling(declaration->name)));
    return is_static ? declare_static(declaration) : declare_automatic(declaration);
}

void declare(struct declaration *declaration)
{
    declaration->variable = NULL;
    declaration->defines_a_global = false;
    if (declaration->storage == TYPEDEF) {
        declaration->variable = declare_typedef(declaration);
    } else if (is_function(declaration->type)) {
        if (peek()->code == '{')
            sntx_err(UNBAL_BRACES, declaration->name,
                     "a function cannot be defined inside another; is a } missing above?");
        require(FEATURE_PROTOTYPES, declaration->name);
        declare_function(declaration);
    } else {
        declaration->variable = declare_variable(declaration);
    }
}

void read_first_value(const struct declaration *declaration)
{
    struct variable *const variable = declaration->variable;

    if (variable == NULL || declaration->storage == TYPEDEF)
        return;
    if (token[1].code == EQ) {
        report(EQUALS_EXPECTED, token, "a declaration gives a value with '='; '==' compares");
        mend_token(token + 1, '=');
    }
    if (accept('=')) {
        struct token *const equals = token;
        require(FEATURE_INITIALIZERS, equals);
        variable->note.is_inferred = infers_type(declaration) && !is_bad(variable->type);
        const struct value first = read_initializer(variable, equals);
        note_known_value(declaration, equals, first);
        advise_on_auto(declaration, first);
        note_initializer(declaration->name, variable, equals);
    } else if (peek()->category == NUMBER || peek()->category == STRING) {
        expect('=');
    } else if (context.typed != NULL && declaration->setting == AT_FILE_SCOPE &&
               declaration->storage != EXTERN) {
        postpone_initializer(NULL, variable);
    }
    if (variable->note.is_static)
        give_storage(variable, 0);
}

/* Notes, on the first token of each declarator, its local and how far a run may skip. A static has
 * its value already, so a run skips all of it. */
enum flow check_local_declaration(void)
{
    struct declaration declaration;
    struct token *first = peek();

    if (!read_type_words(&declaration, IN_BLOCK)) {
        first->note.jump = token - 1;
        return FLOW_NEXT;
    }
    for (;; first = peek()) {
        read_declarator(&declaration);
        declare(&declaration);
        struct token *const declarator_end = token;
        read_first_value(&declaration);
        const bool is_local = declaration.variable != NULL && !declaration.variable->note.is_static;
        first->note.variable = is_local ? declaration.variable : NULL;
        first->note.jump = is_local ? declarator_end : token;
        if (!accept(','))
            break;
        if (context.header == NULL)
            context.before_statement = token; /* a run can start at any declarator */
    }
    expect(';');
    return FLOW_NEXT;
}
