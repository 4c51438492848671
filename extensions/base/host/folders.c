#include "base/host/source.h"

#include <errno.h>

struct listing {
    struct paths *paths;
    const char *folder;
    path_test *wanted;
    bool only_files;
};

void add_path_to(struct paths *paths, const char *path)
{
    char **const items = realloc(paths->items, (paths->count + 1) * sizeof *items);

    if (items == NULL || (items[paths->count] = malloc(strlen(path) + 1)) == NULL)
        out_of_memory();
    memcpy(items[paths->count++], path, strlen(path) + 1);
    paths->items = items;
}

void free_paths(struct paths *paths)
{
    for (size_t i = 0; i < paths->count; i++)
        free(paths->items[i]);
    free(paths->items);
    *paths = (struct paths){0};
}

static void consider(const char *name, void *context)
{
    const struct listing *const listing = context;
    const char *const folder = listing->folder;
    struct text path = {0};

    add_format(&path, "%s%s%s", folder, folder[strlen(folder) - 1] == '/' ? "" : "/", name);
    if (strcmp(name, ".") != 0 && strcmp(name, "..") != 0 && listing->wanted(path.bytes) &&
        !(listing->only_files && (is_folder(path.bytes) || is_special_file(path.bytes))))
        add_path_to(listing->paths, path.bytes);
    free_text(&path);
}

static int by_name(const void *a, const void *b)
{
    return strcmp(*(char *const *)a, *(char *const *)b);
}

static const char *add_listing(struct listing listing)
{
    struct paths *const paths = listing.paths;
    const size_t first = paths->count;

    if (!list_folder(listing.folder, consider, &listing))
        return errno != 0 ? strerror(errno) : "this build cannot list folders";
    if (paths->count > first)
        qsort(paths->items + first, paths->count - first, sizeof *paths->items, by_name);
    return NULL;
}

const char *add_entries_to(struct paths *paths, const char *folder, path_test *wanted)
{
    return add_listing((struct listing){paths, folder, wanted, false});
}

const char *add_folder_to(struct paths *paths, const char *folder, path_test *wanted)
{
    return add_listing((struct listing){paths, folder, wanted, true});
}

/* The list is also the queue of folders that are still to be gone into. */
const char *add_tree_to(struct paths *paths, const char *folder, path_test *wanted)
{
    size_t next = paths->count;
    const char *problem = add_entries_to(paths, folder, wanted);

    for (; next < paths->count; next++) {
        const char *const each = paths->items[next];
        const char *const inner =
            is_of_kind(each, FOLDER) ? add_entries_to(paths, each, wanted) : NULL;

        problem = inner != NULL ? inner : problem;
    }
    return problem;
}

bool has_ending(const char *path, const char *endings)
{
    const char *const name = without_folders(path), *const dot = strrchr(name, '.');

    return dot != NULL && dot != name && strchr(dot, ' ') == NULL && is_among(endings, dot);
}

bool is_header(const char *path)
{
    return has_ending(path, " .h .H .hpp ");
}

bool is_visible(const char *path)
{
    const char *const slash = strrchr(path, '/');

    return *(slash != NULL ? slash + 1 : path) != '.';
}

bool is_of_kind(const char *path, enum file_kind kind)
{
    struct file_facts facts = {0};

    return describe_path(path, false, &facts) && facts.kind == kind;
}
