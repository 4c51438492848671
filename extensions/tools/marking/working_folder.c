/* The working folder is "0" in a scratch folder that only this user can enter. */
#include <errno.h>

#include "tools/marking/marks.h"

enum { ONLY_THE_OWNER = 0700, MOST_TRIES = 1000, COPIED_AT_ONCE = 16 * 1024 };

static char *scratch, *working;

static const char *temporary_folder(void)
{
    const char *const usual = getenv("TMPDIR"), *const on_windows = getenv("TEMP");

    return usual != NULL && *usual != '\0' ? usual : on_windows != NULL ? on_windows : "/tmp";
}

static const char *numbered_folder(size_t number)
{
    return say("%s/%zu", scratch, number);
}

const char *make_scratch_folder(void)
{
    for (int i = 0; i < MOST_TRIES && (i == 0 || errno == EEXIST); i++) {
        const char *const path = say("%s/littlec-%d-%d", temporary_folder(), process_number(), i);

        if (make_folder(path, ONLY_THE_OWNER)) {
            scratch = lasting_copy(path, strlen(path));
            working = lasting_copy(numbered_folder(0), strlen(numbered_folder(0)));
            return NULL;
        }
    }
    return say("cannot make a working folder in '%s': %s; TMPDIR names another place",
               temporary_folder(), strerror(errno));
}

static bool is_anything(const char *path)
{
    return path != NULL;
}

/* A program can nest folders deeper than any path reaches, so each is first moved to the top. */
static void remove_working_folder(void)
{
    for (size_t next = 0, count = 1; next < count; next++) {
        struct paths entries = {0};

        set_permissions(numbered_folder(next), ONLY_THE_OWNER);
        add_entries_to(&entries, numbered_folder(next), is_anything);
        for (size_t i = 0; i < entries.count; i++) {
            set_permissions(entries.items[i], ONLY_THE_OWNER);
            if (is_of_kind(entries.items[i], FOLDER))
                replace_file(entries.items[i], numbered_folder(count++));
            else
                remove_file(entries.items[i]);
        }
        free_paths(&entries);
        remove_folder(numbered_folder(next));
    }
}

void remove_scratch_folder(void)
{
    if (scratch != NULL) {
        remove_working_folder();
        remove_folder(scratch);
    }
    free(scratch);
    free(working);
    scratch = working = NULL;
}

static bool copy_file(const char *from, const char *to)
{
    FILE *const original = fopen(from, "rb"), *const copy = fopen(to, "wb");
    bool copied = original != NULL && copy != NULL;
    char bytes[COPIED_AT_ONCE];

    for (size_t length = 0; copied && (length = fread(bytes, 1, sizeof bytes, original)) > 0;)
        copied = fwrite(bytes, 1, length, copy) == length;
    if (original != NULL)
        fclose(original);
    return copy != NULL && fclose(copy) == 0 && copied;
}

const char *fill_working_folder(const struct test_case *test)
{
    remove_working_folder();

    bool is_filled = make_folder(working, ONLY_THE_OWNER);
    for (size_t i = 0; i < test->given.count && is_filled; i++) {
        const char *const from = test->given.items[i];
        const char *const to = say("%s/%s", working, name_in_part(test, GIVEN_FILES, from));

        is_filled = is_folder(from) ? make_folder(to, ONLY_THE_OWNER) : copy_file(from, to);
    }
    return is_filled ? NULL : cannot_write_to(working, strerror(errno));
}

const char *path_of_working_folder(void)
{
    return working;
}
