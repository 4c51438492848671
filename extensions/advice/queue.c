/* Holds advice back until the whole program has been read. */
#include <string.h>

#include "advice/advisers.h"
#include "base/host/arena.h"
#include "base/host/limits.h"
#include "engine/errors/errors.h"

/* The rest of the allowance is kept for the warnings of the run. */
enum { MOST_ADVICE = MAX_WARNINGS / 2 };

struct suggestion {
    struct token *at;
    const char *name, *text;
    bool (*holds)(const struct function *);
    const struct function *function;
    struct span definition; /* of the macro that is to blame */
};

struct latest latest;
static struct {
    struct suggestion *items;
    size_t count, capacity;
} queue;

void reset_advice(void)
{
    memset(&queue, 0, sizeof queue);
    latest = (struct latest){0};
}

void suggest_if(bool (*holds)(const struct function *), const struct function *function,
                struct token *at, const char *name, const char *text)
{
    if (should_warn_of(at, name))
        APPEND(queue, ((struct suggestion){
                          at, name, copy_text(text, strlen(text)), holds, function, {0}}));
}

void suggest(struct token *at, const char *name, const char *text)
{
    suggest_if(NULL, NULL, at, name, text);
}

void suggest_for_macro(const struct token *made, struct token *at, const char *name,
                       const char *text)
{
    const size_t index = queue.count;

    suggest(at, name, text);
    if (queue.count > index)
        queue.items[index].definition = definition_of_macro(made);
}

void give_advice(void)
{
    const size_t count = error_count == 0 ? queue.count : 0;
    const struct token *last = NULL;

    queue.count = 0;
    for (size_t i = 0, given = 0; i < count && given < MOST_ADVICE; i++) {
        const struct suggestion *const each = &queue.items[i];

        /* A macro may repeat its argument, and with it the mistake. */
        if ((each->holds != NULL && !each->holds(each->function)) ||
            (last != NULL && is_same_place(last, each->at)))
            continue;
        attach_note_in_source(each->definition, "the macro is defined here");
        advise(each->at, each->name, each->text);
        last = each->at;
        given++;
    }
}
