#include "tools/page/json.h"
#include "tools/page/recording.h"

enum { BUCKETS = 8191 };

struct entry {
    const char *text;
    unsigned number;
    const struct entry *next;
};

static struct phrases {
    const struct entry **buckets;
    unsigned count;
    struct text json;
} phrases;

void reset_phrases(void)
{
    phrases = (struct phrases){.buckets = new_block(BUCKETS, sizeof *phrases.buckets)};
    phrase("");
}

unsigned phrase(const char *text)
{
    size_t hash = 0;

    for (const char *c = text; *c != '\0'; c++)
        hash = hash * 31 + (unsigned char)*c;
    hash %= BUCKETS;
    for (const struct entry *each = phrases.buckets[hash]; each != NULL; each = each->next) {
        if (strcmp(each->text, text) == 0)
            return each->number;
    }

    struct entry *const entry = NEW(struct entry);
    *entry = (struct entry){copy_text(text, strlen(text)), phrases.count++, phrases.buckets[hash]};
    phrases.buckets[hash] = entry;
    add_separator(&phrases.json);
    add_json_string(&phrases.json, text);
    return entry->number;
}

const struct text *all_phrases(void)
{
    return &phrases.json;
}
