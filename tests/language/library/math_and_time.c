#include <assert.h>
#include <errno.h>
#include <math.h>
#include <stdbool.h>
#include <stdio.h>
#include <time.h>

int main(void)
{
    double whole, minus = -1;
    int exponent;
    bool yes = true;

    printf("%.6f %.6f %.6f %.6f %.6f\n", sin(M_PI / 6), atan2(1, 2), pow(2, 0.5), exp(1), log10(1000));
    printf("%g %g %g %g %ld %g %g\n", floor(-1.5), ceil(-1.5), round(2.5), trunc(-2.7), lround(-2.5), fmod(-7, 3), hypot(3, 4));
    double fraction = modf(3.25, &whole), mantissa = frexp(48, &exponent);
    printf("%g %g %g %d %g %.9f\n", fraction, whole, mantissa, exponent, ldexp(3, 4), sqrtf(2));
    printf("%d %d %d %d %d\n", !!isnan(NAN), isinf(-INFINITY), !!signbit(-0.0), isnormal(1e-40f), fpclassify(0.0) == FP_ZERO);
    whole = sqrt(minus);
    printf("%d ", errno == EDOM);
    whole = log(minus + 1);
    printf("%d %g\n", errno == ERANGE, whole);

    time_t moment = 86400L * 365 + 3723;
    struct tm *t = gmtime(&moment), date = {.tm_year = 124, .tm_mon = 1, .tm_mday = 30, .tm_hour = 12};
    char text[40];
    printf("%d %d %d %s", t->tm_year, t->tm_wday, t->tm_min, asctime(t));
    mktime(&date);
    printf("%zu ", strftime(text, sizeof text, "%A %d %B %Y, %H:%M %%", &date));
    printf("%s %zu %g\n", text, strftime(text + 35, 3, "%Y", &date), difftime(10, 4));
    assert(yes && time(NULL) > moment && clock() >= 0);
    static_assert(sizeof(struct tm) == 56, "as in glibc");
#define NDEBUG
#include <assert.h>
    assert(false);
    return 0;
}

/* output:
0.500000 0.463648 1.414214 2.718282 3.000000
-2 -1 3 -2 -3 -1 5
0.25 3 0.75 6 48 1.414213538
1 -1 1 0 1
1 1 -inf
71 5 2 Fri Jan  1 01:02:03 1971
29 Friday 01 March 2024, 12:00 % 0 6
*/
