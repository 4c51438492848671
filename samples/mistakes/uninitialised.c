/* A local starts with no value. Here it reads as zero; compiled, it could be anything. */
#include <stdio.h>

int main(void)
{
    int total;

    for (int i = 1; i <= 4; i++)
        total += i; // warning: 'total' is uninitialised
    printf("%d\n", total);
    return 0;
}

/* output:
10
*/
