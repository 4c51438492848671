/* Lists of paths. They outlast a reset of the arena, since they say what to run next. */
#ifndef FOLDERS_H
#define FOLDERS_H

#include <stdbool.h>
#include <stddef.h>

struct paths {
    char **items;
    size_t count;
};

void add_path_to(struct paths *paths, const char *path);
void free_paths(struct paths *paths);

/* Adds the ordinary files in a folder that `wanted` accepts, in order of name. Returns NULL, or why
 * the folder cannot be listed. */
const char *add_folder_to(struct paths *paths, const char *folder,
                          bool (*wanted)(const char *path));

bool is_header(const char *path); /* by its ending */

#endif
