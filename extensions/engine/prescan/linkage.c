#include "engine/prescan/units.h"

#include "base/host/messages.h"
#include "base/memory/objects.h"
#include "base/preprocessor/preprocessor.h"
#include "engine/dialects/dialects.h"
#include "engine/errors/errors.h"
#include "engine/prescan/scopes.h"
#include "engine/tokens/tokens.h"
#include "library/library.h"

struct linkage {
    address variable_place, function_place;
    struct variable *variable; /* the definition: one of these two */
    struct function *function;
    const struct token *defined_at;
    struct variable *library_variable;
    bool only_inline, is_needed, is_reported;
};

static LIST_OF(struct name *) needs; /* of the first file */

void reset_linkage(void)
{
    CLEAR(needs);
}

static struct linkage *linkage_of(struct name *name)
{
    if (name->linkage == NULL)
        name->linkage = NEW(struct linkage);
    return name->linkage;
}

static const char *file_of(const struct token *word)
{
    return units.items[unit_of(word)].file->name;
}

static address new_global(const struct token *declared)
{
    return new_object(OBJECT_STATIC, 0, FILL_ZERO, declared)->start;
}

address place_for_global(struct name *name, const struct token *declared, bool internal)
{
    if (internal || !has_several_files())
        return new_global(declared);
    if (linkage_of(name)->variable_place == 0)
        name->linkage->variable_place = new_global(declared);
    return name->linkage->variable_place;
}

address address_of_function(struct function *function)
{
    const bool shared = has_several_files() && !function->note.internal;
    address *const place =
        shared ? &linkage_of(function->name)->function_place : &function->note.place;

    if (*place == 0) {
        struct function *const definition = shared ? function_defined_as(function->name) : NULL;
        *place = new_handle(OBJECT_FUNCTION, definition != NULL ? definition : function,
                            function->note.declared);
    }
    function->note.place = *place;
    return *place;
}

static const char *advice_on_repeat(enum error_msg error, const struct token *first,
                                    const struct token *second)
{
    const char *const written_in = span_of(second).file->name;

    if (strcmp(without_folders(written_in), without_folders(span_of(first).file->name)) != 0 ||
        span_of(first).offset != span_of(second).offset)
        return "";
    if (strcmp(written_in, file_of(first)) == 0 || strcmp(written_in, file_of(second)) == 0)
        return "; one of them #includes the other, so run only that one";
    return error == DUP_VAR ? "; write extern in the header, and define it in one file"
                            : "; leave only a prototype in the header";
}

/* Whether the name was free for this definition. */
static bool claim(enum error_msg error, const struct token *name, bool only_inline)
{
    struct linkage *const linkage = linkage_of(name->name);
    const struct token *const first = linkage->defined_at;

    if (first == NULL || (linkage->only_inline && !only_inline)) {
        linkage->defined_at = name;
        linkage->only_inline = only_inline;
        return true;
    }
    if (!only_inline && unit_of(first) != unit_in_hand && !linkage->is_reported) {
        linkage->is_reported = true;
        attach_note(first, "it was first defined here");
        report(error, name,
               say("'%s' is defined twice, in %s and in %s%s", name->name->text, file_of(first),
                   file_of(name), advice_on_repeat(error, first, name)));
    }
    return false;
}

void claim_variable(struct variable *variable)
{
    if (!has_several_files() || variable->note.internal)
        return;
    if (claim(DUP_VAR, variable->note.declared, false))
        variable->name->linkage->variable = variable;
    else
        variable->note.place = new_global(variable->note.declared);
}

void claim_function(struct function *function, bool only_inline)
{
    if (!has_several_files() || function->note.internal ||
        !claim(DUP_FUNC, function->note.declared, only_inline))
        return;

    struct linkage *const linkage = function->name->linkage;
    linkage->function = function;
    if (linkage->function_place != 0)
        entry_for(linkage->function_place)->handle = function;
}

struct variable *variable_defined_as(const struct name *name)
{
    return name->linkage != NULL ? name->linkage->variable : NULL;
}

struct function *function_defined_as(const struct name *name)
{
    return name->linkage != NULL ? name->linkage->function : NULL;
}

static void compare_types(struct token *declared, const struct type *seen, const struct type *real)
{
    const struct token *const definition = declared->name->linkage->defined_at;
    const char *const here = declaration_text(seen, declared->name->text);
    const char *const there = declaration_text(real, declared->name->text);

    if (compatible(seen, real))
        return;
    attach_note(definition, "it is defined here");
    warn(declared, "declaration-mismatch",
         strcmp(here, there) == 0
             ? say("the files disagree about '%s': the members of its type differ in %s", here,
                   file_of(definition))
             : say("the files disagree: '%s' here, and '%s' in %s", here, there,
                   file_of(definition)));
}

bool link_variable(struct variable *variable)
{
    const struct variable *const definition =
        variable->note.internal ? NULL : variable_defined_as(variable->name);

    if (definition != NULL && !variable->note.is_linked) {
        variable->note.is_linked = true;
        variable->note.bytes = definition->note.bytes;
        compare_types(variable->note.declared, variable->type, definition->type);
    }
    return definition != NULL;
}

struct variable *library_variable(struct token *mention)
{
    struct name *const name = mention->name;
    struct linkage *const linkage = linkage_of(name);

    if (linkage->library_variable != NULL || !library_has(name->text))
        return linkage->library_variable;

    const struct value found = standard_variable(name->text);
    if (found.type == NULL)
        return NULL;
    linkage->library_variable = NEW(struct variable);
    *linkage->library_variable = (struct variable){.name = name,
                                                   .type = found.type,
                                                   .in_object = true,
                                                   .note.declared = mention,
                                                   .note.is_static = true,
                                                   .note.defined = true,
                                                   .note.is_from_library = true,
                                                   .note.place = found.p,
                                                   .note.bytes = entry_for(found.p)->bytes};
    return linkage->library_variable;
}

bool link_to_definition(struct function *function)
{
    if (function->note.definition == NULL && !function->note.internal) {
        function->note.definition = function_defined_as(function->name);
        if (function->note.definition != NULL)
            compare_types(function->note.declared, function->type, function->note.definition->type);
    }
    return function->note.definition != NULL;
}

void point_to_other_files(const struct name *name)
{
    const char *const is_private = "it is static here, so no other file can use it";

    if (!has_several_files())
        return;
    for (size_t i = 0; i < func_table.count; i++) {
        if (func_table.items[i]->name == name && func_table.items[i]->note.internal)
            attach_note(func_table.items[i]->note.declared, is_private);
    }
    for (size_t i = 0; i < global_vars.count; i++) {
        const struct variable *const each = global_vars.items[i];
        if (each->name == name)
            attach_note(each->note.declared,
                        each->note.internal
                            ? is_private
                            : "another file defines it, here; declare it in this one with extern");
    }
}

void report_undefined(enum error_msg error, const struct token *use, const char *problem)
{
    struct linkage *const linkage = linkage_of(use->name);

    if (!linkage->is_reported)
        point_to_other_files(use->name);

    if (names_may_be_missing && error_count > 0)
        drop_notes();
    else if (!has_several_files())
        report(error, use, say("'%s' is %s", use->name->text, problem));
    else if (!linkage->is_reported)
        report(error, use, say("'%s' is %s in %s", use->name->text, problem, names_of_files()));
    linkage->is_reported = true;
    drop_notes();
}

void note_need(struct name *name)
{
    if (unit_in_hand == 0 && !linkage_of(name)->is_needed) {
        name->linkage->is_needed = true;
        APPEND(needs, name);
    }
}

bool has_unmet_needs(void)
{
    for (size_t i = 0; i < needs.count; i++) {
        const struct symbol *const own = needs.items[i]->external;

        if (own != NULL && own->declared == NULL)
            continue;
        if (own == NULL ||
            (own->function ? own->function->loc == NULL : !own->variable->note.defined))
            return true;
    }
    return false;
}

bool first_file_needs_others(void)
{
    for (size_t i = 0; i < needs.count; i++) {
        const struct token *const definition = needs.items[i]->linkage->defined_at;

        if (definition != NULL && unit_of(definition) > 0)
            return true;
    }
    return false;
}
