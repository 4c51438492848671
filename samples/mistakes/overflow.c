/* 13! does not fit in an int. */
#include <stdio.h>

int main(void)
{
    int product = 1;

    for (int i = 2; i <= 13; i++)
        product *= i; // warning: signed overflow: 479001600 * 13
    printf("%d\n", product);
    return 0;
}

/* output:
1932053504
*/
