#include <stdio.h>

int main(void)
{
    int i = 0, j = 0;

top:
    if (i++ < 2) {
        printf("t");
        goto top;
    }
    for (i = 0; i < 3; i++)
        for (j = 0; j < 3; j++)
            if (i * j == 2)
                goto found;
found:
    printf(" %d%d ", i, j);
    goto middle;
    for (i = 100; i < 4; i++) {
        printf("a");
        while (j < 0) {
middle:
            printf("b");
        }
    }
    if (i == 0)
        printf("no");
    else if (i == 1)
second: printf(" second");
    else {
        printf(" third");
        goto second;
    }
    goto past;
    {
        int skipped[2];
        int also;
past:
        skipped[1] = 6, also = 1;
        printf(" %d", skipped[1] + also);
        goto last;
        printf("no");
last:
    }
    goto body;
    do {
        printf("x");
body:   printf("y");
    } while (++j < 4);
    puts("");
    return 0;
}

/* output:
tt 12 baa third second 7yxy
*/
