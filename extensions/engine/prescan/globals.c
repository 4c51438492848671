#include "base/memory/objects.h"
#include "engine/dialects/dialects.h"
#include "engine/prescan/declarations.h"
#include "engine/prescan/units.h"
#include "engine/run/checked_calls.h"
#include "engine/run/library_calls.h"
#include "engine/tokens/cursor.h"

static struct symbol *new_external(enum symbol_kind kind, struct name *name,
                                   const struct token *declared)
{
    REMEMBER(name->external);
    name->external = NEW(struct symbol);
    *name->external = (struct symbol){.kind = kind, .name = name, .declared = declared};
    return name->external;
}

static void conflict(const struct declaration *declaration, const struct symbol *known,
                     const char *text)
{
    attach_note(known->declared, "it was first declared here");
    report(MISTAKE, declaration->name, text);
}

/* The function or variable that this declaration names again, if it can be the same one. */
static struct symbol *earlier(const struct declaration *declaration, enum symbol_kind kind)
{
    struct name *const name = declaration->name->name;
    struct symbol *const known = name->external;

    if (!allows(FEATURE_OWN_LIBRARY_NAMES) && declaration->setting == AT_FILE_SCOPE &&
        library_has(name->text) && internal_func(name->text))
        require(FEATURE_OWN_LIBRARY_NAMES, declaration->name);
    if (known == NULL || (known->declared == NULL && kind != SYMBOL_FUNCTION))
        return NULL;
    if (known->kind == SYMBOL_FUNCTION && kind == SYMBOL_FUNCTION &&
        (known->function->library != NULL || is_from_earlier_entry(known->declared)))
        return known;

    const struct type *const type =
        known->kind == SYMBOL_FUNCTION ? known->function->type : known->variable->type;
    if (known->kind == kind &&
        (compatible(type, declaration->type) || !allows(FEATURE_PROTOTYPES)) &&
        !(is_array(type) && is_from_earlier_entry(known->declared) &&
          type->length != declaration->type->length))
        return known;
    if (!is_from_earlier_entry(known->declared) &&
        (known->kind == kind || !is_in_this_scope(name->meaning))) {
        conflict(declaration, known,
                 say("conflicting declarations: '%s' here, and '%s' before",
                     declaration_text(declaration->type, name->text),
                     declaration_text(type, name->text)));
        if (known->kind == kind)
            return known;
    }
    return NULL;
}

static void check_linkage(const struct declaration *declaration, const struct symbol *known,
                          bool was_internal)
{
    const bool follows = declaration->storage == EXTERN ||
                         (declaration->storage == 0 && is_function(declaration->type));

    if (!follows && was_internal != (declaration->storage == STATIC) && known->declared != NULL &&
        !is_from_earlier_entry(known->declared))
        conflict(declaration, known,
                 say("'%s' is static in one declaration and not in another", known->name->text));
}

/* A static's name holds in its own file. At a prompt a name can be given to something new, and the
 * bodies so far keep what they meant. */
static struct scope scope_of(const struct declaration *declaration)
{
    const struct unit *const unit = &units.items[unit_in_hand];

    if (declaration->storage == STATIC && has_several_files())
        return (struct scope){p_buf + unit->start, p_buf + unit->end};
    return (struct scope){.first = context.typed != NULL ? end_of_checked_bodies : NULL};
}

static void end_earlier_meanings(const struct symbol *external)
{
    for (const struct symbol *each = external->name->meaning; each != NULL; each = each->hidden) {
        struct scope *const scope = each->variable != NULL   ? &each->variable->scope
                                    : each->function != NULL ? &each->function->scope
                                                             : NULL;
        if (scope != NULL && scope->last == NULL &&
            (each->variable != external->variable || each->function != external->function)) {
            REMEMBER(*scope);
            scope->last = end_of_checked_bodies != NULL ? end_of_checked_bodies : p_buf;
        }
    }
}

/* Makes the name mean the external thing in the present scope. */
static void bind(const struct token *name, const struct symbol *external)
{
    const struct symbol *const known = name->name->meaning;

    if (is_in_this_scope(known) && known->kind == external->kind &&
        known->variable == external->variable && known->function == external->function)
        return;
    if (context.typed != NULL && context.depth == FILE_SCOPE)
        end_earlier_meanings(external);
    if (!is_duplicate(name)) {
        struct symbol *const symbol = add_symbol(external->kind, name->name, name);
        symbol->variable = external->variable;
        symbol->function = external->function;
    }
}

struct function *declare_function(const struct declaration *declaration)
{
    struct symbol *known = earlier(declaration, SYMBOL_FUNCTION);

    if (declaration->setting == IN_BLOCK && declaration->storage != 0 &&
        declaration->storage != EXTERN)
        report(MISTAKE, declaration->first, "a function declared in a block can only be extern");
    if (known == NULL) {
        known = new_external(SYMBOL_FUNCTION, declaration->name->name, declaration->name);
        known->function = NEW(struct function);
        *known->function = (struct function){.name = known->name,
                                             .type = declaration->type,
                                             .scope = scope_of(declaration),
                                             .note.declared = declaration->name,
                                             .note.internal = declaration->storage == STATIC};
    }
    struct function *const function = known->function;
    check_linkage(declaration, known, function->note.internal);
    function->note.is_noreturn |= declaration->is_noreturn || declaration->attributes.noreturn;
    if (function->loc == NULL && function->library == NULL &&
        declaration->type->signature->listed) {
        REMEMBER(function->type);
        function->type = declaration->type;
    }
    bind(declaration->name, known);
    return function;
}

static struct variable *new_static(struct name *name, const struct type *type,
                                   struct token *declared, bool internal)
{
    struct variable *const variable = NEW(struct variable);

    *variable = (struct variable){.name = name,
                                  .type = type,
                                  .note.declared = declared,
                                  .note.is_static = true,
                                  .in_object = true,
                                  .note.place = place_for_global(name, declared, internal),
                                  .note.internal = internal};
    return variable;
}

static struct variable *declare_static_local(const struct declaration *declaration)
{
    struct variable *const variable =
        new_static(declaration->name->name, declaration->type, declaration->name, true);

    variable->note.defined = true;
    adopt_local(variable);
    if (!is_duplicate(declaration->name))
        add_symbol(SYMBOL_VARIABLE, variable->name, declaration->name)->variable = variable;
    return variable;
}

static void check_repeat(const struct declaration *declaration, const struct symbol *known)
{
    struct variable *const variable = known->variable;
    const bool initializes = peek()->code == '=';

    check_linkage(declaration, known, variable->note.internal);
    if (is_from_earlier_entry(known->declared))
        return;
    if ((initializes && variable->note.initialized) || !allows(FEATURE_PROTOTYPES)) {
        attach_note(variable->note.declared, "it was first defined here");
        report(DUP_VAR, declaration->name, say("'%s' is defined twice", variable->name->text));
    }
}

struct variable *declare_static(struct declaration *declaration)
{
    if (declaration->setting == IN_BLOCK && declaration->storage == STATIC)
        return declare_static_local(declaration);
    if (declaration->setting == IN_BLOCK && peek()->code == '=')
        report(MISTAKE, peek(), "an extern variable in a block cannot have an initialiser");

    struct symbol *known = earlier(declaration, SYMBOL_VARIABLE);
    if (known != NULL) {
        check_repeat(declaration, known);
    } else {
        known = new_external(SYMBOL_VARIABLE, declaration->name->name, declaration->name);
        known->variable = new_static(known->name, declaration->type, declaration->name,
                                     declaration->storage == STATIC);
        known->variable->scope = scope_of(declaration);
    }
    struct variable *const variable = known->variable;
    REMEMBER(*variable);
    if (is_array(variable->type) && variable->type->length == UNKNOWN_LENGTH &&
        is_array(declaration->type))
        variable->type = declaration->type;
    if (!variable->note.defined && (declaration->storage != EXTERN || peek()->code == '=')) {
        variable->note.defined = true;
        variable->note.declared = declaration->name;
        declaration->defines_a_global = true;
        claim_variable(variable);
    }
    bind(declaration->name, known);
    return variable;
}

void give_storage(struct variable *variable, int64_t extent)
{
    if (!variable->note.defined || !is_complete(variable->type))
        return;

    struct object *const object = entry_for(variable->note.place);
    const int64_t size = extent > size_of(variable->type) ? extent : size_of(variable->type);
    object->type = variable->type;
    object->made = variable->note.declared;
    object->read_only = is_const(variable->type);
    if (size > object->size)
        give_bytes(object, (uint64_t)size);
    variable->note.bytes = object->bytes;
}

static bool bind_to_library(struct function *function)
{
    const struct intern_func_type *const entry = internal_func(function->name->text);

    if (entry == NULL || !library_has(function->name->text))
        return false;
    function->library = entry;
    function->type = read_prototype(entry->prototype);
    return true;
}

/* Links what the file in hand declares and does not define. */
static void link_declarations(void)
{
    for (const struct symbol *each = latest_symbol(); each != NULL; each = each->previous) {
        struct function *const function = each->function;

        if (each->variable != NULL && !each->variable->note.defined)
            link_variable(each->variable);
        else if (function != NULL && function->loc == NULL && !link_to_definition(function) &&
                 function->note.place != 0) /* a global's initialiser has used it */
            bind_to_library(function);
    }
}

void complete_globals(void)
{
    for (size_t i = 0; i < global_vars.count; i++) {
        struct variable *const variable = global_vars.items[i];

        if (variable->note.bytes != NULL)
            continue;
        if (is_array(variable->type) && !is_complete(variable->type))
            variable->type = array_of(variable->type->base, 1);
        if (!is_complete(variable->type))
            variable->type = reject(variable->note.declared,
                                    say("the size of '%s' is not known: its type is '%s'",
                                        variable->name->text, type_name(variable->type)))
                                 .type;
        give_storage(variable, 0);
    }
    for (size_t i = 0; i < units.count; i++) {
        enter_unit(i);
        link_declarations();
    }
}

struct function *library_function(struct name *name)
{
    struct function found = {.name = name};

    if (name->external != NULL)
        return name->external->function;
    if (!bind_to_library(&found))
        return NULL;
    struct function *const function = NEW(struct function);
    *function = found;
    new_external(SYMBOL_FUNCTION, name, NULL)->function = function;
    return function;
}

/* A global's initialiser may name a function that the program defines further down. */
static bool may_be_defined_below(void)
{
    return context.function == NULL && context.typed == NULL && peek()->code != '(';
}

bool link_function(struct function *function)
{
    if (function->loc == NULL)
        note_need(function->name);
    if (function->loc != NULL || function->library != NULL || may_be_defined_below() ||
        link_to_definition(function) || bind_to_library(function))
        return true;
    /* Outside a body the rest of the file is still to come, and at a prompt anything may. */
    if (context.function == NULL || context.typed != NULL || context.unevaluated > 0)
        return true;
    if (!function->note.has_errors) {
        attach_note(function->note.declared, "it is declared here");
        report_undefined(FUNC_UNDEF, token, "declared but has no body");
    }
    function->note.has_errors = true;
    return false;
}

struct variable *new_hidden_variable(const struct type *type, struct token *at)
{
    if (context.function != NULL && context.parameter_lists == 0) {
        struct variable *const local = new_local(NULL, type, at);
        local->in_object = true;
        return local;
    }
    struct variable *const variable = new_static(NULL, type, at, true);
    variable->note.defined = true;
    variable->note.variably_modified = is_variably_modified(type);
    give_storage(variable, 0);
    return variable;
}
