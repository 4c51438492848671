#include "library/streams.h"

#include <errno.h>

#include "base/host/limits.h"
#include "base/host/source.h"
#include "engine/run/checked_calls.h"
#include "library/console.h"

static struct open_file console_files[HOST_FILE];
static struct open_file *files[MAX_OPEN_FILES];
static int numbers_used; /* no descriptor from here up is open */

void require_files(void)
{
    if (limits.no_files) {
        library_limit(say("files cannot be opened, made, removed or renamed %s",
                          limits.may_use != NULL
                              ? "in marking, without --allow-files or cases that have files"
                              : "under --no-files"));
    }
}

/* The working folder holds no link, so the spelling tells. Windows takes ".. " for ".." too. */
static bool leads_outside(const char *path)
{
    if (path[0] == '/' || path[0] == '\\' || (path[0] != '\0' && path[1] == ':'))
        return true;
    for (size_t length = 0; *path != '\0'; path += length + (path[length] != '\0')) {
        length = strcspn(path, "/\\");
        if (length > 1 && strspn(path, ". ") == length)
            return true;
    }
    return false;
}

const char *host_path(const char *path)
{
    static char paths[2][LONGEST_PATH]; /* rename() needs two at once */
    static unsigned next;
    const char *const folder = limits.working_folder;

    if (folder == NULL || *path == '\0')
        return path;

    const size_t length = strlen(folder);
    const bool is_from_getcwd =
        strncmp(path, folder, length) == 0 && (path[length] == '/' || path[length] == '\0');
    const char *const rest = is_from_getcwd ? path + length + (path[length] == '/') : path;
    char *const whole = paths[next++ % COUNT_OF(paths)];
    if (snprintf(whole, LONGEST_PATH, "%s/%s", folder, *rest != '\0' ? rest : ".") >=
            LONGEST_PATH ||
        leads_outside(rest) || is_special_file(whole))
        library_limit(say("in marking, a program's files are in its working folder, and '%s' is "
                          "not; give just the file's name",
                          path));
    return whole;
}

const char *path_at(address string)
{
    require_files();

    const char *const path = string_at(string, NULL);
    if (limits.working_folder == NULL && limits.may_use != NULL && !limits.may_use(path))
        library_limit(say("'%s' leads to the cases, to the marks or to another program", path));
    return host_path(path);
}

bool may_change(const char *path)
{
    const char *const source = source_file_at(path);

    if (source == NULL)
        return true;
    library_warn("own-source",
                 say("'%s' is the program's own source, and a run never changes, moves or "
                     "removes that, so this call fails",
                     source));
    errno = EACCES;
    return false;
}

FILE *open_programs_file(const char *path, struct file_use how)
{
    return (how.writes || how.empties) && !may_change(path) ? NULL : open_path(path, how);
}

static int fail_with(int number)
{
    errno = number;
    return -1;
}

struct open_file *file_numbered(int64_t descriptor)
{
    if (descriptor >= 0 && descriptor < numbers_used && files[descriptor] != NULL)
        return files[descriptor];
    errno = EBADF;
    return NULL;
}

static int lowest_free_number(void)
{
    int number = 0;

    while (number < numbers_used && files[number] != NULL)
        number++;
    return number < MAX_OPEN_FILES ? number : fail_with(EMFILE);
}

static int give_number(struct open_file *file, int number)
{
    files[number] = file;
    file->users++;
    numbers_used = number < numbers_used ? numbers_used : number + 1;
    return number;
}

int new_descriptor(FILE *host, const char *path, struct file_use how)
{
    if (host == NULL)
        return -1;

    const int number = lowest_free_number();
    if (number < 0) {
        fclose(host);
        return fail_with(EMFILE);
    }
    struct open_file *const file = new_block(1, sizeof *file);
    *file = (struct open_file){.kind = HOST_FILE, .host = host, .how = how};
    if (path != NULL)
        file->path = memcpy(new_block(strlen(path) + 1, 1), path, strlen(path));
    return give_number(file, number);
}

int duplicate_descriptor(int64_t descriptor)
{
    const int number = lowest_free_number();

    return number < 0 ? -1 : duplicate_descriptor_as(descriptor, number);
}

int duplicate_descriptor_as(int64_t descriptor, int64_t number)
{
    struct open_file *const file = file_numbered(descriptor);

    if (file == NULL || number < 0 || number >= MAX_OPEN_FILES)
        return fail_with(EBADF);
    if (number == descriptor)
        return (int)number;
    close_descriptor(number);
    return give_number(file, (int)number);
}

bool close_descriptor(int64_t descriptor)
{
    struct open_file *const file = file_numbered(descriptor);

    if (file == NULL)
        return false;
    files[descriptor] = NULL;
    if (--file->users > 0 || file->kind != HOST_FILE)
        return true;

    FILE *const host = file->host;
    free_block(file->path);
    free_block(file);
    return fclose(host) == 0;
}

/* ISO C asks for a seek between reading and writing. */
static void turn_to(struct open_file *file, bool writing)
{
    if (file->was_writing != writing && file->how.reads && file->how.writes)
        seek_file(file->host, 0, SEEK_CUR);
    file->was_writing = writing;
}

int64_t read_descriptor(int64_t descriptor, char *bytes, size_t most)
{
    struct open_file *const file = file_numbered(descriptor);

    if (file == NULL || !file->how.reads)
        return fail_with(EBADF);
    if (most == 0)
        return 0;
    if (file->kind != HOST_FILE)
        return (int64_t)console_read_some(bytes, most);
    turn_to(file, false);
    errno = 0;
    const size_t length = read_available(file->host, bytes, most);
    if (length == 0 && deliver_interrupt_to_reader())
        return read_descriptor(descriptor, bytes, most);
    return length == 0 && errno != 0 ? -1 : (int64_t)length;
}

bool write_open_file(struct open_file *file, const char *bytes, size_t length)
{
    if (file == NULL || !file->how.writes) {
        errno = EBADF;
        return false;
    }
    if (file->kind == STANDARD_OUTPUT) {
        console_write(bytes, length);
    } else if (file->kind == STANDARD_ERROR) {
        console_write_error(bytes, length);
    } else {
        turn_to(file, true);
        return fwrite(bytes, 1, length, file->host) == length && fflush(file->host) == 0;
    }
    return true;
}

bool write_descriptor(int64_t descriptor, const char *bytes, size_t length)
{
    struct open_file *const file = file_numbered(descriptor);

    if (file != NULL && file->kind == HOST_FILE)
        count_output(length);
    return write_open_file(file, bytes, length);
}

int64_t seek_descriptor(int64_t descriptor, int64_t offset, int whence)
{
    const struct open_file *const file = file_numbered(descriptor);

    if (file == NULL)
        return -1;
    if (whence < 0 || offset < INT64_MIN / 2 || offset > INT64_MAX / 2)
        return fail_with(EINVAL);
    if (file->kind == HOST_FILE)
        return seek_file(file->host, offset, whence);
    return file->kind == STANDARD_INPUT ? console_seek(offset, whence) : fail_with(ESPIPE);
}

int host_whence(int64_t whence)
{
    return whence == 0 ? SEEK_SET : whence == 1 ? SEEK_CUR : whence == 2 ? SEEK_END : -1;
}

/* NULL where a tool gives the program no input, or takes its output. */
static FILE *host_behind(const struct open_file *file)
{
    if (file->kind == HOST_FILE)
        return file->host;
    if (file->kind == STANDARD_INPUT)
        return console_input();
    return console_is_muted() ? NULL : file->kind == STANDARD_OUTPUT ? stdout : stderr;
}

bool describe_descriptor(int64_t descriptor, struct file_facts *facts)
{
    const struct open_file *const file = file_numbered(descriptor);

    *facts = (struct file_facts){.kind = PIPE};
    return file != NULL && (host_behind(file) == NULL || describe_file(host_behind(file), facts));
}

bool is_terminal_descriptor(int64_t descriptor)
{
    const struct open_file *const file = file_numbered(descriptor);
    const bool terminal =
        file != NULL && host_behind(file) != NULL && is_terminal(host_behind(file));

    errno = file != NULL ? ENOTTY : EBADF;
    return terminal;
}

void reset_descriptors(void)
{
    for (; numbers_used > 0; numbers_used--)
        close_descriptor(numbers_used - 1);
    for (int kind = STANDARD_INPUT; kind < HOST_FILE; kind++) {
        console_files[kind] = (struct open_file){
            .kind = (enum stream_kind)kind,
            .how = {.reads = kind == STANDARD_INPUT, .writes = kind != STANDARD_INPUT}};
        give_number(&console_files[kind], kind);
    }
}
