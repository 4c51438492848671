/* A file is known by the number that the host gives it, so no other spelling of its path will do.
 * The numbers are kept in order, so a check costs the same in a class of any size. */
#include <errno.h>

#include "tools/marking/marks.h"

struct identity {
    uint64_t device, serial_number;
};

struct file_set {
    struct identity *items;
    size_t count;
};

enum owner { NOBODY, THIS_PROGRAM, ANOTHER };

static const struct options *given;
static const struct mark *in_hand;
static struct file_set guarded, own; /* each with all that is in it */
static struct file_set holders;      /* folders that could be moved, with what is guarded in them */
static char report[LONGEST_PATH];

static bool identify(const char *path, struct identity *identity)
{
    struct file_facts facts = {0};
    const bool exists = describe_path(path, true, &facts);

    *identity = (struct identity){facts.device, facts.serial_number};
    return exists;
}

static int by_identity(const void *a, const void *b)
{
    return memcmp(a, b, sizeof(struct identity));
}

static void add_to(struct file_set *set, const char *path)
{
    set->items = resized(set->items, set->count + 1, sizeof *set->items);
    set->count += identify(path, &set->items[set->count]);
}

static void put_in_order(struct file_set *set)
{
    if (set->count > 0)
        qsort(set->items, set->count, sizeof *set->items, by_identity);
}

static bool has(const struct file_set *set, struct identity file)
{
    return set->count > 0 && bsearch(&file, set->items, set->count, sizeof file, by_identity);
}

/* Cuts the last name off a real path. False at the top. */
static bool go_up(char *real)
{
    char *const slash = strrchr(real, '/');

    if (slash != NULL)
        *slash = '\0';
    return strchr(real, '/') != NULL;
}

static void add_holders_of(const char *path)
{
    char real[LONGEST_PATH];

    for (bool found = real_path(path, real); found && go_up(real);)
        add_to(&holders, real);
}

static void guard(const char *path)
{
    if (path != NULL) {
        add_to(&guarded, path);
        add_holders_of(path);
    }
}

/* Beside bob.c, bob.h is Bob's. */
static void add_files_of(const struct mark *mark, struct file_set *set)
{
    static const char *const endings[] = {".h", ".H", ".hpp"};
    struct text header = {0};

    for (size_t i = 0; i < mark->entries.count; i++)
        add_to(set, mark->entries.items[i]);
    for (size_t i = 0; i < COUNT_OF(endings) && mark->student == NULL; i++) {
        add_format(&header, "%.*s%s", (int)stem_length(mark->program), mark->program, endings[i]);
        if (!is_folder(mark->program))
            add_to(set, header.bytes);
        free_text(&header);
    }
}

void guard_files(const struct options *options, const struct marks *marks)
{
    given = options;
    for (size_t i = 0; i < marks->cases.count; i++) {
        for (int part = 0; part < CASE_PARTS; part++)
            guard(marks->cases.items[i].parts[part]);
    }
    for (size_t i = 0; i < marks->count; i++) {
        add_files_of(&marks->items[i], &guarded);
        add_holders_of(marks->items[i].program);
    }
    for (size_t i = 0; i < options->include_folders.count; i++) {
        add_to(&holders, options->include_folders.items[i]);
        add_holders_of(options->include_folders.items[i]);
    }
    if (path_of_working_folder() != NULL)
        guard(folder_of(path_of_working_folder()));
    guard(options->feedback);
    guard(options->report);
    if (options->report != NULL)
        real_path(options->report, report);
    put_in_order(&guarded);
    put_in_order(&holders);
}

void forget_guarded_files(void)
{
    free(guarded.items);
    free(holders.items);
    free(own.items);
    guarded = holders = own = (struct file_set){0};
}

static enum owner owner_of_itself(const char *path)
{
    struct identity file = {0};

    if (!identify(path, &file))
        return NOBODY;
    return has(&own, file) ? THIS_PROGRAM : has(&guarded, file) ? ANOTHER : NOBODY;
}

/* One program's folder may hold another's, so the nearest owner counts. */
static enum owner owner_of(const char *real)
{
    char place[LONGEST_PATH];
    enum owner owner = NOBODY;

    snprintf(place, sizeof place, "%s", real);
    while ((owner = owner_of_itself(place)) == NOBODY && go_up(place))
        continue;
    return owner;
}

/* Some files change the marking just by being made: a case, a student, or a header. */
static bool is_reserved(const char *real, enum owner owner)
{
    const char *const name = in_small_letters(strrchr(real, '/') + 1);
    char folder[LONGEST_PATH];

    snprintf(folder, sizeof folder, "%s", real);
    go_up(folder);
    if (strcmp(real, report) == 0 || strstr(real, CHECKSUM_FOLDER) != NULL ||
        (part_named_by(name) != CASE_PARTS && same_file(folder, given->test)))
        return true;
    return owner == NOBODY &&
           (has_ending(name, " .h .hpp .inc ") ||
            (given->class_folder != NULL && same_file(folder, given->class_folder)));
}

static bool may_use(const char *path)
{
    char real[LONGEST_PATH];
    struct identity file = {0};

    if (is_special_file(path)) {
        count_waiting_too();
        return true;
    }
    if (!real_path(path, real)) /* with no such folder, the call will fail by itself */
        return errno != ENAMETOOLONG && !is_of_kind(path, SYMBOLIC_LINK);

    const enum owner owner = owner_of(real);
    return owner != ANOTHER && !is_reserved(real, owner) &&
           !(identify(real, &file) && has(&holders, file));
}

static bool is_header_in(const char *folder, const char *path)
{
    return is_header(path) && is_of_kind(path, ORDINARY_FILE) && same_file(folder_of(path), folder);
}

/* A program that is one file shares its folder with the class, so there it may take only headers.
 */
static bool may_include(const char *path)
{
    bool is_shared =
        !is_folder(in_hand->program) && is_header_in(folder_of(in_hand->program), path);
    bool is_offered = false;
    char real[LONGEST_PATH];

    for (size_t i = 0; i < given->include_folders.count; i++) {
        is_shared |= is_header_in(given->include_folders.items[i], path);
        is_offered |= is_inside(path, given->include_folders.items[i]);
    }
    if (is_shared)
        return owner_of_itself(path) != ANOTHER;

    const enum owner owner = real_path(path, real) ? owner_of(real) : ANOTHER;
    return owner == THIS_PROGRAM || (owner == NOBODY && is_offered);
}

static const char *find_own_header(const char *name)
{
    return file_handed_in_as(in_hand, name);
}

void set_bounds(struct limits *bounds, const struct mark *mark)
{
    in_hand = mark;
    own.count = 0;
    add_files_of(mark, &own);
    put_in_order(&own);
    bounds->no_files = !given->allow_files;
    bounds->may_include = may_include;
    bounds->may_use = may_use;
    bounds->find_own_header = find_own_header;
}
