#include "base/memory/objects.h"
#include "tools/page/recorders.h"
#include "tools/page/recording.h"

struct entry {
    struct local local;
    bool has_ended; /* its block has; it keeps its place until the call returns */
};

static LIST_OF(struct entry) drawn;

void reset_stack_entries(void)
{
    CLEAR(drawn);
}

static bool is_same_entry(const struct entry *a, const struct entry *b)
{
    return a->local.variable == b->local.variable && a->local.value.type == b->local.value.type &&
           a->local.value.u == b->local.value.u && a->has_ended == b->has_ended;
}

static struct entry entry_at(size_t index, size_t depth)
{
    const struct variable *const variable = local_var_stack[index].variable;

    return (struct entry){local_var_stack[index],
                          variable != NULL && variable->name != NULL &&
                              !is_in_scope(variable, position_in_call(depth))};
}

/* The entry of a variable that has an address holds that address, so it leads to a box. */
static void record_entry(size_t index, const struct local *entry, bool has_ended)
{
    const struct variable *const variable = entry->variable;
    struct text *const out = begin_change("entry");

    add_format(out, ",%zu,%u,", index,
               phrase(variable != NULL && variable->name != NULL ? variable->name->text : ""));
    if (entry->value.type == NULL)
        add_string(out, "0");
    else if (variable != NULL && variable->in_object)
        add_format(out, "[%u,0]", (unsigned)number_of(entry->value.p));
    else
        add_format(out, "%u", phrase(drawn_text(entry->value)));
    add_string(out, has_ended ? ",1]" : "]");
}

void update_stack_entries(size_t depth)
{
    if (drawn.count != lvartos)
        add_format(begin_change("top"), ",%zu]", lvartos);
    if (drawn.count > lvartos)
        drawn.count = lvartos;
    while (drawn.count < lvartos)
        APPEND(drawn, ((struct entry){0}));
    for (size_t i = depth < functos ? call_stack[depth].base : 0; i < lvartos; i++) {
        while (depth + 1 < functos && call_stack[depth + 1].base <= i)
            depth++;

        const struct entry entry = entry_at(i, depth);
        if (!is_same_entry(&drawn.items[i], &entry))
            record_entry(i, &entry.local, entry.has_ended);
        drawn.items[i] = entry;
    }
}
