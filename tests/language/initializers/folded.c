/* gcc accepts these as constant, and so many programs have them. */
#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

struct point { int x, y; };

const double pi = acos(-1);
double turn[] = {8 * atan(1.0), sqrt(abs(-4))};
const struct point corner = {1, 2};
struct point path[] = {corner, corner};

int main(void)
{
    static size_t length = strlen("four") + 1;

    printf("%f %f %g %d %zu\n", pi, turn[0], turn[1], path[1].y, length);
    return 0;
}

/* output:
3.141593 6.283185 2 2 5
*/
