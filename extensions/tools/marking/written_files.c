#include <errno.h>

#include "library/streams.h"
#include "tools/marking/marks.h"

enum { LARGEST_WRITTEN = 256 * 1024 * 1024, CHECKSUM_LINE = 32 };

/* FNV-1a. It shows an edit, and is not meant to withstand a forger. */
uint64_t checksum_of(const char *bytes, size_t length)
{
    uint64_t sum = UINT64_C(14695981039346656037);

    for (size_t i = 0; i < length; i++)
        sum = (sum ^ (unsigned char)bytes[i]) * UINT64_C(1099511628211);
    return sum;
}

static struct text checksum_line(const struct text *contents)
{
    struct text line = {0};

    add_format(&line, "%016llx",
               (unsigned long long)checksum_of(contents->bytes, contents->length));
    return line;
}

static struct text checksum_path(const char *path)
{
    struct text result = {0};

    add_format(&result, "%s/" CHECKSUM_FOLDER "/%s", folder_of(path), without_folders(path));
    return result;
}

enum file_state state_of_file(const char *path, struct text *contents)
{
    if (is_special_file(path) || !file_exists(path))
        return FILE_IS_FREE;
    if (read_bytes(path, LARGEST_WRITTEN, contents) != NULL || contents->length > LARGEST_WRITTEN)
        return FILE_IS_CHANGED;

    struct text place = checksum_path(path), now = checksum_line(contents), then = {0};
    read_bytes(place.bytes, CHECKSUM_LINE, &then);

    const enum file_state state = contents->length == 0 || strcmp(now.bytes, string_of(&then)) == 0
                                      ? FILE_IS_FREE
                                  : then.length > 0 ? FILE_IS_CHANGED
                                                    : FILE_IS_UNKNOWN;
    free_text(&place);
    free_text(&now);
    free_text(&then);
    return state;
}

const char *cannot_write_to(const char *path, const char *reason)
{
    return say("cannot write '%s': %s", path, reason);
}

const char *write_file(const char *path, const struct text *contents)
{
    FILE *const file = fopen(path, "wb");
    const bool written =
        file != NULL && fwrite(contents->bytes, 1, contents->length, file) == contents->length;
    const bool closed = file != NULL && fclose(file) == 0;

    return written && closed ? NULL : cannot_write_to(path, strerror(errno));
}

/* If the checksum cannot be kept, the file is unknown next time, and that loses nothing. */
const char *write_with_checksum(const char *path, const struct text *contents)
{
    struct text place = checksum_path(path), line = checksum_line(contents);
    const char *const problem = write_file(path, contents);

    if (problem == NULL && !is_special_file(path)) {
        make_folder(folder_of(place.bytes), PLAIN_PERMISSIONS);
        write_file(place.bytes, &line);
    }
    free_text(&place);
    free_text(&line);
    return problem;
}
