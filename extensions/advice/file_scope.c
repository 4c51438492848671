/* Advice on what stands outside the bodies of functions. */
#include "advice/advisers.h"
#include "engine/prescan/units.h"

void advise_on_main(const struct function *main)
{
    for (size_t i = 1; i < main->parameter_count && is_named(main->note.declared, "main"); i++) {
        const struct type *const type = main->parameters[i].type;

        if (is_pointer(type) && !(is_pointer(type->base) && is_character(type->base->base)))
            suggest(main->parameters[i].variable->note.declared, "main",
                    say("main is given a list of strings here, and this is '%s'; write char *%s[]",
                        type_name(type), i == 1 ? "argv" : "envp"));
    }
}

static bool has_body(const struct function *function)
{
    return function->loc != NULL || function_defined_as(function->name) != NULL ||
           function->library != NULL || internal_func(function->name->text) != NULL;
}

void advise_on_file_scope(const struct token *word)
{
    if (word->note.action == ACT_FUNCTION && is_evaluated(word) && !has_body(word->note.function))
        suggest(
            word, "missing-body",
            say("'%s' is declared but has no body, so a compiler could not link this; write its "
                "body",
                spelling(word)));
}
