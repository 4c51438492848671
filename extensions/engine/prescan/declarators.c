/* Declarators: the stars, brackets and parameter lists around a name.
 *
 * A declarator is written from the name outwards, and a type is built from the base inwards. So the
 * steps are first collected, in the order in which they apply, and then applied. */
#include "engine/dialects/dialects.h"
#include "engine/prescan/declarations.h"
#include "engine/prescan/nesting.h"
#include "engine/prescan/rules.h"
#include "engine/tokens/cursor.h"

#define LARGEST_TYPE_BYTES (INT64_C(1) << 48)

struct step {
    enum type_kind kind; /* pointer, array or function */
    struct token *at;
    unsigned qualifiers;
    int64_t length;
    bool variable_length;
    struct token *length_at;
    struct signature *signature;
    struct step *next;
    bool has_errors;
};

static struct step *new_step(enum type_kind kind, struct step *next, int *count)
{
    struct step *const step = NEW(struct step);

    check_depth(++*count, "declarators");
    *step = (struct step){.kind = kind, .at = token, .length = UNKNOWN_LENGTH, .next = next};
    return step;
}

static unsigned read_qualifiers(bool in_brackets)
{
    struct attributes ignored = {0};

    for (unsigned qualifiers = 0;;) {
        read_attributes(&ignored);
        if (accept(CONST))
            qualifiers |= QUALIFIER_CONST;
        else if (accept(VOLATILE))
            qualifiers |= QUALIFIER_VOLATILE;
        else if (!accept(RESTRICT) && !(in_brackets && accept(STATIC)))
            return qualifiers;
    }
}

/* [ length ] */
static void read_length(struct step *step, const struct declaration *declaration)
{
    if (declaration->setting == IN_PARAMETERS)
        read_qualifiers(true);
    if (accept(']'))
        return;
    struct token *const before = token;
    if (peek()->code == '*' && token_after(peek())->code == ']' &&
        declaration->setting == IN_PARAMETERS) {
        get_token();
        step->variable_length = true;
        expect(']');
        return;
    }
    const struct value length = used(eval_item());
    if (token != before + 1 || tok != NUMERAL || declaration->setting == IN_PARAMETERS)
        require(FEATURE_ANY_LENGTH, before + 1);
    step->length = 1;
    if (!is_integer(length.type)) {
        step->has_errors = true;
        if (!is_bad(length.type))
            report(MISTAKE, before + 1, "the length of an array must be an integer");
    } else if (facts_of(length) & FACT_CONSTANT) {
        step->length = evaluate_now(before).i;
        if (step->length < 0) {
            report(MISTAKE, before + 1, "the length of an array cannot be negative");
            step->length = 1;
        }
    } else {
        step->length = UNKNOWN_LENGTH;
        step->variable_length = true;
        step->length_at = before;
    }
    expect(']');
}

void give_parameter_type(struct parameter *parameter, const struct type *type)
{
    struct variable *const variable = parameter->variable;

    parameter->type = variable->type = is_array(type) || is_function(type) ? decayed(type) : type;
    variable->note.was_array = is_array(type);
    variable->in_object = is_record(type);
    variable->note.variably_modified = is_variably_modified(variable->type);
}

static struct parameter new_parameter(struct token *name, const struct type *type)
{
    struct parameter parameter = {.variable = NEW(struct variable)};

    parameter.variable->note.declared = name != NULL ? name : token;
    parameter.variable->note.is_parameter = true;
    give_parameter_type(&parameter, type);
    if (name != NULL && !is_duplicate(name)) {
        parameter.name = parameter.variable->name = name->name;
        add_symbol(SYMBOL_VARIABLE, name->name, name)->variable = parameter.variable;
    }
    return parameter;
}

static struct parameter read_parameter(void)
{
    struct declaration declaration;

    read_specifiers(&declaration, IN_PARAMETERS);
    read_declarator(&declaration);
    if (is_void(declaration.type)) {
        report(PARAM_ERR, declaration.first, "a parameter cannot be void");
        declaration.type = basic_type(TYPE_BAD);
    }
    const struct parameter parameter = new_parameter(declaration.name, declaration.type);
    parameter.variable->note.is_register = declaration.storage == REGISTER;
    return parameter;
}

bool starts_old_style_names(struct token *open)
{
    struct token *word = token_after(open);

    while (word->code == NAME && token_after(word)->code == ',')
        word = token_after(word + 1);
    return open->code == '(' && word->code == NAME && word[1].code == ')' &&
           starts_declaration(token_after(word + 1)) && word[2].code != ATTRIBUTE;
}

/* f(a, b): names alone, as before ANSI C. */
static bool starts_name_list(void)
{
    struct token *const next = peek();
    const int after = token_after(next)->code;

    if (is_offered_type(next) && context.function == NULL && context.parameter_lists == 1)
        return starts_old_style_names(token) ||
               (after == ')' && token_after(next + 1)->code == '{' &&
                find_symbol(next->name)->type == basic_type(TYPE_INT));
    return next->code == NAME && !starts_type(next) && (after == ',' || after == ')') &&
           allows(FEATURE_PROTOTYPES);
}

static void read_parameters(struct signature *signature)
{
    struct parameter_list parameters = {0};

    signature->prototyped = signature->listed = !starts_name_list();
    do {
        if (signature->prototyped && accept(ELLIPSIS)) {
            signature->variadic = true;
            break;
        }
        if (!signature->prototyped && peek()->code != NAME)
            sntx_err(TYPE_EXPECTED, token - 1,
                     say("'%s' needs a type before it", spelling(token - 1)));
        if (!signature->prototyped)
            get_token();
        const struct parameter parameter =
            signature->prototyped ? read_parameter() : new_parameter(token, basic_type(TYPE_INT));
        APPEND(parameters, parameter);
    } while (accept(','));
    signature->parameters = parameters.items;
    signature->count = parameters.count;
}

static bool accept_void_alone(void)
{
    struct token *const next = peek();
    const struct symbol *const symbol = next->code == NAME ? find_symbol(next->name) : NULL;
    const bool named_void =
        symbol != NULL && symbol->kind == SYMBOL_TYPEDEF && is_void(symbol->type);

    return (next->code == VOID || named_void) && token_after(next)->code == ')' &&
           accept(next->code);
}

/* ( parameters ) */
static struct signature *read_signature(void)
{
    struct signature *const signature = NEW(struct signature);

    nest(NESTING_DECLARATORS);
    context.parameter_lists++;
    open_scope();
    if (peek()->code == ')')
        require(FEATURE_EMPTY_PARAMETERS, token);
    else if (accept_void_alone())
        signature->prototyped = signature->listed = true;
    else
        read_parameters(signature);
    signature->others = close_scope();
    context.parameter_lists--;
    unnest(NESTING_DECLARATORS);
    expect(')');
    return signature;
}

/* Whether the ( under the cursor groups a declarator, as opposed to opening a parameter list. */
static bool groups_declarator(const struct declaration *declaration)
{
    struct token *const next = peek();

    if (declaration->setting != IN_PARAMETERS && declaration->setting != IN_TYPE_NAME)
        return true;
    return next->code == ATTRIBUTE ||
           !(next->code == ')' || next->code == REGISTER || starts_type(next));
}

/* { * qualifiers } [ name | ( declarator ) ] { [ length ] | ( parameters ) } */
static struct step *read_steps(struct declaration *declaration, int *count)
{
    struct step *steps = NULL, **tail = &steps, *inner = NULL;

    read_attributes(&declaration->attributes);
    for (; accept('*'); tail = &(*tail)->next) {
        require(FEATURE_POINTERS, token);
        *tail = new_step(TYPE_POINTER, NULL, count);
        (*tail)->qualifiers = read_qualifiers(false);
    }
    if (peek()->code == '&')
        sntx_err(MISTAKE, peek(), "C++ references are not supported; use a pointer");
    if (declaration->setting != IN_TYPE_NAME && accept(NAME)) {
        declaration->name = token;
        read_attributes(&declaration->attributes);
    } else if (accept('(')) {
        if (groups_declarator(declaration)) {
            require(FEATURE_NESTED_DECLARATORS, token);
            nest(NESTING_DECLARATORS);
            inner = read_steps(declaration, count);
            unnest(NESTING_DECLARATORS);
            expect(')');
        } else {
            putback();
        }
    }
    for (*tail = inner; accept('[') || accept('(');) {
        if (*tail != NULL)
            require(FEATURE_NESTED_DECLARATORS, token);
        *tail = new_step(tok == '[' ? TYPE_ARRAY : TYPE_FUNCTION, *tail, count);
        if (tok == '[')
            read_length(*tail, declaration);
        else
            (*tail)->signature = read_signature();
    }
    return steps;
}

static const struct type *apply_array(const struct step *step, const struct type *element)
{
    if (step->has_errors)
        return basic_type(TYPE_BAD);
    if (!is_complete(element))
        return reject(step->at, say("an array cannot be made of '%s', whose size is not known",
                                    type_name(element)))
            .type;
    if (step->length > 0 && size_of(element) > LARGEST_TYPE_BYTES / step->length)
        return reject(step->at, "this array is too large").type;

    struct type *const array = array_of(element, step->length);
    if (!step->variable_length && element->size_variable == NULL)
        return array;
    if (context.function == NULL && context.parameter_lists == 0)
        return reject(step->at + 1, "outside a function, the length of an array must be a "
                                    "constant; use #define or enum")
            .type;
    if (step->length == UNKNOWN_LENGTH && !step->variable_length)
        return array;
    /* A parameter's gets its slot when the function's body is checked. */
    array->length_at = step->length_at;
    array->size_variable = NEW(struct variable);
    *array->size_variable =
        (struct variable){.type = basic_type(TYPE_LONG), .note.declared = step->at};
    if (context.parameter_lists == 0)
        adopt_local(array->size_variable);
    return array;
}

static const struct type *apply(const struct step *step, const struct type *type)
{
    check_depth(type->depth, "declarators");
    if (is_bad(type) && step->kind != TYPE_FUNCTION)
        return type;
    if (step->kind == TYPE_POINTER)
        return qualified(pointer_to(type), step->qualifiers);
    if (step->kind == TYPE_ARRAY)
        return apply_array(step, type);
    if (is_array(type) || is_function(type))
        type = reject(step->at, say("a function cannot return %s",
                                    is_array(type) ? "an array" : "a function"))
                   .type;
    return function_returning(type->plain, step->signature);
}

void read_declarator(struct declaration *declaration)
{
    const bool needs_name =
        declaration->setting == AT_FILE_SCOPE || declaration->setting == IN_BLOCK;
    int count = 0;

    if (declaration->count++ > 0)
        require(FEATURE_DECLARATOR_LISTS, token);
    declaration->name = NULL;
    declaration->type = declaration->base;
    declaration->has_parameter_list = false;
    for (const struct step *step = read_steps(declaration, &count); step != NULL;
         step = step->next) {
        declaration->type = apply(step, declaration->type);
        declaration->has_parameter_list = step->kind == TYPE_FUNCTION;
    }
    if (needs_name && declaration->name == NULL) {
        get_token();
        missing(NAME);
    }
    read_attributes(&declaration->attributes);
    if (needs_name)
        check_c23_declarator(declaration);
}

const struct type *read_type_name(void)
{
    struct declaration declaration;

    read_specifiers(&declaration, IN_TYPE_NAME);
    read_declarator(&declaration);
    return declaration.type;
}
