#include <errno.h>
#include <locale.h>
#include <math.h>
#include <stdio.h>
#include <string.h>
#include <time.h>
#include <unistd.h>

int main(void)
{
    int quotient;
    char name[L_tmpnam];
    struct timespec now;
    time_t moment = 0;

    printf("%s %d\n", setlocale(LC_ALL, "C"), setlocale(LC_ALL, "nowhere") == NULL);
    printf("%u %d\n", sleep(0), usleep(1));

    printf("%g", remquo(7, 2, &quotient));
    printf(" %d %d %g\n", quotient, ilogb(1024), fma(2, 3, 4));
    printf("%d %d %d\n", isnan(nan("")) != 0, isfinite(HUGE_VAL) != 0, isfinite(1.0) != 0);

    printf("%d", tmpnam(name) == name);
    printf(" %d", fopen(name, "r") == NULL);
    printf(" %d %d\n", fflush(NULL), setvbuf(stderr, NULL, _IONBF, 0));
    printf("%d", fseek(tmpfile(), 0, 99));
    printf(" %d %s\n", errno == EINVAL, strerror(9999));

    printf("%d", timespec_get(&now, TIME_UTC) == TIME_UTC);
    printf(" %d %zu\n", time(NULL) >= now.tv_sec - 1, strlen(ctime(&moment)));
    return 0;
}

/* output:
C 1
0 0
-1 4 10 10
1 0 1
1 1 0 0
-1 1 Unknown error 9999
1 1 25
*/
