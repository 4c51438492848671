#include <float.h>
#include <math.h>
#include <stdio.h>

float third(float x) { return x / 3; }

int main(void)
{
    float f = 0.1f, sum = 0;
    double d = 0.1;
    long double big = 1.5L;

    for (int i = 0; i < 1000; i++)
        sum += f;
    printf("%.10f %.10f %d %.10f %Lf\n", f, sum, f == d, third(1), big * 2);
    printf("%g %g %g %g %g\n", 1e3, .5, 5., 0x1.8p1, 1E-2f);
    printf("%d %d %u %ld %d\n", (int)2.9, (int)-2.9, (unsigned)3e9, (long)-1e15, (char)65.7);
    printf("%.1f %.1f %.1f\n", (float)16777217, (double)18446744073709551615u, (float)-1 / 4);
    printf("%lu %d %d %d\n", (unsigned long)1e19, !-0.0, -0.0 ? 1 : 2, 0.0 == -0.0);
    printf("%f %f %f %d %d\n", 1 / 0.0, -HUGE_VAL, NAN, NAN == NAN, NAN != NAN);
    printf("%g %g %g %d\n", FLT_MAX, DBL_MIN, DBL_EPSILON, 16777217 == 16777216.0f);
    int n = 7;
    n *= 1.5;
    f = n;
    f++;
    d -= 1;
    printf("%d %g %g %g\n", n, f, d, -d);
    return 0;
}

/* output:
0.1000000015 99.9990463257 0 0.3333333433 3.000000
1000 0.5 5 3 0.01
2 -2 3000000000 -1000000000000000 65
16777216.0 18446744073709551616.0 -0.2
10000000000000000000 1 2 1
inf -inf nan 0 1
3.40282e+38 2.22507e-308 2.22045e-16 1
10 11 -0.9 0.9
*/
