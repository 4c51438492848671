/* Run it with --leaks: each turn of the loop loses the block before. */
/* flags: --leaks */
#include <stdlib.h>

int main(void)
{
    int *p = NULL;

    for (int i = 0; i < 3; i++)
        p = malloc(10 * sizeof *p); // warning: memory leak: 80 bytes in 2 blocks
    free(p);
    return 0;
}
