#include "base/memory/objects.h"
#include "engine/queries/queries.h"
#include "tools/page/recorders.h"
#include "tools/page/recording.h"
#include "tools/trace/event_text.h"

enum { MOST_READS = 24, RECENT_SUBSCRIPTS = 16 };

static struct accesses {
    struct {
        long long key, offset;
    } reads[MOST_READS];
    size_t read_count;
    struct subscript {
        long long key;
        address array;
        int64_t stride;
    } recent[RECENT_SUBSCRIPTS]; /* so that a loop does not record the same one each time round */
    size_t subscript_count;
} accesses;

void reset_accesses(void)
{
    accesses = (struct accesses){0};
}

void forget_reads(void)
{
    accesses.read_count = 0;
}

static void add_read(long long key, long long offset)
{
    for (size_t i = 0; i < accesses.read_count; i++) {
        if (accesses.reads[i].key == key && accesses.reads[i].offset == offset)
            return;
    }
    if (accesses.read_count == MOST_READS)
        return;
    accesses.reads[accesses.read_count].key = key;
    accesses.reads[accesses.read_count++].offset = offset;
    add_format(begin_change("read"), ",%lld,%lld]", key, offset);
}

void record_read(address place)
{
    add_read(number_of(place), offset_of(place));
}

void record_variable_read(const struct variable *variable)
{
    if (is_scalar(variable->type))
        add_read(key_of(variable), 0);
}

const struct token *stepped_index(const struct token *operand)
{
    for (; operand != NOTHING; operand = first_part(operand)) {
        const struct token *const index = operand->code == '[' ? right_of(operand) : NOTHING;

        if (is_step(index) && target_of(index) < index)
            return index;
    }
    return NOTHING;
}

/* The variable has moved on by now, but its mark belongs on the element that was used. */
static void record_stepped_indices(const struct token *operand)
{
    for (const struct token *index = stepped_index(operand); index != NOTHING;
         index = stepped_index(left_of(user_of(index)))) {
        const struct variable *const variable = variable_at(target_of(index));

        if (variable != NULL)
            add_format(begin_change("stepped"), ",%lld,%d]", key_of(variable),
                       index->code == INC ? 1 : -1);
    }
}

/* The path tells the page which member of a union it was. */
void record_write(const struct event *event)
{
    const bool whole = event->variable != NULL;
    const char *const members = whole ? NULL : strpbrk(target_text(event), ".>");

    record_stepped_indices(event->at);
    note_change(whole ? spot_of_variable(event->variable, frame).place : event->place);
    add_format(begin_change("write"), ",%lld,%lld,%u]",
               whole ? key_of(event->variable) : (long long)number_of(event->place),
               whole ? 0 : (long long)offset_of(event->place),
               phrase(members != NULL ? members + 1 : ""));
}

/* The i of [i], [i++], [--i] or [i + 1]; otherwise NULL. */
static const struct variable *index_variable(const struct token *open)
{
    const struct token *index = right_of(open);

    if (index->level == LEVEL_ADD && (right_of(index)->note.facts & FACT_CONSTANT))
        index = left_of(index);
    if (is_step(index))
        index = target_of(index);
    return is_integer(type_of(index)) ? variable_at(index) : NULL;
}

void record_subscript(const struct event *event)
{
    const struct variable *const index = index_variable(event->at);

    if (index == NULL || !is_address(event->value.type))
        return;
    record_stepped_indices(event->at);

    const struct subscript used = {
        key_of(index), event->value.p,
        size_at((struct spot){.type = event->value.type->base, .slots = frame})};
    struct subscript *place = NULL;
    for (size_t i = 0; i < RECENT_SUBSCRIPTS && place == NULL; i++) {
        struct subscript *const each = &accesses.recent[i];
        if (each->key == used.key && each->stride == used.stride &&
            number_of(each->array) == number_of(used.array))
            place = each;
    }
    if (place != NULL && place->array == used.array)
        return;
    if (place == NULL)
        place = &accesses.recent[accesses.subscript_count++ % RECENT_SUBSCRIPTS];
    *place = used;
    add_format(begin_change("index"), ",%lld,%u,%lld,%lld]", used.key,
               (unsigned)number_of(used.array), (long long)offset_of(used.array),
               (long long)used.stride);
}
