/* system.h with nothing but ISO C: no terminals, no folders, and the stack that the host gives. */
#include "host/system.h"

#include <errno.h>
#include <stdlib.h>
#include <string.h>

/* Most hosts give a program at least 1 MiB. */
enum { ASSUMED_STACK = 896 * 1024 };

volatile sig_atomic_t interrupted;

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

size_t read_available(FILE *stream, char *buffer, size_t size)
{
    size_t length = 0;

    for (int c = 0; c != '\n' && length < size && (c = getc(stream)) != EOF;)
        buffer[length++] = (char)c;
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

static void note_interrupt(int number)
{
    signal(number, note_interrupt);
    interrupted = 1;
}

void catch_interrupts(void)
{
    signal(SIGINT, note_interrupt);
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

bool replace_file(const char *from, const char *to)
{
    return rename(from, to) == 0 || (remove(to) == 0 && rename(from, to) == 0);
}

bool run_editor(const char *editor, const char *path)
{
    (void)editor;
    (void)path;
    return false;
}
