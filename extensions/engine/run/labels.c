#include "engine/run/labels.h"

#include "engine/queries/queries.h"
#include "engine/tokens/cursor.h"

enum { FIRST_CASES = 8 };

const struct label *sought_label;

bool step_towards_label(const struct token *start)
{
    const struct enclosure *inner = sought_label->within;

    if (inner->start == start) {
        const bool is_test = sought_label->is_test;
        go_to(sought_label->before);
        sought_label = NULL;
        return !is_test;
    }
    while (inner->outer->start != start)
        inner = inner->outer;
    go_to(inner->start - 1);
    return true;
}

bool pass_part_of_for(void)
{
    struct token *last = token + 1;

    if (sought_label->is_test && sought_label->before == last - 1) {
        sought_label = NULL;
        return false;
    }
    while (last->code != ';')
        last = (last->code == '{' ? partner_of(last) : last) + 1;
    go_to(last);
    return true;
}

struct cases *new_cases(const struct type *type)
{
    struct cases *const cases = NEW(struct cases);

    cases->entries = new_block(FIRST_CASES, sizeof *cases->entries);
    cases->mask = FIRST_CASES - 1;
    cases->type = type;
    return cases;
}

static void enlarge(struct cases *cases)
{
    struct case_entry *const old = cases->entries;
    const size_t old_size = cases->mask + 1;

    cases->entries = new_block(old_size * 2, sizeof *old);
    cases->mask = old_size * 2 - 1;
    for (size_t i = 0; i < old_size; i++) {
        if (old[i].label != NULL)
            *entry_of_case(cases, old[i].value) = old[i];
    }
    free_block(old);
}

const struct label *add_case(struct cases *cases, uint64_t value, struct label *label)
{
    if (cases->count * 2 > cases->mask)
        enlarge(cases);

    struct case_entry *const entry = entry_of_case(cases, value);
    if (entry->label != NULL)
        return entry->label;
    *entry = (struct case_entry){value, label};
    cases->count++;
    return NULL;
}
