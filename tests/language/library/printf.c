#include <inttypes.h>
#include <math.h>
#include <stdio.h>

int main(void)
{
    char text[8];
    int count;

    printf("[%5d|%-5d|%05d|%+d|% d|%.3d|%8.3d|%-+6d|%.0d|%05.2d]\n", 42, 42, -42, 42, 42, 7, -7, 3, 0, 3);
    printf("[%x|%X|%#x|%#o|%o|%#.0o|%#06x|%#x|%u]\n", 255, 255, 255, 8, 0, 0, 10, 0, -1);
    printf("[%hhd|%hhu|%hd|%ld|%llx|%zu|%jd|%td]\n", 200, 300, 70000, -1L, -1LL, sizeof text, INTMAX_MIN, text - text);
    printf("[%f|%.0f|%#.0f|%10.2f|%-8.1f|%08.2f|%+.1f|%lf]\n", 1.5, 2.5, 3.0, 3.14159, 0.25, -1.5, 0.0, -0.0);
    printf("[%e|%.2E|%g|%g|%g|%G|%#g|%a|%010a]\n", 12345.678, 0.00012, 100000.0, 1e6, 0.0001, 1e-10, 1.0, 1.5, 1.0);
    printf("[%f|%F|%06f|%+f]\n", INFINITY, -INFINITY, INFINITY, NAN);
    printf("[%c|%3c|%-3c|%s|%6s|%-6s|%.2s|%.0s|%%]\n", 'a', 'b', 'c', "str", "str", "str", "str", "str");
    printf("[%*d|%-*d|%*d|%.*f|%.*s|%.*f]\n", 4, 1, 4, 2, -4, 3, 1, 2.55, 2, "abc", -1, 0.5);
    printf("[%p|%ls|%lc|%" PRId64 "|%" PRIx8 "]%n\n", NULL, L"wide", L'w', INT64_MAX, 255, &count);
    printf("%d ", count);
    printf("%d ", snprintf(text, sizeof text, "%s", "truncated text"));
    printf("%s %d ", text, snprintf(NULL, 0, "%d", 12345));
    printf("%d ", sprintf(text, "%c%c", 'a', 0));
    printf("%.3s ", (char[]){'x', 'y', 'z'});
    printf("%d\n", putchar(256 + 'A'));
    return 0;
}

/* output:
[   42|42   |-0042|+42| 42|007|    -007|+3    ||   03]
[ff|FF|0xff|010|0|0|0x000a|0|4294967295]
[-56|44|4464|-1|ffffffffffffffff|8|-9223372036854775808|0]
[1.500000|2|3.|      3.14|0.2     |-0001.50|+0.0|-0.000000]
[1.234568e+04|1.20E-04|100000|1e+06|0.0001|1E-10|1.00000|0x1.8p+0|0x00001p+0]
[inf|-INF|   inf|+nan]
[a|  b|c  |str|   str|str   |st||%]
[   1|2   |3   |2.5|ab|0.500000]
[(nil)|wide|w|9223372036854775807|ff]
37 14 truncat 5 2 xyz A65
*/
