#include "classroom/page/stack_entries.h"

#include "classroom/page/changes.h"
#include "classroom/page/phrases.h"
#include "classroom/page/wording.h"
#include "host/arena.h"
#include "lexicon/names.h"
#include "memory/objects.h"

static struct entries {
    struct local *items;
    size_t count, capacity;
} drawn;

void reset_stack_entries(void)
{
    drawn = (struct entries){0};
}

static bool is_same_entry(const struct local *a, const struct local *b)
{
    return a->variable == b->variable && a->value.type == b->value.type && a->value.u == b->value.u;
}

/* The entry of a variable that has an address holds that address, so it leads to a box. */
static void record_entry(size_t index, const struct local *entry)
{
    const struct variable *const variable = entry->variable;
    struct text *const out = begin_change("entry");

    add_format(out, ",%zu,%u,", index,
               phrase(variable != NULL && variable->name != NULL ? variable->name->text : ""));
    if (entry->value.type == NULL)
        add_string(out, "0]");
    else if (variable != NULL && variable->in_object)
        add_format(out, "[%u,0]]", (unsigned)number_of(entry->value.p));
    else
        add_format(out, "%u]", phrase(drawn_text(entry->value)));
}

void update_stack_entries(size_t lowest)
{
    if (drawn.count != lvartos)
        add_format(begin_change("top"), ",%zu]", lvartos);
    if (drawn.count > lvartos)
        drawn.count = lvartos;
    while (drawn.count < lvartos)
        APPEND(drawn, ((struct local){0}));
    for (size_t i = lowest; i < lvartos; i++) {
        if (!is_same_entry(&drawn.items[i], &local_var_stack[i]))
            record_entry(i, &local_var_stack[i]);
        drawn.items[i] = local_var_stack[i];
    }
}
