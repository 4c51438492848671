/* scanf needs to know where n is, not what it holds. */
#include <stdio.h>

int main(void)
{
    int n = 0;

    scanf("%d", n); // warning: put & before the variable // error: is & missing?
    return 0;
}
