#include "base/preprocessor/directives.h"

enum { LARGEST_PACKING = 16 };

/* What one push has put aside. `name` is NULL for a packing. */
struct saved {
    struct name *name;
    struct macro *macro;
    int packing;
    struct saved *below;
};

static struct saved *top;
static int packing;

void reset_pragmas(void)
{
    top = NULL;
    packing = 0;
}

int current_packing(void)
{
    return packing;
}

static void push(struct name *name)
{
    struct saved *const saved = NEW(struct saved);

    *saved = (struct saved){name, name != NULL ? name->macro : NULL, packing, top};
    top = saved;
}

static void pop(struct name *name, const struct pp_token *at)
{
    struct saved **link = &top;

    for (; *link != NULL && (*link)->name != name; link = &(*link)->below)
        count_work(1, at);
    if (*link == NULL)
        return;
    if (name != NULL)
        name->macro = (*link)->macro;
    else
        packing = (*link)->packing;
    *link = (*link)->below;
}

static void obey_pack(const struct pp_tokens *line)
{
    for (size_t i = 2; i < line->count; i++) {
        const struct pp_token *const word = &line->items[i];
        const long number = word->kind == PP_NUMBER ? strtol(word->text, NULL, 0) : 0;

        if (word_is(word, "push"))
            push(NULL);
        else if (word_is(word, "pop"))
            pop(NULL, word);
        else if (i == 2 || (number > 0 && number <= LARGEST_PACKING))
            packing = number <= LARGEST_PACKING && (number & (number - 1)) == 0 ? (int)number : 0;
    }
}

void obey_pragma(const struct pp_tokens *line, struct input *input)
{
    const struct pp_token *const quoted =
        line->count > 2 && line->items[2].kind == PP_QUOTED ? &line->items[2] : NULL;
    struct name *const name = quoted != NULL ? intern(quoted->text + 1, quoted->length - 2) : NULL;

    if (line->count == 0)
        return;
    if (word_is(line->items, "once"))
        input->once = true;
    else if (word_is(line->items, "pack"))
        obey_pack(line);
    else if (word_is(line->items, "push_macro") && name != NULL)
        push(name);
    else if (word_is(line->items, "pop_macro") && name != NULL)
        pop(name, quoted);
}
