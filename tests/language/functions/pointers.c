/* A pointer's prototype converts the arguments, as a function's own does. */
#include <math.h>
#include <stdio.h>

int twice(int n) { return 2 * n; }
float third(float x) { return x / 3; }
double ends(double (*f)(double)) { return f(0) + f(1); }

int main(void)
{
    int (*doubler)(int) = twice;
    float (*table[])(float) = {third, sqrtf};
    double (*power)(double, double) = pow;
    int unused;

    (void)unused;
    printf("%f %g %d\n", ends(cos), power(2, 'a' - 94), doubler(2.9));
    printf("%.9f %.9f\n", table[0](1), (*table[1])(2L));
    return 0;
}

/* output:
1.540302 8 4
0.333333343 1.414213538
*/
/* flags: -Wno-literal-conversion */
