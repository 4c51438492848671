#include "tools/cli/options.h"

enum { OPENING_BYTES = 16 * 1024 };

bool may_replace(const char *path, bool (*is_own_kind)(const char *opening))
{
    char opening[OPENING_BYTES + 1] = {0};

    if (is_special_file(path))
        return true;

    FILE *const file = fopen(path, "rb");
    if (file == NULL)
        return !file_exists(path);

    const bool is_empty = fread(opening, 1, OPENING_BYTES, file) == 0 && !ferror(file);
    fclose(file);
    return is_empty || is_own_kind(opening);
}
