#include "base/host/limits.h"
#include "engine/dialects/dialects.h"
#include "engine/prescan/declarations.h"
#include "engine/prescan/nesting.h"
#include "engine/prescan/recovery.h"
#include "engine/prescan/rules.h"
#include "engine/prescan/units.h"
#include "engine/speed/recall.h"

/* A run recurses through the same functions as the prescan; the margin covers larger frames. */
enum { STACK_FACTOR = 2, STACK_MARGIN = 4096 };

bool every_local_has_an_address;

static void refuse_unopened_body(const struct declaration *declaration)
{
    struct token *const heading_end = token;
    struct token *const end = find_unopened_end(heading_end);

    if (end != NULL) {
        declare_function(declaration)->note.has_errors = true;
        go_to(end);
        sntx_err(UNBAL_BRACES, heading_end, "'{' is missing after this function's heading");
    }
}

/* f(int a) int a; { */
static void refuse_types_before_body(const struct declaration *declaration)
{
    if (leads_to_old_style_body()) {
        declare_function(declaration)->note.has_errors = true;
        sntx_err(SYNTAX, token + 1, "this stands between a function's heading and its {");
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
    if (peek()->code != ';' && peek()->code != ',') {
        refuse_unopened_body(declaration);
        refuse_types_before_body(declaration);
    }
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

        if (parameter->note.declared->code != NAME)
            require(FEATURE_PROTOTYPES, parameter->note.declared);
        if (!is_complete(parameter->type) || is_stream(parameter->type))
            give_parameter_type(&signature->parameters[i],
                                unknown_size(parameter->note.declared, parameter->type).type);
    }
}

struct function *define_function(struct declaration *declaration)
{
    read_old_style_types(declaration->type->signature);
    declaration->type->signature->listed = true;
    check_heading(declaration);

    struct function *function = declare_function(declaration);
    if (function->loc != NULL && !is_from_earlier_entry(function->note.before_body)) {
        attach_note(function->note.declared, "it was first defined here");
        report(DUP_FUNC, declaration->name, say("'%s' is defined twice", function->name->text));
        function = NEW(struct function); /* so that this body is checked too */
    }
    REMEMBER(*function);
    *function = (struct function){.name = declaration->name->name,
                                  .type = declaration->type,
                                  .scope = function->scope,
                                  .parameters = declaration->type->signature->parameters,
                                  .parameter_count = (uint32_t)declaration->type->signature->count,
                                  .note = {.declared = declaration->name,
                                           .start = declaration->first,
                                           .before_body = token,
                                           .place = function->note.place,
                                           .internal = function->note.internal,
                                           .is_noreturn = function->note.is_noreturn}};
    claim_function(function, declaration->is_inline && declaration->storage != EXTERN);
    return function;
}

void end_definition(struct function *function)
{
    function->note.unbalanced = tok == FINISHED;
    if (function->note.unbalanced)
        go_to(guess_end_of_body(function->note.before_body + 1, token - 1));
    function->note.end = token;
}

static void adopt_array_sizes(const struct type *type)
{
    for (; type != NULL; type = type->base) {
        if (type->size_variable != NULL && type->size_variable->note.block == NULL)
            adopt_local(type->size_variable);
    }
}

void bring_parameters_into_scope(void)
{
    struct function *const function = context.function;
    const struct signature *const signature = function->type->signature;

    for (size_t i = 0; i < signature->count; i++) {
        struct variable *const parameter = signature->parameters[i].variable;

        adopt_local(parameter);
        if (parameter->name != NULL)
            add_symbol(SYMBOL_VARIABLE, parameter->name, parameter->note.declared)->variable =
                parameter;
    }
    for (const struct symbol *other = signature->others; other != NULL; other = other->previous) {
        if (other->kind != SYMBOL_VARIABLE)
            add_copy(other);
    }
    for (size_t i = 0; i < signature->count; i++)
        adopt_array_sizes(signature->parameters[i].type);
    if (signature->variadic)
        function->note.arguments =
            new_hidden_variable(basic_type(TYPE_LONG), function->note.declared);
}

void settle_locals(struct function *function)
{
    function->note.has_unusual_frame =
        function->note.arguments != NULL || function->note.jumps_past_declarations;
    for (struct variable *each = function->note.locals; each != NULL; each = each->note.next) {
        if (each->note.is_static)
            continue;
        each->scope.last =
            each->note.block->note.jump != NULL ? each->note.block->note.jump->text : NULL;
        each->in_object |= every_local_has_an_address && each->name != NULL;
        if (each->in_object) {
            each->note.next_object = each->note.block->note.variable;
            each->note.block->note.variable = each;
        }
        if (each->note.is_parameter && (each->in_object || each->note.variably_modified))
            function->note.has_unusual_frame = true;
    }
    spare_long_searches(function);
}

void check_function(struct function *function)
{
    struct token *const resume = token;
    const uintptr_t top = stack_position();

    deepest_stack = top;
    enter_unit(unit_of(function->note.start));
    go_to(function->note.before_body);
    begin_function(function);
    check_statement();
    end_function();
    function->note.stack_need = (top - deepest_stack) * STACK_FACTOR + STACK_MARGIN;
    go_to(resume);
}
