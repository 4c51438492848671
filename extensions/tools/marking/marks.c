#include "tools/marking/marks.h"

static const struct {
    const char *word, *phrase;
} names[] = {[PASSES] = {"ok", ""},
             [WRONG_OUTPUT] = {"wrong", "wrong output"},
             [MAKES_MISTAKE] = {"mistake", "mistake"},
             [REACHES_LIMIT] = {"limit", "limit"},
             [DOES_NOT_COMPILE] = {"error", "does not compile"},
             [NOTHING_HANDED_IN] = {"nothing", "nothing handed in"},
             [ONLY_AN_ARCHIVE] = {"archive", "only an archive"},
             [TWO_PROGRAMS] = {"unclear", "two programs"}};

const char *outcome_word(enum outcome outcome)
{
    return names[outcome].word;
}

const char *outcome_phrase(enum outcome outcome)
{
    return names[outcome].phrase;
}

struct verdict failure_of(enum outcome outcome, const char *message)
{
    struct verdict verdict = {.outcome = outcome};

    snprintf(verdict.message, sizeof verdict.message, "%s", message);
    return verdict;
}

struct result result_of(const struct verdict *verdict)
{
    if (verdict->outcome == PASSES)
        return (struct result){0};
    return (struct result){verdict->outcome, verdict->line,
                           lasting_copy(verdict->file, strlen(verdict->file)),
                           lasting_copy(verdict->message, strlen(verdict->message))};
}

struct mark *add_mark(struct marks *marks, const char *program)
{
    marks->items = resized(marks->items, marks->count + 1, sizeof *marks->items);
    marks->items[marks->count] = (struct mark){.program = lasting_copy(program, strlen(program))};
    return &marks->items[marks->count++];
}

void free_marks(struct marks *marks)
{
    for (size_t i = 0; i < marks->count; i++) {
        struct mark *const mark = &marks->items[i];

        free(mark->program);
        free(mark->student);
        free(mark->number);
        free_paths(&mark->entries);
        free_paths(&mark->files);
        free_paths(&mark->names);
        free_paths(&mark->sources);
        free(mark->feedback);
        for (size_t each = 0; each < mark->marked; each++) {
            free(mark->results[each].file);
            free(mark->results[each].message);
        }
        free(mark->results);
    }
    free(marks->items);
    free_cases(&marks->cases);
}
