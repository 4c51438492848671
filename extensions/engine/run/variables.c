#include "engine/run/variables.h"

#include "engine/prescan/scopes.h"
#include "engine/run/work.h"

struct variable *find_static_local(const struct token *name)
{
    /* The prescan runs the initialisers of statics, and there is then no call. */
    const struct function *const function =
        context.function != NULL ? context.function : call_stack[functos - 1].function;
    struct variable *latest = NULL;

    for (const struct symbol *each = function->note.symbols; each != NULL; each = each->next) {
        if (each->kind == SYMBOL_VARIABLE && each->variable->note.is_static &&
            compared("the static locals", name, each->name,
                     each->name == name->name && each->declared < name &&
                         (each->scope_end == NULL || name <= each->scope_end)))
            latest = each->variable;
    }
    if (latest == NULL)
        sntx_err(NOT_VAR, name, NULL);
    return latest;
}
