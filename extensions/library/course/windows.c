/* The part of windows.h that first courses use: its types, waiting and the clocks. The console is
 * in wincon.c. */
#include "library/iso/calendar.h"
#include "library/library.h"

enum { MICROSECONDS_PER_MILLISECOND = 1000, COUNTS_PER_SECOND = 1000000, SECONDS_PER_DAY = 86400 };

static int64_t first_midnight;

/* Like sleep(), it waits only for someone at a terminal. The clocks below move on either way. */
static struct value call_sleep(const struct value *args)
{
    const struct value microseconds = size_value(args[0].u * MICROSECONDS_PER_MILLISECOND);

    call_standard("usleep", &microseconds);
    return no_value();
}

/* The tone is silent, but takes its time. */
static struct value call_beep(const struct value *args)
{
    call_sleep(args + 1);
    return int_value(true);
}

/* Windows counts from when it started. Counting from the midnight before the first call also keeps
 * the number small enough for the int that programs often put it in. */
static uint64_t microseconds_counted(void)
{
    const int64_t now = microseconds_now();

    if (first_midnight == 0)
        first_midnight = now - now % ((int64_t)SECONDS_PER_DAY * COUNTS_PER_SECOND);
    return (uint64_t)(now - first_midnight);
}

static struct value call_get_tick_count(const struct value *args)
{
    (void)args;
    return size_value(microseconds_counted() / MICROSECONDS_PER_MILLISECOND);
}

static struct value call_query_performance_counter(const struct value *args)
{
    write_scalar(args[0].p, basic_type(TYPE_LLONG), size_value(microseconds_counted()));
    return int_value(true);
}

static struct value call_query_performance_frequency(const struct value *args)
{
    write_scalar(args[0].p, basic_type(TYPE_LLONG), int_value(COUNTS_PER_SECOND));
    return int_value(true);
}

static struct value write_system_time(address place, bool is_local)
{
    int64_t milliseconds = 0;
    const struct date now = date_now(is_local, &milliseconds);
    const int64_t members[] = {FIRST_YEAR + now.years_since_1900,
                               now.month + 1,
                               now.weekday,
                               now.day,
                               now.hour,
                               now.minute,
                               now.second,
                               milliseconds};

    write_integers(place, TYPE_USHORT, members, COUNT_OF(members));
    return no_value();
}

static struct value call_get_local_time(const struct value *args)
{
    return write_system_time(args[0].p, true);
}

static struct value call_get_system_time(const struct value *args)
{
    return write_system_time(args[0].p, false);
}

static struct value call_zero_memory(const struct value *args)
{
    return call_standard("memset", (const struct value[]){args[0], int_value(0), args[1]});
}

static void reset(void)
{
    first_midnight = 0;
}

static const struct intern_func_type functions[] = {
    {"Beep", "int (unsigned, unsigned)", call_beep},
    {"GetLocalTime", "void (struct _SYSTEMTIME *)", call_get_local_time},
    {"GetSystemTime", "void (struct _SYSTEMTIME *)", call_get_system_time},
    {"GetTickCount", "unsigned (void)", call_get_tick_count},
    {"GetTickCount64", "unsigned long long (void)", call_get_tick_count},
    {"QueryPerformanceCounter", "int (void *)", call_query_performance_counter},
    {"QueryPerformanceFrequency", "int (void *)", call_query_performance_frequency},
    {"Sleep", "void (unsigned)", call_sleep},
    {"ZeroMemory", "void (void *, size_t)", call_zero_memory},
    {0},
};

/* Windows' long has 32 bits, so DWORD and LONG are ints here. scanf's %lu allows for that. */
/* clang-format off */
const struct standard_header windows_header = {
    "windows.h",
    "#include <ctype.h>\n#include <stdlib.h>\n#include <string.h>\n#include <wincon.h>\n"
    "#define WINAPI\n#define INVALID_HANDLE_VALUE ((void *)-1)\n"
    "#ifndef TEXT\n#define TEXT(string) string\n#endif\n"
    OFFER(FALSE, 0) OFFER(TRUE, 1) OFFER(MAX_PATH, 260)
    "typedef void __offered_VOID, *__offered_HANDLE, *__offered_HWND, *__offered_LPVOID,\n"
    "  *__offered_PVOID;\n"
    "typedef char __offered_CHAR, __offered_TCHAR, *__offered_LPSTR, *__offered_LPTSTR;\n"
    "typedef const char *__offered_LPCSTR, *__offered_LPCTSTR;\n"
    "typedef unsigned char __offered_BYTE, __offered_UCHAR, __offered_BOOLEAN, __offered_byte,\n"
    "  __offered_boolean;\n"
    "typedef short __offered_SHORT;\ntypedef unsigned short __offered_WORD, __offered_USHORT;\n"
    "typedef int __offered_BOOL, __offered_INT, __offered_LONG;\ntypedef float __offered_FLOAT;\n"
    "typedef unsigned __offered_DWORD, __offered_UINT, __offered_ULONG, *__offered_LPDWORD;\n"
    "typedef long long __offered_LONGLONG, __offered_INT64;\n"
    "typedef unsigned long long __offered_ULONGLONG, __offered_UINT64;\n"
    "typedef union _LARGE_INTEGER { struct { unsigned LowPart; int HighPart; };\n"
    "  long long QuadPart; } __offered_LARGE_INTEGER;\n"
    "typedef struct _SYSTEMTIME { unsigned short wYear, wMonth, wDayOfWeek, wDay, wHour, wMinute,\n"
    "  wSecond, wMilliseconds; } __offered_SYSTEMTIME;\n",
    functions, reset};
/* clang-format on */
