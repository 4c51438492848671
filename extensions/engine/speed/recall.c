#include "engine/speed/recall.h"

#include "engine/prescan/units.h"

enum { LONGEST_SEARCH = 256 }; /* entries; far more than a program written by hand has in sight */

bool literal;

void note_variable(struct token *name, struct variable *variable)
{
    name->note.variable = variable;
    name->note.search = SEARCHED;
}

void note_function(struct token *name, struct function *function)
{
    name->note.function = function;
    name->note.value.p = address_of_function(function);
    name->note.search = SEARCHED;
}

void spare_long_searches(const struct function *function)
{
    if (function->slot_count + global_vars.count + func_table.count <= LONGEST_SEARCH)
        return;
    for (struct token *each = function->note.start; each <= function->note.end; each++) {
        if (each->note.search == NOT_SEARCHED)
            each->note.search = SEARCHED;
    }
}
