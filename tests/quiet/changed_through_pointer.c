/* The loop does change n. */
#include <stdio.h>
int main(void)
{
    int n = 3, *p = NULL;
    for (int k = 0; k < 2; k++) {
        if (k)
            while (n > 0)
                (*p)--;
        p = &n;
    }
    printf("%d\n", n);
}
/* output:
0
*/
