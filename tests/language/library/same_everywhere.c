/* Results that processors and C libraries differ over. */
/* flags: -Wno-ctype-range */
#include <ctype.h>
#include <errno.h>
#include <math.h>
#include <stdio.h>
#include <stdlib.h>

#define SHOW(call) (errno = 0, result = (call), printf("%s = %g, errno %d\n", #call, result, errno))

int main(void)
{
    double zero = 0, one = 1, large = 1e16, sum = 0, result;
    float none = 0;
    int count = 0;

    printf("%f %f %f %f\n", NAN, -NAN, nan(""), NAN + one);
    printf("%f %f %f %f\n", zero / zero, none / count, INFINITY * zero, one / zero - one / zero);
    for (int i = 1; i <= 300; i++)
        sum += one / i * 0.1;
    printf("%.0f %.17g\n", large + 2.9999, sum);
    SHOW(sqrt(-one));
    SHOW(sqrtf(-one));
    SHOW(acos(2 * one));
    SHOW(acosh(zero));
    SHOW(log(-one));
    SHOW(log(zero));
    SHOW(logb(zero));
    SHOW(ilogb(zero));
    SHOW(pow(-one, 0.5));
    SHOW(pow(zero, -one));
    SHOW(fmod(one, zero));
    SHOW(exp(1000 * one));
    SHOW(exp(-1000 * one));
    SHOW(expf(100 * one));
    SHOW(exp(one / zero));
    SHOW(sin(zero / zero));
    SHOW(strtol("abc", NULL, 10));
    SHOW(strtol("1", NULL, 99));
    SHOW(strtod("abc", NULL));
    SHOW(strtod("1e999", NULL));

    signed char accented = -23;
    printf("%d %d %d\n", toupper(accented), tolower(accented), toupper(EOF));
    return 0;
}

/* output:
nan -nan nan nan
-nan -nan -nan -nan
10000000000000002 0.62826638802995005
sqrt(-one) = -nan, errno 33
sqrtf(-one) = -nan, errno 33
acos(2 * one) = nan, errno 33
acosh(zero) = -nan, errno 33
log(-one) = -nan, errno 33
log(zero) = -inf, errno 34
logb(zero) = -inf, errno 0
ilogb(zero) = -2.14748e+09, errno 33
pow(-one, 0.5) = -nan, errno 33
pow(zero, -one) = inf, errno 34
fmod(one, zero) = -nan, errno 33
exp(1000 * one) = inf, errno 34
exp(-1000 * one) = 0, errno 34
expf(100 * one) = inf, errno 34
exp(one / zero) = inf, errno 0
sin(zero / zero) = -nan, errno 0
strtol("abc", NULL, 10) = 0, errno 0
strtol("1", NULL, 99) = 0, errno 22
strtod("abc", NULL) = 0, errno 0
strtod("1e999", NULL) = inf, errno 34
233 233 -1
*/
