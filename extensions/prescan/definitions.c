#include "prescan/definitions.h"

#include "diagnostics/errors.h"
#include "dialects/dialects.h"
#include "host/arena.h"
#include "host/journal.h"
#include "host/stack_guard.h"
#include "prescan/braces.h"
#include "prescan/expression_rules.h"
#include "prescan/globals.h"
#include "prescan/nesting.h"
#include "prescan/statement_rules.h"
#include "speed/shortcuts.h"
#include "tokens/cursor.h"
#include "tokens/scanner.h"

/* A run recurses through the same functions as the prescan; the margin covers larger frames. */
enum { STACK_FACTOR = 2, STACK_MARGIN = 4096 };

bool every_local_has_an_address;

static void refuse_unopened_body(const struct declaration *declaration)
{
    struct token *const heading_end = token;
    struct token *const end = find_unopened_end(heading_end);

    if (end != NULL) {
        declare_function(declaration)->has_errors = true;
        go_to(end);
        sntx_err(UNBAL_BRACES, heading_end, "'{' is missing after this function's heading");
    }
}

bool starts_function_body(const struct declaration *declaration)
{
    if (!declaration->has_parameter_list || declaration->count > 1 ||
        declaration->storage == TYPEDEF)
        return false;
    const struct signature *const signature = declaration->type->signature;
    if (peek()->code == ';' && token_after(peek())->code == '{') {
        get_token();
        report(SYNTAX, token, "remove this semicolon: a function's body follows its ) directly");
    }
    if (peek()->code == '{' ||
        (!signature->prototyped && signature->count > 0 && starts_declaration(peek())))
        return true;
    if (peek()->code != ';' && peek()->code != ',')
        refuse_unopened_body(declaration);
    return false;
}

static struct parameter *parameter_named(const struct signature *signature,
                                         const struct token *name)
{
    for (size_t i = 0; name != NULL && i < signature->count; i++) {
        if (signature->parameters[i].name == name->name)
            return &signature->parameters[i];
    }
    sntx_err(PARAM_ERR, name != NULL ? name : token,
             "this is not one of the function's parameters");
}

/* f(a, b) int a; char *b; { ... } */
static void read_old_style_types(const struct signature *signature)
{
    open_scope();
    while (peek()->code != '{') {
        struct declaration declaration;

        read_specifiers(&declaration, IN_PARAMETERS);
        do {
            read_declarator(&declaration);
            give_parameter_type(parameter_named(signature, declaration.name), declaration.type);
        } while (accept(','));
        expect(';');
    }
    close_scope();
}

static void check_heading(const struct declaration *declaration)
{
    const struct signature *const signature = declaration->type->signature;
    const struct type *const result = declaration->type->base;

    if (!is_complete(result) && !is_void(result))
        report(MISTAKE, declaration->name,
               say("the result, '%s', is incomplete here", type_name(result)));
    for (size_t i = 0; i < signature->count; i++) {
        struct variable *const parameter = signature->parameters[i].variable;

        if (parameter->declared->code != NAME)
            require(FEATURE_PROTOTYPES, parameter->declared);
        if (!is_complete(parameter->type) || is_stream(parameter->type))
            give_parameter_type(&signature->parameters[i],
                                unknown_size(parameter->declared, parameter->type).type);
    }
}

void define_function(struct declaration *declaration)
{
    read_old_style_types(declaration->type->signature);
    declaration->type->signature->listed = true;
    check_heading(declaration);

    struct function *function = declare_function(declaration);
    if (function->loc != NULL && !is_from_earlier_entry(function->loc)) {
        attach_note(function->declared, "it was first defined here");
        report(DUP_FUNC, declaration->name, say("'%s' is defined twice", function->name->text));
        function = NEW(struct function); /* so that this body is checked too */
    }
    REMEMBER(*function);
    *function = (struct function){.name = declaration->name->name,
                                  .type = declaration->type,
                                  .declared = declaration->name,
                                  .start = declaration->first,
                                  .loc = token,
                                  .place = function->place,
                                  .internal = function->internal};
    function->end = find_end_of_body(token + 1, &function->unbalanced);
    APPEND(func_table, function);
    go_to(function->end);
}

static void adopt_array_sizes(const struct type *type)
{
    for (; type != NULL; type = type->base) {
        if (type->size_variable != NULL && type->size_variable->block == NULL)
            adopt_local(type->size_variable);
    }
}

void bring_parameters_into_scope(void)
{
    struct function *const function = context.function;
    const struct signature *const signature = function->type->signature;

    function->parameter_count = (uint32_t)signature->count;
    function->parameter_types = allocate(signature->count * sizeof(struct type *));
    for (size_t i = 0; i < signature->count; i++) {
        struct variable *const parameter = signature->parameters[i].variable;

        function->parameter_types[i] = parameter->type->plain;
        adopt_local(parameter);
        if (parameter->name != NULL)
            add_symbol(SYMBOL_VARIABLE, parameter->name, parameter->declared)->variable = parameter;
    }
    for (const struct symbol *other = signature->others; other != NULL; other = other->previous) {
        if (other->kind != SYMBOL_VARIABLE)
            add_copy(other);
    }
    for (size_t i = 0; i < signature->count; i++)
        adopt_array_sizes(signature->parameters[i].type);
    if (signature->variadic)
        function->arguments = new_hidden_variable(basic_type(TYPE_LONG), function->declared);
}

void settle_locals(struct function *function)
{
    function->plain_parameters = function->arguments == NULL;
    for (struct variable *each = function->locals; each != NULL; each = each->next) {
        if (each->is_static)
            continue;
        each->in_object |= every_local_has_an_address && each->name != NULL;
        if (each->in_object) {
            each->next_object = each->block->variable;
            each->block->variable = each;
        }
        if (each->is_parameter && (each->in_object || each->variably_modified))
            function->plain_parameters = false;
    }
    for (struct token *name = function->start; name <= function->end; name++) {
        if (name->domain == IN_SLOT && name->variable->in_object) {
            name->domain = IN_LOCAL_OBJECT;
            name->action = name->action == ACT_SLOT ? ACT_VARIABLE : name->action;
        }
    }
    for (struct token *first = function->start; first < function->end; first++)
        settle_shortcut(first);
}

void check_function(struct function *function)
{
    struct token *const resume = token;
    const uintptr_t top = stack_position();

    deepest_stack = top;
    go_to(function->loc);
    begin_function(function);
    check_statement();
    end_function();
    function->stack_need = (top - deepest_stack) * STACK_FACTOR + STACK_MARGIN;
    go_to(resume);
}
