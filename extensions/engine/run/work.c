#include "engine/run/work.h"

struct work work_loading, work_running;

static bool count_comparison(const char *table, const struct token *at, const char *entry,
                             bool matches)
{
    work_in_hand()->names++;
    if (is_wanted(EVENT_COMPARE))
        announce(&(struct event){.kind = EVENT_COMPARE,
                                 .at = at,
                                 .value = int_value(matches),
                                 .text = entry,
                                 .table = table});
    return matches;
}

bool compared(const char *table, const struct token *name, const struct name *entry, bool matches)
{
    return entry != NULL && count_comparison(table, name, entry->text, matches);
}

bool is_same_name(const char *entry, const char *name, const char *table)
{
    return count_comparison(table, token, entry, entry[0] == name[0] && strcmp(entry, name) == 0);
}
