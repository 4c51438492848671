/* system.h for Windows. */
#include "host/system.h"

#include <conio.h>
#include <errno.h>
#include <fcntl.h>
#include <io.h>
#include <process.h>
#include <stdlib.h>
#include <string.h>
#include <windows.h>

enum {
    SMALLEST_THREAD_STACK = 2 * 1024 * 1024,
    STACK_ALREADY_USED = 256 * 1024,
    ASSUMED_STACK = 896 * 1024,
    LONGEST_PATH = 4096,
    CTRL_C = 3,
    CTRL_Z = 26
};

volatile sig_atomic_t interrupted;

void prepare_process(void)
{
    _setmode(_fileno(stdin), _O_BINARY);
    _setmode(_fileno(stdout), _O_BINARY);
    _setmode(_fileno(stderr), _O_BINARY);
    SetConsoleOutputCP(CP_UTF8);
}

static HANDLE handle_of(FILE *stream)
{
    return GetStdHandle(stream == stdin    ? STD_INPUT_HANDLE
                        : stream == stdout ? STD_OUTPUT_HANDLE
                                           : STD_ERROR_HANDLE);
}

/* An output console counts only if it can be made to understand colour codes. */
bool is_terminal(FILE *stream)
{
    DWORD mode = 0;

    if ((stream != stdin && stream != stdout && stream != stderr) ||
        !GetConsoleMode(handle_of(stream), &mode))
        return false;
    return stream == stdin ||
           SetConsoleMode(handle_of(stream), mode | ENABLE_VIRTUAL_TERMINAL_PROCESSING);
}

size_t read_available(FILE *stream, char *buffer, size_t size)
{
    const int length = _read(_fileno(stream), buffer, (unsigned)size);

    return length > 0 && !(buffer[0] == CTRL_Z && is_terminal(stream)) ? (size_t)length : 0;
}

int read_key(void)
{
    const int key = _getch();

    if (key == CTRL_C)
        raise(SIGINT);
    return key == CTRL_C || key == CTRL_Z ? EOF : key == '\r' ? '\n' : key;
}

bool key_is_waiting(void)
{
    return _kbhit() != 0;
}

void wait_for(unsigned long microseconds)
{
    Sleep(microseconds / 1000);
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

struct task {
    void (*action)(size_t, void *);
    void *context;
    size_t stack;
};

static DWORD WINAPI run_task(void *argument)
{
    const struct task *const task = argument;

    task->action(task->stack - STACK_ALREADY_USED, task->context);
    return 0;
}

void run_on_deep_stack(size_t wanted, void (*action)(size_t usable, void *), void *context)
{
    for (struct task task = {action, context, wanted}; task.stack >= SMALLEST_THREAD_STACK;
         task.stack /= 2) {
        HANDLE thread = CreateThread(NULL, task.stack, run_task, &task,
                                     STACK_SIZE_PARAM_IS_A_RESERVATION, NULL);
        if (thread != NULL) {
            WaitForSingleObject(thread, INFINITE);
            CloseHandle(thread);
            return;
        }
    }
    action(ASSUMED_STACK, context);
}

bool list_folder(const char *path, void (*visit)(const char *name, void *), void *context)
{
    char pattern[LONGEST_PATH];
    struct _finddata_t found;

    snprintf(pattern, sizeof pattern, "%s/*", path);
    const intptr_t search = _findfirst(pattern, &found);
    if (search == -1)
        return false;
    do
        visit(found.name, context);
    while (_findnext(search, &found) == 0);
    _findclose(search);
    return true;
}

bool is_folder(const char *path)
{
    const DWORD attributes = GetFileAttributesA(path);

    return attributes != INVALID_FILE_ATTRIBUTES && (attributes & FILE_ATTRIBUTE_DIRECTORY) != 0;
}

bool is_special_file(const char *path)
{
    char full[LONGEST_PATH];

    return _fullpath(full, path, sizeof full) != NULL && strncmp(full, "\\\\.\\", 4) == 0;
}

bool same_file(const char *a, const char *b)
{
    char first[LONGEST_PATH], second[LONGEST_PATH];

    return GetFileAttributesA(a) != INVALID_FILE_ATTRIBUTES &&
           _fullpath(first, a, sizeof first) != NULL &&
           _fullpath(second, b, sizeof second) != NULL && _stricmp(first, second) == 0;
}

bool is_inside(const char *path, const char *folder)
{
    char inner[LONGEST_PATH], outer[LONGEST_PATH];

    if (_fullpath(inner, path, sizeof inner) == NULL ||
        _fullpath(outer, folder, sizeof outer) == NULL)
        return false;
    const size_t length = strlen(outer) - (outer[strlen(outer) - 1] == '\\');
    return _strnicmp(inner, outer, length) == 0 && inner[length] == '\\';
}

bool replace_file(const char *from, const char *to)
{
    return MoveFileExA(from, to, MOVEFILE_REPLACE_EXISTING) != 0;
}

/* No shell is involved, and a Windows path cannot hold a quote. */
bool run_editor(const char *editor, const char *path)
{
    char command[2 * LONGEST_PATH];
    STARTUPINFOA startup = {.cb = sizeof startup};
    PROCESS_INFORMATION child;
    DWORD status = 1;

    snprintf(command, sizeof command, "%s \"%s\"", editor, path);
    if (strchr(path, '"') != NULL ||
        !CreateProcessA(NULL, command, NULL, NULL, TRUE, 0, NULL, NULL, &startup, &child))
        return false;
    WaitForSingleObject(child.hProcess, INFINITE);
    GetExitCodeProcess(child.hProcess, &status);
    CloseHandle(child.hProcess);
    CloseHandle(child.hThread);
    return status == 0;
}
