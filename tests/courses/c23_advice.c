/* Without -std=c23 these keep their older meanings. */
/* flags: -Werror */
#include <stdio.h>
#define VERBOSE true
#if VERBOSE /* warning: 'true' is 0 in this #if */
#error not reached
#elif VERBOSE == true /* the same either way */
int v = 1;
#endif

int main(void)
{
    double half = 2.5;
    auto x = half; /* warning: 'x' is an int here */
    auto same = 3;

    printf("%d %d %d %ld\n", v, x, same, __STDC_VERSION__);
}
/* output:
1 2 3 201112
*/
