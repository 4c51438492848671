#include "base/lexicon/names.h"

#include "base/host/basics.h"

enum { FIRST_BUCKETS = 512 };

static struct name **buckets;
static size_t bucket_count, name_count;

/* FNV-1a. */
static uint32_t hash_of(const char *text, size_t length)
{
    uint32_t hash = 2166136261U;

    for (size_t i = 0; i < length; i++)
        hash = (hash ^ (unsigned char)text[i]) * 16777619U;
    return hash;
}

static void add_to_bucket(struct name *name)
{
    struct name **const bucket = &buckets[name->hash & (bucket_count - 1)];

    name->next = *bucket;
    *bucket = name;
}

static void add_buckets(void)
{
    struct name **const old = buckets;
    const size_t old_count = bucket_count;
    const size_t count = old_count == 0 ? FIRST_BUCKETS : old_count * 4;

    buckets = new_block(count, sizeof(struct name *));
    bucket_count = count;
    for (size_t i = 0; i < old_count; i++) {
        for (struct name *name = old[i], *next; name != NULL; name = next) {
            next = name->next;
            add_to_bucket(name);
        }
    }
    free_block(old);
}

struct name *intern(const char *text, size_t length)
{
    const uint32_t hash = hash_of(text, length);

    if (name_count >= bucket_count)
        add_buckets();
    for (struct name *name = buckets[hash & (bucket_count - 1)]; name != NULL; name = name->next) {
        if (name->hash == hash && name->length == length && memcmp(name->text, text, length) == 0)
            return name;
    }
    struct name *const name = NEW(struct name);
    *name = (struct name){.text = copy_text(text, length), .length = length, .hash = hash};
    add_to_bucket(name);
    name_count++;
    return name;
}

struct name *intern_string(const char *text)
{
    return intern(text, strlen(text));
}

struct binding {
    struct name *name;
    struct symbol *meaning, *tag, *external;
    struct macro *macro;
};

struct bindings {
    struct binding *items;
    size_t count, capacity;
};

static void bind_name(struct binding binding)
{
    binding.name->meaning = binding.meaning;
    binding.name->tag = binding.tag;
    binding.name->external = binding.external;
    binding.name->macro = binding.macro;
}

struct bindings *set_bindings_aside(void)
{
    struct bindings *const bindings = NEW(struct bindings);

    for (size_t i = 0; i < bucket_count; i++) {
        for (struct name *name = buckets[i]; name != NULL; name = name->next) {
            if (name->meaning || name->tag || name->external || name->macro) {
                APPEND(*bindings, ((struct binding){name, name->meaning, name->tag, name->external,
                                                    name->macro}));
                bind_name((struct binding){.name = name});
            }
        }
    }
    return bindings;
}

void bring_back_bindings(struct bindings *bindings)
{
    for (size_t i = 0; i < bindings->count; i++)
        bind_name(bindings->items[i]);
    free_block(bindings->items);
    *bindings = (struct bindings){0};
}

void reset_names(void)
{
    buckets = NULL;
    bucket_count = name_count = 0;
}
