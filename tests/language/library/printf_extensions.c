#define _GNU_SOURCE
#include <errno.h>
#include <float.h>
#include <stdio.h>
#include <stdlib.h>

int main(void)
{
    char *text;

    printf("%2$s %1$s, %2$.1s.\n", "Ritchie", "Dennis");
    printf("[%3$*1$.*2$f] [%1$-4d] [%1$#x]\n", 8, 2, 3.14159);
    printf("%'d %'.2f %zu %C%S\n", 1234567, 1234.5, sizeof text, L'a', L"bc");
    errno = ENOENT;
    printf("%m|%.7m|%27m|%d\n", 5);
    printf("%d ", asprintf(&text, "%s-%03d", "room", 7));
    puts(text);
    free(text);
    printf("%a %a %a %.1a %#.0A %.15a %a\n", 0.0, 0.1, -1024.0, 1.97, 1.0, 0.75, DBL_MIN / 8);
    return 0;
}

/* output:
Dennis Ritchie, D.
[    3.14] [8   ] [0x8]
1234567 1234.50 8 abc
No such file or directory|No such|  No such file or directory|5
8 room-007
0x0p+0 0x1.999999999999ap-4 -0x1p+10 0x2.0p+0 0X1.P+0 0x1.800000000000000p-1 0x0.2p-1022
*/
