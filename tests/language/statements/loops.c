#include <stdio.h>

int find(int wanted)
{
    for (int i = 0;; i++)
        while (1) {
            do {
                if (i == wanted)
                    return i * 10;
            } while (0);
            break;
        }
}

int main(void)
{
    int i = 0, j;

    do {
        if (++i % 2)
            continue;
        printf("%d ", i);
    } while (i < 7);
    for (i = 0, j = 9; i < j; i++, j--)
        if (i == 1)
            continue;
        else if (i == 3)
            break;
        else
            printf("%d%d ", i, j);
    for (int i = 5, k[2] = {1, 2}; i; i -= k[0])
        ;
    while (i--)
        if (i)
            if (i > 1)
                printf("big ");
            else
                printf("one ");
    for (;;) {
        int i = 7;
        { int i = 8; printf("%d", i); }
        printf("%d ", i);
        break;
    }
    do i++; while (i < 3);
    printf("%d %d\n", i, find(4));
    return 0;
}

/* output:
2 4 6 09 27 big one 87 3 40
*/
