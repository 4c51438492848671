#include "base/host/source.h"

#include <errno.h>

#include "base/host/system.h"

struct listing {
    struct paths *paths;
    const char *folder;
    bool (*wanted)(const char *path);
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
    if (listing->wanted(path.bytes) && !is_folder(path.bytes) && !is_special_file(path.bytes))
        add_path_to(listing->paths, path.bytes);
    free_text(&path);
}

static int by_name(const void *a, const void *b)
{
    return strcmp(*(char *const *)a, *(char *const *)b);
}

const char *add_folder_to(struct paths *paths, const char *folder, bool (*wanted)(const char *path))
{
    struct listing listing = {paths, folder, wanted};

    if (!list_folder(folder, consider, &listing))
        return errno != 0 ? strerror(errno) : "this build cannot list folders";
    if (paths->count > 0)
        qsort(paths->items, paths->count, sizeof *paths->items, by_name);
    return NULL;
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
