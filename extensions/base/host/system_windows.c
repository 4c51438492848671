/* system.h for Windows. Paths and arguments are UTF-8, because windows.manifest asks for it. */
#include <conio.h>
#include <direct.h>
#include <errno.h>
#include <fcntl.h>
#include <io.h>
#include <process.h>
#include <sys/stat.h>
#include <windows.h>

#include "base/host/basics.h"
#include "base/host/system.h"

enum {
    SMALLEST_THREAD_STACK = 2 * 1024 * 1024,
    STACK_ALREADY_USED = 256 * 1024,
    ASSUMED_STACK = 896 * 1024,
    TICKS_PER_SECOND = 10000000,
    NANOSECONDS_PER_TICK = 100,
    OWNER_WRITES = 0200,
    CTRL_C = 3,
    CTRL_Z = 26
};

static UINT usual_code_page;

/* The console outlives this process, and other programs expect it as it was. */
static void restore_code_page(void)
{
    fflush(stdout);
    SetConsoleOutputCP(usual_code_page);
}

/* Windows comes here last, when no handler of Ctrl-C has kept the process alive. */
static BOOL WINAPI leave_console(DWORD event)
{
    (void)event;
    SetConsoleOutputCP(usual_code_page);
    return FALSE;
}

void prepare_process(void)
{
    _setmode(_fileno(stdin), _O_BINARY);
    _setmode(_fileno(stdout), _O_BINARY);
    _setmode(_fileno(stderr), _O_BINARY);
    usual_code_page = GetConsoleOutputCP();
    atexit(restore_code_page);
    SetConsoleCtrlHandler(leave_console, TRUE);
    SetConsoleOutputCP(CP_UTF8);
}

static HANDLE handle_of(FILE *stream)
{
    return (HANDLE)_get_osfhandle(_fileno(stream)); /* NOLINT(performance-no-int-to-ptr) */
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

/* Not _read(), which under Wine never looks again once it has met the end of a file. */
size_t read_available(FILE *stream, char *buffer, size_t size)
{
    DWORD length = 0;

    if (!ReadFile(handle_of(stream), buffer, (DWORD)size, &length, NULL) &&
        GetLastError() != ERROR_BROKEN_PIPE && !interrupted)
        errno = EIO;
    return length > 0 && !(buffer[0] == CTRL_Z && is_terminal(stream)) ? (size_t)length : 0;
}

int read_key(void)
{
    const int key = _getch();

    if (key == CTRL_C) {
        restore_code_page(); /* in case the signal ends the process */
        raise(SIGINT);
        SetConsoleOutputCP(CP_UTF8);
    }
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

/* Windows counts in tenths of a microsecond, and dates from 1601. */
static int64_t ticks_in(FILETIME time)
{
    return (int64_t)((uint64_t)time.dwHighDateTime << 32 | time.dwLowDateTime);
}

static int64_t ticks_since_1970(FILETIME time)
{
    return ticks_in(time) - INT64_C(11644473600) * TICKS_PER_SECOND;
}

int64_t read_clock(enum host_clock which)
{
    FILETIME now, unused, in_kernel, in_program;
    LARGE_INTEGER count, per_second;

    if (which == TIME_OF_DAY) {
        GetSystemTimeAsFileTime(&now);
        return ticks_since_1970(now) * NANOSECONDS_PER_TICK;
    }
    if (which == PROCESSOR_TIME) {
        GetProcessTimes(GetCurrentProcess(), &unused, &unused, &in_kernel, &in_program);
        return (ticks_in(in_kernel) + ticks_in(in_program)) * NANOSECONDS_PER_TICK;
    }
    QueryPerformanceCounter(&count);
    QueryPerformanceFrequency(&per_second);
    return (int64_t)((double)count.QuadPart * 1e9 / (double)per_second.QuadPart);
}

int process_number(void)
{
    return _getpid();
}

static HANDLE alarm_timer;
static int64_t work_allowed; /* Windows' timers know only real time, so ring() looks at this */

static void CALLBACK ring(void *input, BOOLEAN unused)
{
    (void)unused;
    if (read_clock(PROCESSOR_TIME) < work_allowed)
        return;
    alarm_state = ALARM_RANG;
    CancelIoEx(input, NULL);
}

/* It rings again and again, in case a read starts just after the first time. */
bool set_alarm(uint64_t milliseconds, enum host_clock which)
{
    enum { AGAIN_MILLISECONDS = 100 };

    work_allowed =
        which == PROCESSOR_TIME ? read_clock(which) + (int64_t)milliseconds * 1000000 : 0;
    return CreateTimerQueueTimer(&alarm_timer, NULL, ring, handle_of(stdin), (DWORD)milliseconds,
                                 AGAIN_MILLISECONDS, WT_EXECUTEDEFAULT) != 0;
}

void cancel_alarm(void)
{
    if (alarm_timer != NULL) /* the last argument makes it wait for a ring() that has begun */
        DeleteTimerQueueTimer(NULL, alarm_timer,
                              INVALID_HANDLE_VALUE); /* NOLINT(performance-no-int-to-ptr) */
    alarm_timer = NULL;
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

bool real_path(const char *path, char real[LONGEST_PATH])
{
    errno = ENAMETOOLONG;
    if (_fullpath(real, path, LONGEST_PATH) == NULL)
        return false;
    for (char *c = real; (c = strchr(c, '\\')) != NULL;)
        *c = c[1] == '\0' && c[-1] != ':' ? '\0' : '/';
    return true;
}

/* Passes on the result of a Windows call, with the reason for a failure in errno. */
static bool succeeded(BOOL result)
{
    static const struct {
        DWORD code;
        int number;
    } reasons[] = {{ERROR_FILE_NOT_FOUND, ENOENT}, {ERROR_PATH_NOT_FOUND, ENOENT},
                   {ERROR_INVALID_NAME, ENOENT},   {ERROR_FILE_EXISTS, EEXIST},
                   {ERROR_ALREADY_EXISTS, EEXIST}, {ERROR_DIR_NOT_EMPTY, ENOTEMPTY},
                   {ERROR_DIRECTORY, ENOTDIR},     {ERROR_DISK_FULL, ENOSPC},
                   {ERROR_NOT_SAME_DEVICE, EXDEV}, {ERROR_FILENAME_EXCED_RANGE, ENAMETOOLONG}};

    if (result)
        return true;
    const DWORD code = GetLastError();
    errno = EACCES;
    for (size_t i = 0; i < COUNT_OF(reasons); i++)
        errno = reasons[i].code == code ? reasons[i].number : errno;
    return false;
}

/* Unlike fopen, this lets a file be renamed or removed while it is open, as Unix does. */
static HANDLE open_handle(const char *path, DWORD use, DWORD creation, DWORD flags)
{
    HANDLE handle = CreateFileA(strcmp(path, "/dev/null") == 0 ? "NUL" : path, use,
                                FILE_SHARE_READ | FILE_SHARE_WRITE | FILE_SHARE_DELETE, NULL,
                                creation, flags, NULL);

    return succeeded(handle != INVALID_HANDLE_VALUE) ? handle : NULL; /* NOLINT(performance-*) */
}

static FILE *file_on(HANDLE handle, struct file_use how)
{
    if (handle == NULL)
        return NULL;
    const int descriptor = _open_osfhandle((intptr_t)handle, how.appends ? _O_APPEND : 0);
    if (descriptor < 0) {
        CloseHandle(handle);
        return NULL;
    }
    FILE *const file = _fdopen(descriptor, !how.writes ? "rb" : how.reads ? "r+b" : "wb");
    if (file == NULL)
        _close(descriptor);
    return file;
}

FILE *open_path(const char *path, struct file_use how)
{
    const DWORD use = (how.reads ? GENERIC_READ : 0) | (how.writes ? GENERIC_WRITE : 0);
    const DWORD if_creating = how.only_new ? CREATE_NEW : how.empties ? CREATE_ALWAYS : OPEN_ALWAYS;
    const DWORD otherwise = how.empties ? TRUNCATE_EXISTING : OPEN_EXISTING;

    if (is_folder(path)) {
        errno = EISDIR;
        return NULL;
    }
    return file_on(open_handle(path, use, how.creates ? if_creating : otherwise, 0), how);
}

/* tmpfile() would want to write in the root folder, where students may not. */
FILE *open_temporary_file(void)
{
    char folder[MAX_PATH], path[MAX_PATH];

    if (!succeeded(GetTempPathA(MAX_PATH, folder) && GetTempFileNameA(folder, "lc", 0, path)))
        return NULL;
    return file_on(
        open_handle(path, GENERIC_READ | GENERIC_WRITE, CREATE_ALWAYS, FILE_FLAG_DELETE_ON_CLOSE),
        (struct file_use){.reads = true, .writes = true});
}

/* Windows pretends that a pipe or a console can seek. */
int64_t seek_file(FILE *file, int64_t offset, int whence)
{
    if (GetFileType(handle_of(file)) == FILE_TYPE_DISK)
        return _lseeki64(_fileno(file), offset, whence);
    errno = ESPIPE;
    return -1;
}

bool resize_file(FILE *file, int64_t size)
{
    FILE_END_OF_FILE_INFO end = {.EndOfFile.QuadPart = size};

    return succeeded(
        SetFileInformationByHandle(handle_of(file), FileEndOfFileInfo, &end, sizeof end));
}

static bool describe_handle(HANDLE handle, struct file_facts *facts)
{
    const DWORD type = GetFileType(handle);
    BY_HANDLE_FILE_INFORMATION about;

    *facts = (struct file_facts){.kind = type == FILE_TYPE_CHAR ? DEVICE : PIPE, .links = 1};
    if (type != FILE_TYPE_DISK)
        return true;
    if (!succeeded(GetFileInformationByHandle(handle, &about)))
        return false;

    const bool folder = (about.dwFileAttributes & FILE_ATTRIBUTE_DIRECTORY) != 0;
    const bool read_only = (about.dwFileAttributes & FILE_ATTRIBUTE_READONLY) != 0;
    *facts = (struct file_facts){
        .kind = folder ? FOLDER : ORDINARY_FILE,
        .permissions = (folder ? 0555U : 0444U) | (read_only ? 0U : OWNER_WRITES),
        .size = (int64_t)((uint64_t)about.nFileSizeHigh << 32 | about.nFileSizeLow),
        .accessed = ticks_since_1970(about.ftLastAccessTime) / TICKS_PER_SECOND,
        .modified = ticks_since_1970(about.ftLastWriteTime) / TICKS_PER_SECOND,
        .changed = ticks_since_1970(about.ftLastWriteTime) / TICKS_PER_SECOND,
        .device = about.dwVolumeSerialNumber,
        .serial_number = (uint64_t)about.nFileIndexHigh << 32 | about.nFileIndexLow,
        .links = about.nNumberOfLinks};
    return true;
}

bool describe_file(FILE *file, struct file_facts *facts)
{
    return describe_handle(handle_of(file), facts);
}

bool describe_path(const char *path, bool follow_link, struct file_facts *facts)
{
    HANDLE handle =
        open_handle(path, FILE_READ_ATTRIBUTES, OPEN_EXISTING, FILE_FLAG_BACKUP_SEMANTICS);
    const bool described = handle != NULL && describe_handle(handle, facts);

    (void)follow_link;
    if (handle != NULL)
        CloseHandle(handle);
    return described;
}

bool may_access(const char *path, unsigned wanted)
{
    struct file_facts facts;

    if (!describe_path(path, true, &facts))
        return false;
    errno = EACCES;
    return (facts.permissions >> 6 & wanted) == wanted;
}

bool set_permissions(const char *path, unsigned permissions)
{
    return _chmod(path, permissions & OWNER_WRITES ? _S_IREAD | _S_IWRITE : _S_IREAD) == 0;
}

bool replace_file(const char *from, const char *to)
{
    return succeeded(MoveFileExA(from, to, MOVEFILE_REPLACE_EXISTING));
}

bool remove_file(const char *path)
{
    if (!is_folder(path))
        return succeeded(DeleteFileA(path));
    errno = EISDIR;
    return false;
}

bool make_folder(const char *path, unsigned permissions)
{
    (void)permissions;
    return succeeded(CreateDirectoryA(path, NULL));
}

bool remove_folder(const char *path)
{
    return succeeded(RemoveDirectoryA(path));
}

bool working_folder(char *path, size_t size)
{
    return _getcwd(path, (int)size) != NULL;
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
