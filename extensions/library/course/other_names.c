/* What Visual Studio and Turbo C call the functions that the library has under another name. */
#include "base/host/basics.h"
#include "library/library.h"

static const struct {
    const char *other, *usual;
} names[] = {
    /* clang-format off */
    /* Visual Studio */
    {"_atoi64", "atoll"}, {"_cprintf", "printf"}, {"_cputs", "cputs"}, {"_cscanf", "scanf"},
    {"_flushall", "flushall"}, {"_fseeki64", "fseek"}, {"_ftelli64", "ftell"}, {"_gcvt", "gcvt"},
    {"_getch", "getch"}, {"_getche", "getche"}, {"_i64toa", "ltoa"}, {"_i64toa_s", "_ltoa_s"},
    {"_itoa", "itoa"}, {"_kbhit", "kbhit"}, {"_ltoa", "ltoa"}, {"_putch", "putch"},
    {"_sleep", "Sleep"}, {"_strcmpi", "strcasecmp"}, {"_strdup", "strdup"},
    {"_stricmp", "strcasecmp"}, {"_strlwr", "strlwr"},
    {"_strnicmp", "strncasecmp"}, {"_strnset", "strnset"}, {"_strrev", "strrev"},
    {"_strset", "strset"}, {"_strtoi64", "strtoll"}, {"_strtoui64", "strtoull"},
    {"_strupr", "strupr"}, {"_ui64toa", "ultoa"}, {"_ultoa", "ultoa"}, {"_ungetch", "ungetch"},
    {"_access", "access"}, {"_close", "close"}, {"_fdopen", "fdopen"},
    {"_fileno", "fileno"}, {"_isatty", "isatty"}, {"_lseek", "lseek"}, {"_open", "open"},
    {"_read", "read"}, {"_unlink", "unlink"}, {"_write", "write"},
    /* The _s functions that need no check of their own */
    {"fprintf_s", "fprintf"}, {"printf_s", "printf"}, {"snprintf_s", "snprintf"},
    {"strtok_s", "strtok_r"}, {"vfprintf_s", "vfprintf"}, {"vprintf_s", "vprintf"},
    /* windows.h */
    {"CopyMemory", "memcpy"}, {"ExitProcess", "_Exit"}, {"lstrcat", "strcat"},
    {"lstrcmp", "strcmp"}, {"lstrcpy", "strcpy"}, {"lstrlen", "strlen"}, {"wsprintf", "sprintf"},
    {"FillConsoleOutputCharacterA", "FillConsoleOutputCharacter"},
    {"SetConsoleTitleA", "SetConsoleTitle"}, {"timeGetTime", "GetTickCount"},
    /* Turbo C */
    {"cprintf", "printf"}, {"cscanf", "scanf"}, {"delay", "Sleep"}, {"farcalloc", "calloc"},
    {"farfree", "free"}, {"farmalloc", "malloc"}, {"farrealloc", "realloc"},
    {"strcmpi", "strcasecmp"}, {"stricmp", "strcasecmp"}, {"strncmpi", "strncasecmp"},
    {"strnicmp", "strncasecmp"},
    /* CS50, in its first years */
    {"GetChar", "get_char"}, {"GetDouble", "get_double"}, {"GetFloat", "get_float"},
    {"GetInt", "get_int"}, {"GetLongLong", "get_long_long"}, {"GetString", "get_string"},
    /* POSIX */
    {"bcmp", "memcmp"}, {"srandom", "srand"},
    /* clang-format on */
};

const char *usual_name(const char *name)
{
    for (size_t i = 0; i < COUNT_OF(names); i++) {
        if (strcmp(names[i].other, name) == 0)
            return names[i].usual;
    }
    return NULL;
}
