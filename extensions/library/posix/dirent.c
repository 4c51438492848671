/* Listing a folder. opendir takes all the names at once, and a DIR * is an array of their entries.
 */
#include <errno.h>

#include "library/library.h"
#include "library/streams.h"

/* The program's struct dirent, as the header's text below declares it. */
struct entry_bytes {
    uint64_t serial_number, next_position;
    uint16_t length;
    uint8_t kind;
    char name[256], padding[5];
};

struct listing {
    address entries;
    size_t count, given;
    struct listing *next;
};

struct gathering {
    const char *folder;
    struct text path, entries;
};

static struct listing *listings;

static void gather(const char *name, void *context)
{
    static const uint8_t kinds[] = {
        [ORDINARY_FILE] = 8, [FOLDER] = 4, [SYMBOLIC_LINK] = 10, [DEVICE] = 2, [PIPE] = 1};
    struct gathering *const gathering = context;
    struct entry_bytes entry = {.next_position = gathering->entries.length / sizeof entry + 1,
                                .length = sizeof entry};
    struct file_facts facts;

    cut_text(&gathering->path, 0);
    add_format(&gathering->path, "%s/%s", gathering->folder, name);
    if (describe_path(gathering->path.bytes, false, &facts)) {
        entry.serial_number = facts.serial_number;
        entry.kind = kinds[facts.kind];
    }
    snprintf(entry.name, sizeof entry.name, "%s", name);
    add_bytes(&gathering->entries, (const char *)&entry, sizeof entry);
}

static address new_listing(const struct text *entries)
{
    const address object = library_object("a folder's entries", entries->length);
    struct listing *const listing = new_block(1, sizeof *listing);

    memcpy(bytes_to_write(object, entries->length), string_of(entries), entries->length);
    *listing = (struct listing){object, entries->length / sizeof(struct entry_bytes), 0, listings};
    listings = listing;
    return object;
}

static struct value call_opendir(const struct value *args)
{
    struct gathering gathering = {.folder = path_at(args[0].p)};
    const bool listed = list_folder(gathering.folder, gather, &gathering);
    const address folder = listed ? new_listing(&gathering.entries) : 0;

    if (!listed)
        set_errno(errno != 0 ? errno : ENOSYS);
    free_text(&gathering.path);
    free_text(&gathering.entries);
    return pointer_value(folder);
}

static struct listing **link_to(address folder)
{
    struct listing **link = &listings;

    while (*link != NULL && (*link)->entries != folder)
        link = &(*link)->next;
    if (*link == NULL)
        library_error(folder == 0 ? "null pointer: the DIR * is NULL; check whether opendir failed"
                                  : "this is not an open DIR *");
    return link;
}

static struct value call_readdir(const struct value *args)
{
    struct listing *const listing = *link_to(args[0].p);

    if (listing->given == listing->count)
        return pointer_value(0);
    return pointer_value(listing->entries + listing->given++ * sizeof(struct entry_bytes));
}

static struct value call_rewinddir(const struct value *args)
{
    (*link_to(args[0].p))->given = 0;
    return no_value();
}

static struct value call_closedir(const struct value *args)
{
    struct listing **const link = link_to(args[0].p);
    struct listing *const listing = *link;

    *link = listing->next;
    end_library_object(listing->entries);
    free_block(listing);
    return int_value(0);
}

static void reset(void)
{
    listings = NULL;
}

static const struct intern_func_type functions[] = {
    {"closedir", "int (struct __folder *)", call_closedir},
    {"opendir", "struct __folder *(const char *)", call_opendir},
    {"readdir", "struct dirent *(struct __folder *)", call_readdir},
    {"rewinddir", "void (struct __folder *)", call_rewinddir},
    {0},
};

const struct standard_header dirent_header = {
    "dirent.h",
    "#include <sys/types.h>\ntypedef struct __folder __offered_DIR;\n"
    "struct __offered_dirent { unsigned long d_ino; long d_off; unsigned short d_reclen;\n"
    "                          unsigned char d_type; char d_name[256]; };\n"
    "#define DT_UNKNOWN 0\n#define DT_FIFO 1\n#define DT_CHR 2\n#define DT_DIR 4\n#define DT_BLK "
    "6\n"
    "#define DT_REG 8\n#define DT_LNK 10\n#define DT_SOCK 12\n#define NAME_MAX 255\n",
    functions, reset};
