/* The rule for every option that writes a file: it may replace only a file of its own kind. A
 * forgotten name, as in `littlec --html a.c b.c`, then costs nobody a program. */
#ifndef OUTPUT_FILES_H
#define OUTPUT_FILES_H

#include <stdbool.h>

/* Whether writing to `path` loses nothing: there is no file there, or an empty one, or a device, or
 * one that `is_own_kind` knows by its opening, which is its first 1,000 bytes as a string. */
bool may_replace(const char *path, bool (*is_own_kind)(const char *opening));

#endif
