#include <stdio.h>
#include <unistd.h>

int main(void)
{
    char *start = sbrk(0);
    int *first = sbrk(4 * sizeof(int)), *second = sbrk(4 * sizeof(int));

    first[5] = 7;
    sbrk(-8);
    int used = (int)((char *)sbrk(0) - start);
    printf("%d %d %d %d ", (char *)first == start, second[0], second[1], used);
    printf("%d\n", sbrk(1L << 60) == (void *)-1);
    return 0;
}

/* output:
1 0 7 24 1
*/
