#include "engine/prescan/units.h"

#include "base/host/limits.h"
#include "base/host/messages.h"
#include "base/preprocessor/preprocessor.h"
#include "engine/dialects/dialects.h"
#include "engine/prescan/scopes.h"
#include "engine/tokens/cursor.h"

enum { MOST_FILES_NAMED = 6 };

struct unit_list units;
size_t unit_in_hand;

void reset_units(void)
{
    units = (struct unit_list){0};
    unit_in_hand = 0;
}

static void leave_unit(void)
{
    units.items[unit_in_hand].bindings = set_bindings_aside();
    units.items[unit_in_hand].latest = latest_symbol();
}

static void take_up_unit(size_t index)
{
    unit_in_hand = index;
    bring_back_bindings(units.items[index].bindings);
    resume_file_scope(units.items[index].latest);
}

void enter_unit(size_t index)
{
    if (index != unit_in_hand) {
        leave_unit();
        take_up_unit(index);
    }
}

static struct text text_of_file(const struct source_file *file, size_t base)
{
    const struct text text =
        allows(FEATURE_PREPROCESSOR) ? preprocess(file, base) : copy_source(file, base);
    const size_t name_length = strlen(file->name);

    cplusplus |= name_length > 4 && strcmp(file->name + name_length - 4, ".cpp") == 0;
    return text;
}

static void add_unit(const struct source_file *file, struct text *program)
{
    leave_unit();
    unit_in_hand++;
    start_file_scope();
    forget_last_file();
    add_char(program, '\0');

    struct text text = text_of_file(file, program->length);
    APPEND(units,
           ((struct unit){
               .file = file, .start = program->length, .end = program->length + text.length}));
    add_bytes(program, string_of(&text), text.length);
    free_text(&text);
    if (program->length > MAX_SOURCE_BYTES)
        stop_at_limit((struct span){file, 0, 0},
                      say("with this file, the program is over the source limit of %s",
                          size_text(MAX_SOURCE_BYTES)));
}

struct text preprocessed(const struct source_file *file)
{
    const bool is_whole = units.count == 0 && context.typed == NULL;

    if (is_whole)
        hold_messages(); /* so that errors come out among the prescan's */

    struct text program = text_of_file(file, buffer_length());
    if (units.count == 0)
        APPEND(units, ((struct unit){.file = file, .end = program.length}));
    for (const struct source_file *each = file->next; each != NULL; each = each->next)
        add_unit(each, &program);
    if (error_count == 0 && is_whole)
        release_messages();
    if (error_count > 0 && !(is_whole && has_only_directive_errors()))
        abandon(); /* what is missing or left in would only cause more errors */
    if (file->next != NULL)
        enter_unit(0);
    return program;
}

size_t unit_of(const struct token *word)
{
    size_t low = 0, high = units.count;

    while (high - low > 1) {
        const size_t middle = low + (high - low) / 2;
        *(units.items[middle].start <= offset_in_buffer(word) ? &low : &high) = middle;
    }
    return low;
}

bool go_to_next_file(void)
{
    const size_t next = unit_of(token) + 1;

    if (next < units.count)
        go_to_text(units.items[next].start);
    return next < units.count;
}

bool begin_next_file(void)
{
    if (context.typed != NULL || !go_to_next_file())
        return false;
    enter_unit(unit_in_hand + 1);
    return true;
}

const char *names_of_files(void)
{
    const size_t named = units.count <= MOST_FILES_NAMED ? units.count : MOST_FILES_NAMED - 1;
    const char *names = units.items[0].file->name;

    for (size_t i = 1; i < named; i++)
        names =
            say("%s%s%s", names, i + 1 == units.count ? " and " : ", ", units.items[i].file->name);
    return named < units.count ? say("%s and %zu more", names, units.count - named) : names;
}
