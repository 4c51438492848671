#include <stdio.h>
#include <string.h>
#include <strings.h>

int main(void)
{
    char line[] = "a,,b;c", copy[4], *rest = line;

    bzero(copy, sizeof copy);
    bcopy(line, copy, 2);
    printf("%s %d", copy, bcmp(copy, line, 2));
    for (char *field; (field = strsep(&rest, ",;")) != NULL;)
        printf(" [%s]", field);
    printf(" %d %d\n", __builtin_popcount(-1), __builtin_popcountll(1LL << 40 | 3));
}

/* output:
a, 0 [a] [] [b] [c] 32 3
*/
