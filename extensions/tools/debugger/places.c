#include "tools/debugger/fragments.h"

#include "base/lexicon/characters.h"
#include "engine/dialects/dialects.h"
#include "engine/prescan/units.h"
#include "engine/queries/queries.h"
#include "tools/trace/event_text.h"

bool is_stopping_place(const struct token *first)
{
    if (first->note.opens != OPENS_DECLARATION)
        return first->code != '{' && first->code != ':' && first->note.opens != OPENS_LABELS;
    for (const struct token *each = first, *last = end_of_statement(first); each < last; each++) {
        if (is_initializer(each))
            return !variable_at(left_of(each))->note.is_static;
    }
    return false;
}

/* A NULL file is any. */
static bool stands_in(const struct token *word, const char *file)
{
    return word != NULL && (file == NULL || is_in_file(position_of(span_of(word)), file));
}

/* Adds the function's first place to pause at or after a line. */
static void add_place(struct places *places, const struct function *function, const char *file,
                      int line)
{
    for (const struct token *each = function->note.before_body; each < function->note.end; each++) {
        const bool starts =
            (each->note.opens != OPENS_NOTHING && is_statement(each) && is_stopping_place(each)) ||
            each->code == WHILE || each->code == IF;

        if (starts && line_of(each) >= line && stands_in(each, file)) {
            APPEND(*places, ((struct place){.function = function,
                                            .statement = each,
                                            .position = position_of(span_of(each))}));
            return;
        }
    }
}

static struct places find_line(const char *digits, const char *file, const struct token *here)
{
    struct position position = position_of(span_of(here));
    struct places places = {0};
    char *end = NULL;
    const long line = strtol(digits, &end, 10);

    if (digits[0] != '\0' || file != NULL)
        position.line = *end == '\0' && line > 0 && line < INT32_MAX ? (int)line : INT32_MAX;
    if (file != NULL)
        position.name = file;
    if (dialect->is_calculator)
        APPEND(places, ((struct place){.statement = here, .position = position}));
    for (size_t i = 0; i < func_table.count; i++) {
        const struct function *const each = func_table.items[i];

        if (each->note.start != NULL &&
            (places.count == 0 ||
             unit_of(places.items[places.count - 1].statement) != unit_of(each->note.start)))
            add_place(&places, each, position.name, position.line);
    }
    if (places.count == 0)
        printf("No statement at or after line %s%s.\n", file != NULL ? say("%s:", file) : "",
               digits);
    return places;
}

static struct places find_functions(const char *name, const char *file)
{
    const struct name *const wanted = name_in_dialect(name, strlen(name));
    struct places places = {.are_functions = true};
    bool is_defined = false;

    for (size_t i = 0; i < func_table.count; i++) {
        const struct function *const each = func_table.items[i];

        if (each->name == wanted && stands_in(each->note.before_body, file)) {
            is_defined = true;
            add_place(&places, each, NULL, 0);
        }
    }
    if (!is_defined)
        printf("Function \"%s\" is not defined%s.\n", name,
               file != NULL ? say(" in \"%s\"", file) : "");
    else if (places.count == 0)
        printf("Function \"%s\" has no statement to stop at.\n", name);
    return places;
}

const char *take_file_name(const char **text)
{
    const char *const start = *text, *const colon = strrchr(start, ':');

    if (colon == NULL)
        return NULL;
    *text = colon + 1;
    return copy_text(start, (size_t)(colon - start));
}

struct places find_places(const char *text, const struct token *here)
{
    const char *const file = take_file_name(&text);

    return text[0] == '\0' || is_digit(text[0]) ? find_line(text, file, here)
                                                : find_functions(text, file);
}

const struct token *statement_at(const char *text, const struct token *here)
{
    const struct places places = find_places(text, here);
    const struct token *found = NULL;

    for (size_t i = 0; i < places.count; i++) {
        if (found == NULL || unit_of(places.items[i].statement) == unit_of(here))
            found = places.items[i].statement;
    }
    free_block(places.items);
    return found;
}

const struct source_file *file_named(const char *name)
{
    for (size_t i = 0; i < units.count; i++) {
        if (is_in_file((struct position){.name = units.items[i].file->name}, name))
            return units.items[i].file;
    }
    for (size_t i = 0; i < global_vars.count; i++) {
        if (stands_in(global_vars.items[i]->note.declared, name))
            return span_of(global_vars.items[i]->note.declared).file;
    }
    for (size_t i = 0; i < func_table.count; i++) {
        const struct function *const function = func_table.items[i];

        for (const struct token *each = function->note.start; each < function->note.end; each++) {
            if (stands_in(each, name))
                return span_of(each).file;
        }
    }
    return NULL;
}

const struct token *find_declaration(const char *name, const char *file, const struct token *here)
{
    const struct name *const wanted = name_in_dialect(name, strlen(name));
    const struct token *found = NULL;

    for (size_t i = 0; i < func_table.count + global_vars.count; i++) {
        const struct token *const each =
            i < func_table.count ? func_table.items[i]->note.declared
                                 : global_vars.items[i - func_table.count]->note.declared;

        if (stands_in(each, file) && each->name == wanted &&
            (found == NULL || unit_of(each) == unit_of(here)))
            found = each;
    }
    return found;
}
