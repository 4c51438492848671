/* A name that a header only offers, such as errno_t, gives way even where the program leaves a
 * type out. */
#include <stdio.h>

int next(errno_t) int errno_t; { return errno_t + 1; }
int difference(errno_t, b) int b, errno_t; { return errno_t - b; }
int twice(errno_t) { return 2 * errno_t; }

int counted(void)
{
    static errno_t = 4;
    return errno_t++;
}

rsize_t(n) int n; { return -n; }

int main(void)
{
    counted();
    printf("%d %d %d %d %d\n", next(1), difference(5, 2), twice(2), counted(), rsize_t(6));
}

/* output:
2 3 4 5 -6
*/
