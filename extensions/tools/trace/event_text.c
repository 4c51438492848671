#include "tools/trace/event_text.h"

#include "base/host/messages.h"
#include "base/lexicon/characters.h"
#include "base/memory/objects.h"
#include "engine/dialects/dialects.h"
#include "engine/errors/errors.h"
#include "engine/errors/inspection.h"
#include "engine/prescan/units.h"
#include "engine/queries/queries.h"

enum { LONGEST_STATEMENT = 160 };

/* In their own dialects, the texts count these names as keywords. */
const char *category_of(const struct token *word)
{
    static const char *const names[] = {"delimiter", "identifier", "number",
                                        "keyword",   "string",     "block"};
    const bool own_word = word->code == END || is_named(word, "end") || is_named(word, "cin") ||
                          is_named(word, "cout");

    return own_word && dialect->words[LIBRARY_NAMES] != NULL && library_has(word->name->text)
               ? names[KEYWORD]
               : names[word->category];
}

const struct token *end_of_statement(const struct token *first)
{
    if (first->code == DO || first->code == '{' || first->code == ':')
        return first;
    if (first->code == IF || first->code == SWITCH || is_loop(first))
        return body_of(first) - 1;
    if (is_statement(first))
        return end_of(first);
    while (first->code != ';') /* the declaration in a for, or a later part of another */
        first = (first->code == '{' ? partner_of(first) : first) + 1;
    return first;
}

const char *written_text(const struct token *first, const struct token *last)
{
    const struct span start = span_of(first), end = span_of(last);
    struct text line = {0}, visible = {0};

    if (start.file != end.file || start.offset > end.offset)
        return text_between(first, last);
    for (size_t i = start.offset; i < end.offset + end.length && line.length <= LONGEST_STATEMENT;
         i++) {
        if (start.file->text[i] != '\n') {
            add_char(&line, start.file->text[i]);
            continue;
        }
        add_char(&line, ' ');
        while (is_blank(start.file->text[i + 1]))
            i++;
    }
    add_string(&line, line.length > LONGEST_STATEMENT ? "..." : "");
    add_visible_text(&visible, line.bytes, line.length);
    free_text(&line);
    return said(&visible);
}

const char *target_text(const struct event *assignment)
{
    struct text text = {0};

    if (assignment->variable != NULL)
        return assignment->variable->name->text;
    if (assignment->at->note.width == 0 && is_scalar(assignment->value.type)) /* a bit-field */
        return text_of(assignment->at);
    add_path(&text, assignment->place, assignment->value.type, assignment->at);
    return said(&text);
}

const char *object_text(address place)
{
    const struct object *const object = object_at(place);
    struct text text = {0};

    if (object == NULL || object->kind > OBJECT_HEAP)
        return NULL;

    struct spot spot = {.type = object->type != NULL ? object->type : basic_type(TYPE_CHAR),
                        .place = object->start};
    struct type elements = {.kind = TYPE_ARRAY, .base = spot.type, .size = object->size};
    if (object->kind == OBJECT_HEAP && object->size != size_of(spot.type))
        spot.type = &elements;
    if (is_array(spot.type) && spot.type->size == 0) { /* of variable length */
        for (elements.base = spot.type; is_array(elements.base) && elements.base->size == 0;)
            elements.base = elements.base->base;
        spot.type = &elements;
    }
    if (object->kind == OBJECT_HEAP)
        add_string(&text, heap_name(place));
    else
        add_path(&text, object->start, basic_type(TYPE_VOID), NULL);
    add_string(&text, " = ");
    add_spot(&text, spot);
    return said(&text);
}

const char *variable_text(const struct variable *variable, const struct local *slots)
{
    struct text text = {0};

    add_spot(&text, spot_of_variable(variable, slots));
    return said(&text);
}

bool has_initializer(const struct variable *variable)
{
    return is_initializer(user_of(variable->note.declared));
}

const char *innermost(const struct routines *routines)
{
    return routines->count > 0 ? routines->items[routines->count - 1] : "";
}

const char *call_text(size_t depth)
{
    struct text text = {0};

    add_call(&text, depth);
    return said(&text);
}

const char *follow_routines(struct routines *routines, const struct event *event)
{
    if (event->kind == EVENT_ENTER)
        return APPEND(*routines, event->text);
    return routines->count > 0 ? routines->items[--routines->count] : "";
}

const char *line_text(const struct token *at)
{
    const struct position position = position_of(span_of(at));

    return has_several_files() ? say("line %d of %s", position.line, without_folders(position.name))
                               : say("line %d", position.line);
}

bool is_in_file(struct position position, const char *name)
{
    while (strncmp(name, "./", 2) == 0)
        name += 2;

    const size_t length = strlen(position.name), wanted = strlen(name);

    return length >= wanted && strcmp(position.name + length - wanted, name) == 0 &&
           (length == wanted || position.name[length - wanted - 1] == '/');
}
