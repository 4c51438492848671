/* What is a macro or a long in Microsoft's headers behaves as one. */
#include <stdarg.h>
#include <stdio.h>
#include <windows.h>

static int format(char *buffer, size_t size, const char *text, ...)
{
    va_list rest;

    va_start(rest, text);
    const int length = _vsnprintf(buffer, size, text, rest);
    va_end(rest);
    return length;
}

int main(void)
{
    DWORD pair[2] = {0, 9}, plain = 0;
    LONG below = 0;
    char text[8] = "#######";

    sscanf("5 6 -7", "%lu %u %ld", &pair[0], &plain, &below);
    printf("%lu %lu %lu %ld %zu\n", pair[0], pair[1], plain, below, sizeof(DWORD));

    printf("%d", _snprintf(text, 3, "%s", "abcdef"));
    printf(" %s ", text);
    printf("%d", format(text, 4, "%d", 1234));
    printf(" %s ", text);
    printf("%d", format(text, 4, "%d", 12));
    printf(" %s %d\n", text, _snprintf(NULL, 0, "%d", 12345));
#if TRUE && !FALSE && defined MAX_PATH && MAX_PATH == 260 && STD_OUTPUT_HANDLE == -11
    enum { TRUE = 5 }; /* it still gives way */
    printf("%d %d\n", TRUE, MAX_PATH);
#endif
}
/* output:
5 9 6 -7 4
-1 abc#### 4 1234### 2 12 5
5 260
*/
