#include "base/host/messages.h"
#include "engine/errors/errors.h"
#include "engine/errors/inspection.h"
#include "engine/tokens/tokens.h"

enum { INNERMOST_SHOWN = 5, OUTERMOST_SHOWN = 3, MOST_PARAMETERS = 12 };

void add_call(struct text *out, size_t depth)
{
    const struct function *const function = call_stack[depth].function;
    const struct signature *const signature = function->type->signature;

    add_format(out, "%s(", function->name->text);
    for (size_t i = 0; i < signature->count && i < MOST_PARAMETERS; i++) {
        const struct variable *const parameter = signature->parameters[i].variable;

        add_format(out, "%s%s", i > 0 ? ", " : "", parameter->name ? parameter->name->text : "_");
        if (is_scalar(parameter->type) && !parameter->note.was_array) {
            add_string(out, " = ");
            add_spot(out, spot_of_variable(parameter, local_var_stack + call_stack[depth].base));
        }
    }
    add_string(out, signature->variadic || signature->count > MOST_PARAMETERS ? ", ...)" : ")");
}

static void show_call(size_t depth)
{
    const struct token *const site = call_stack[depth].called_at;
    struct text line = {0};

    add_string(&line, "  in ");
    add_call(&line, depth);
    if (depth > 0 && site != NULL) {
        const struct position place = position_of(span_of(site));
        add_format(&line, ", called from %s at %s:%d", call_stack[depth - 1].function->name->text,
                   place.name, place.line);
    }
    show_detail(line.bytes);
    free_text(&line);
}

void show_call_stack(void)
{
    if (functos == 1 && call_stack[0].function->note.declared != NULL)
        show_call(0);
    for (size_t depth = functos; depth-- > 1;) {
        if (functos - depth > INNERMOST_SHOWN && depth > OUTERMOST_SHOWN + 1) {
            show_detail(say("  ... %zu more calls ...", depth - OUTERMOST_SHOWN));
            depth = OUTERMOST_SHOWN;
        }
        show_call(depth);
    }
}
