#include <stdarg.h>
#include <stdio.h>
#include <string.h>
#include <time.h>

static void __cdecl show(const char *format, ...)
{
    char whole[16], part[4];
    va_list list;

    va_start(list, format);
    vsprintf_s(whole, sizeof whole, format, list);
    va_end(list);
    va_start(list, format);
    printf("%s %d ", whole, vsnprintf_s(part, sizeof part, _TRUNCATE, format, list));
    va_end(list);
    puts(part);
}

int main(void)
{
    char s[8], date[26], *rest = NULL;
    const rsize_t size = _countof(s);
    unsigned __int64 most = (unsigned __int64)-1;
    const time_t moment = 86400 * 365 + 43200;
    struct tm tm;

    printf("%d ", strcpy_s(s, size, "one"));
    printf("%d %s\n", strcat_s(s, size, " two"), s);
    for (char *word = strtok_s(s, " ", &rest); word != NULL; word = strtok_s(NULL, " ", &rest))
        puts(word);
    printf("%d %s\n", strncpy_s(s, size, "abcdefghij", 3), s);
    printf("%d %s\n", strncat_s(s, size, "1234", _TRUNCATE), s);
    printf("%d %s\n", strncpy_s(s, size, "abcdefgh", _TRUNCATE) == STRUNCATE, s);
    printf("%d %s\n", sprintf_s(s, size, "%07d", 5), s);
    printf("%d %s\n", _snprintf_s(s, size, 2, "%d", 123), s);
    show("%d", 123456);
    memset_s(s, size, 0, size);
    memcpy_s(s, size, "aBc", 3);
    memmove_s(s + 1, size - 1, s, 3);
    _strupr_s(s, size);
    printf("%s %zu %zu ", s, strnlen_s(s, 2), strnlen_s(NULL, 2));
    _strlwr_s(s, size);
    puts(s);
    _itoa_s(-255, s, size, 10);
    strerror_s(date, 8, 2);
    printf("%s %s %I64u %zu %d\n", s, date, most, sizeof(__int64), (int)_countof((int[3]){0}));
    gmtime_s(&tm, &moment);
    asctime_s(date, sizeof date, &tm);
    printf("%s", date);
    localtime_s(&tm, &moment);
    ctime_s(date, sizeof date, &moment);
    printf("%d %s", tm.tm_year, date + 20);
    printf("%zu\n", _countof(rest)); /* warning: this is a pointer */
    return _stricmp("Pear", "pEAR");
}
/* output:
0 0 one two
one
two
0 abc
0 abc1234
1 abcdefg
7 0000005
-1 12
123456 -1 123
AABC 2 0 aabc
-255 No such 18446744073709551615 8 3
Fri Jan  1 12:00:00 1971
71 1971
8
*/
