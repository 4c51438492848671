#include "tools/page/recorders.h"

#include "base/memory/objects.h"
#include "engine/prescan/scopes.h"

enum { MOST_PARAMETERS = 12 };

#define RIGHT_ARROW "\xE2\x86\x92"

/* The first one declared with this value, or NULL. */
static const char *enumerator_of(struct value value)
{
    const struct record *const record = value.type->record;
    const char *name = NULL;

    for (const struct symbol *each = record->last_enumerator;
         each != NULL && each->declared > record->definition; each = each->previous) {
        if (each->kind == SYMBOL_CONSTANT && each->constant == value.i)
            name = each->name->text;
    }
    return name;
}

const char *pointee_text(struct value value)
{
    const bool points = is_pointer(value.type) || is_array(value.type);
    const struct object *const object = points ? object_at(value.p) : NULL;
    struct text text = {0};

    if (object == NULL || object->kind >= OBJECT_FUNCTION)
        return NULL;
    add_path(&text, value.p, value.type->base, NULL);
    return said(&text);
}

const char *drawn_text(struct value value)
{
    const char *const pointee = pointee_text(value);
    const char *const name =
        is_integer(value.type) && value.type->record != NULL ? enumerator_of(value) : NULL;

    if (pointee != NULL)
        return say("&%s", pointee);
    if (name != NULL)
        return name;
    return value.type->kind == TYPE_CHAR ? strchr(value_text(value), '\'') : value_text(value);
}

static void add_parameter(struct text *out, const struct variable *parameter)
{
    struct value value = {0};

    add_string(out, parameter->name != NULL ? parameter->name->text : "_");
    if (!is_scalar(parameter->type) || !peek_scalar(spot_of_variable(parameter, frame), &value))
        return;

    const char *const pointee = pointee_text(value);
    add_string(out, pointee != NULL ? " " RIGHT_ARROW " " : " = ");
    add_string(out, pointee != NULL ? pointee : drawn_text(value));
}

const char *drawn_call(void)
{
    const struct function *const function = call_stack[functos - 1].function;
    const struct signature *const signature = function->type->signature;
    struct text text = {0};

    add_format(&text, "%s(", function->name->text);
    for (size_t i = 0; i < signature->count && i < MOST_PARAMETERS; i++) {
        add_string(&text, i > 0 ? ", " : "");
        add_parameter(&text, signature->parameters[i].variable);
    }
    add_string(&text, signature->variadic || signature->count > MOST_PARAMETERS ? ", ...)" : ")");
    return said(&text);
}

const char *quotation(const struct text *bytes)
{
    struct text quoted = {0};

    add_char(&quoted, '"');
    for (size_t i = 0; i < bytes->length && i < LONGEST_QUOTE; i++) {
        if (bytes->bytes[i] == '\n')
            add_string(&quoted, "\\n");
        else
            add_char(&quoted, (char)(bytes->bytes[i] != '\0' ? bytes->bytes[i] : '?'));
    }
    add_string(&quoted, bytes->length > LONGEST_QUOTE ? "...\"" : "\"");
    return said(&quoted);
}
