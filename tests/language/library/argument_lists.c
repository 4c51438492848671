/* The functions that take a va_list. */
#include <stdarg.h>
#include <stdio.h>

enum stream { OWN, NAMED, TEXT };

static int show(enum stream stream, const char *format, ...)
{
    va_list list;

    va_start(list, format);
    const int length = stream == OWN ? vprintf(format, list) : vfprintf(stdout, format, list);
    va_end(list);
    return length;
}

static int take(enum stream stream, const char *format, ...)
{
    va_list list;

    va_start(list, format);
    const int count = stream == OWN     ? vscanf(format, list)
                      : stream == NAMED ? vfscanf(stdin, format, list)
                                        : vsscanf("7 2.5 seven", format, list);
    va_end(list);
    return count;
}

int main(void)
{
    int whole = 0;
    double real = 0;
    char word[8] = "";

    for (enum stream stream = OWN; stream <= TEXT; stream++) {
        const int count = take(stream, "%d %lf %4s", &whole, &real, word);
        const int length = show(stream, "%d: %*d|%-6.2f|%s|%c", count, 4, whole, real, word, 'x');
        printf(" %d\n", length);
    }
    printf("%d\n", take(OWN, "%d", &whole));
}

/* input:
1 0.5 one
-2 1e2 two
*/

/* output:
3:    1|0.50  |one|x 20
3:   -2|100.00|two|x 20
3:    7|2.50  |seve|x 21
-1
*/
