#include "tools/page/recorders.h"

#include "base/memory/objects.h"
#include "base/types/conversions.h"
#include "engine/prescan/scopes.h"
#include "engine/queries/queries.h"
#include "library/streams.h"

enum { MOST_PARAMETERS = 12, MOST_ELEMENTS = 10, MOST_BYTES = 60, LAST_ASCII = 127 };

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

static const char *stream_text(const struct file_stream *stream)
{
    static const char *const names[] = {"stdin", "stdout", "stderr", "<file>"};
    const char *const path = path_of_stream(stream);

    if (path == NULL)
        return names[stream->kind];
    return say("<%.*s>", (int)strcspn(without_folders(path), "\n"), without_folders(path));
}

const char *drawn_text(struct value value)
{
    const char *const pointee = pointee_text(value);
    const char *const name =
        is_integer(value.type) && value.type->record != NULL ? enumerator_of(value) : NULL;
    const struct object *const object = is_pointer(value.type) ? object_at(value.p) : NULL;

    if (object != NULL && object->kind == OBJECT_FILE)
        return stream_text(object->handle);
    if (pointee != NULL)
        return say("&%s", pointee);
    if (name != NULL)
        return name;
    return value.type->kind == TYPE_CHAR ? strchr(value_text(value), '\'') : value_text(value);
}

bool gives_a_character(const struct token *operand)
{
    return operand->code == CHARACTER ||
           calls_one_of(operand, " getchar getc fgetc getch getche toupper tolower ");
}

bool holds_characters(const struct variable *variable)
{
    if (variable == NULL || declaration_of(variable) == NULL ||
        !is_integer(innermost_element(variable->type)))
        return false;
    for (const struct token *name = declaration_of(variable); name != NOTHING;
         name = next_mention(name)) {
        const struct token *const part = part_named(name), *const op = user_of(part);

        if (is_comparison(op) || op->code == '='
                ? gives_a_character(other_side(part)) || other_side(part)->code == QUOTED
                : calls_one_of(op, " putchar putch "))
            return true;
    }
    return false;
}

const char *code_text(struct value value)
{
    const char *const letter = drawn_text(change_type(value, basic_type(TYPE_CHAR)));

    if (is_character(value.type))
        return letter;
    return value.u <= LAST_ASCII && value.u != 0 && value.type->record == NULL
               ? say("%s %s", value_text(value), letter)
               : drawn_text(value);
}

const char *held_text(struct value value, const struct variable *holder)
{
    if (is_record(value.type))
        return contents_text((struct spot){.type = value.type, .place = value.p}, NULL);
    return is_integer(value.type) && holds_characters(holder) ? code_text(value)
                                                              : drawn_text(value);
}

static void add_drawn(struct text *out, struct value value)
{
    const bool is_string = is_pointer(value.type) && value_text(value)[0] == '"';

    add_string(out, is_string ? value_text(value) : drawn_text(value));
}

static void add_code(struct text *out, struct value value)
{
    add_string(out, code_text(value));
}

const char *contents_text(struct spot spot, const struct variable *holder)
{
    struct text text = {0};

    add_in_style(&text, spot,
                 &(struct style){holds_characters(holder) ? add_code : add_drawn, MOST_ELEMENTS,
                                 MOST_BYTES, true});
    return said(&text);
}

static void add_parameter(struct text *out, const struct variable *parameter)
{
    struct value value = {0};

    add_string(out, parameter->name != NULL ? parameter->name->text : "_");
    if (!is_scalar(parameter->type) || !peek_scalar(spot_of_variable(parameter, frame), &value))
        return;

    const char *const pointee = pointee_text(value);
    add_string(out, pointee != NULL ? " " RIGHT_ARROW " " : " = ");
    add_string(out, pointee != NULL ? pointee : held_text(value, parameter));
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
