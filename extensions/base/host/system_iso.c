/* system.h with nothing but ISO C: no terminals, no folders, and the stack that the host gives. */
#include <errno.h>
#include <limits.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>

#include "base/host/system.h"

/* Most hosts give a program at least 1 MiB. */
enum { ASSUMED_STACK = 896 * 1024 };

void prepare_process(void)
{
#ifdef SIGPIPE
    signal(SIGPIPE, SIG_IGN);
#endif
}

bool is_terminal(FILE *stream)
{
    (void)stream;
    return false;
}

static size_t read_one_line(FILE *stream, char *buffer, size_t size)
{
    size_t length = 0;

    for (int c = 0; c != '\n' && length < size && (c = getc(stream)) != EOF;)
        buffer[length++] = (char)c;
    return length;
}

size_t read_available(FILE *stream, char *buffer, size_t size)
{
    const bool never_waits = ftell(stream) >= 0;
    const size_t length =
        never_waits ? fread(buffer, 1, size, stream) : read_one_line(stream, buffer, size);

    if (!ferror(stream))
        errno = 0;
    clearerr(stream);
    return length;
}

int read_key(void)
{
    return getchar();
}

bool key_is_waiting(void)
{
    return true;
}

void wait_for(unsigned long microseconds)
{
    (void)microseconds;
}

int64_t read_clock(enum host_clock which)
{
    struct timespec now = {0};

    if (which == PROCESSOR_TIME)
        return (int64_t)((double)clock() * 1e9 / CLOCKS_PER_SEC);
#ifdef TIME_UTC /* which Windows' old C library lacks */
    timespec_get(&now, TIME_UTC);
#else
    now.tv_sec = time(NULL);
#endif
    return (int64_t)now.tv_sec * 1000000000 + now.tv_nsec;
}

/* ISO C knows of no other process. */
int process_number(void)
{
    return 1;
}

void run_on_deep_stack(size_t wanted, void (*action)(size_t usable, void *), void *context)
{
    (void)wanted;
    action(ASSUMED_STACK, context);
}

bool list_folder(const char *path, void (*visit)(const char *name, void *), void *context)
{
    (void)path;
    (void)visit;
    (void)context;
    errno = 0;
    return false;
}

bool is_folder(const char *path)
{
    (void)path;
    return false;
}

bool is_special_file(const char *path)
{
    return strncmp(path, "/dev/", strlen("/dev/")) == 0;
}

/* With no way to ask, two files with the same contents count as one. */
bool same_file(const char *a, const char *b)
{
    FILE *const first = fopen(a, "rb"), *const second = fopen(b, "rb");
    bool same = first != NULL && second != NULL;

    for (int c = 0; same && c != EOF;) {
        c = getc(first);
        same = c == getc(second);
    }
    if (first != NULL)
        fclose(first);
    if (second != NULL)
        fclose(second);
    return same;
}

bool is_inside(const char *path, const char *folder)
{
    const size_t length = strcmp(folder, ".") == 0 ? 0 : strlen(folder);

    return strncmp(path, folder, length) == 0 && (path[length] == '/') == (length > 0) &&
           strstr(path + length, "..") == NULL && strpbrk(path + length, ":\\") == NULL;
}

static bool fail_with(int number)
{
    errno = number;
    return false;
}

bool real_path(const char *path, char real[LONGEST_PATH])
{
    return snprintf(real, LONGEST_PATH, "%s", path) < LONGEST_PATH || fail_with(ENAMETOOLONG);
}

static bool can_open(const char *path, const char *mode)
{
    FILE *const file = fopen(path, mode);

    return file != NULL && fclose(file) == 0;
}

/* fopen has a mode for only some openings, so for the rest a first step makes or empties. */
FILE *open_path(const char *path, struct file_use how)
{
    const bool exists = can_open(path, "rb");

    if (exists && how.only_new) {
        errno = EEXIST;
        return NULL;
    }
    if (!exists && !how.creates)
        return NULL;
    if (how.writes && how.empties && !how.appends)
        return fopen(path, how.reads ? "w+b" : "wb");
    if ((how.empties || !exists) && !can_open(path, how.empties ? "wb" : "ab"))
        return NULL;
    if (how.writes && how.appends)
        return fopen(path, how.reads ? "a+b" : "ab");
    return fopen(path, how.writes ? "r+b" : "rb");
}

FILE *open_temporary_file(void)
{
    return tmpfile();
}

int64_t seek_file(FILE *file, int64_t offset, int whence)
{
    if (offset > LONG_MAX / 2 || offset < LONG_MIN / 2) {
        errno = EINVAL;
        return -1;
    }
    return fseek(file, (long)offset, whence) == 0 ? ftell(file) : -1;
}

bool resize_file(FILE *file, int64_t size)
{
    (void)file;
    (void)size;
    return fail_with(ENOSYS);
}

bool describe_file(FILE *file, struct file_facts *facts)
{
    const int64_t position = seek_file(file, 0, SEEK_CUR);

    *facts = (struct file_facts){.kind = position < 0 ? PIPE : ORDINARY_FILE, .links = 1};
    if (position < 0)
        return true;
    facts->size = seek_file(file, 0, SEEK_END);
    return seek_file(file, position, SEEK_SET) == position;
}

bool describe_path(const char *path, bool follow_link, struct file_facts *facts)
{
    FILE *const file = fopen(path, "rb");
    const bool described = file != NULL && describe_file(file, facts);

    (void)follow_link;
    if (file != NULL)
        fclose(file);
    return described;
}

bool may_access(const char *path, unsigned wanted)
{
    return can_open(path, wanted & 2 ? "r+b" : "rb") && (!(wanted & 1) || fail_with(EACCES));
}

bool set_permissions(const char *path, unsigned permissions)
{
    (void)path;
    (void)permissions;
    return fail_with(ENOSYS);
}

/* Some hosts do not rename over a file. It is removed only if there is one to take its place. */
bool replace_file(const char *from, const char *to)
{
    return rename(from, to) == 0 ||
           ((errno == EEXIST || errno == EACCES) && can_open(from, "r+b") && remove(to) == 0 &&
            rename(from, to) == 0);
}

bool remove_file(const char *path)
{
    return remove(path) == 0;
}

bool make_folder(const char *path, unsigned permissions)
{
    (void)path;
    (void)permissions;
    return fail_with(ENOSYS);
}

bool remove_folder(const char *path)
{
    (void)path;
    return fail_with(ENOSYS);
}

bool working_folder(char *path, size_t size)
{
    return snprintf(path, size, ".") == 1;
}
