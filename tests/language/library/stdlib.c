/* status: 7 */
#include <errno.h>
#include <inttypes.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

struct player { char name[6]; int score; };

int by_score(const void *a, const void *b) { return ((const struct player *)a)->score - ((const struct player *)b)->score; }
void second(void) { puts("second"); }
void first(void) { printf("first "); }

int main(void)
{
    struct player all[] = {{"ann", 3}, {"bob", 1}, {"cy", 3}, {"dee", 2}, {"ed", 1}}, key = {.score = 2};
    char names[][4] = {"pea", "fig", "nut"}, *end;

    qsort(all, 5, sizeof *all, by_score);
    qsort(names, 3, 4, (int (*)(const void *, const void *))strcmp);
    for (int i = 0; i < 5; i++)
        printf("%s ", all[i].name);
    printf("%s %s\n", names[0], ((struct player *)bsearch(&key, all, 5, sizeof *all, by_score))->name);
    printf("%d %ld %g %d %ld\n", atoi("  -12x"), atol("99999999999"), atof("1.5e2z"), abs(-3), labs(-1L << 40));
    long n = strtol(" 0x1Fg", &end, 0);
    printf("%ld %s %lu %ld %" PRIdMAX, n, end, strtoul("-1", NULL, 10), strtol("z", NULL, 36), strtoimax("077", NULL, 0));
    double d = strtod("abc", &end);
    printf(" %g %s %d\n", d, end, errno);
    n = strtol("99999999999999999999", NULL, 10);
    printf("%ld %d\n", n, errno == ERANGE);
    div_t q = div(-7, 2);
    printf("%d %d %ld %lld\n", q.quot, q.rem, ldiv(9, 4).rem, lldiv(1LL << 40, 3).quot);
    int *p = calloc(3, sizeof *p);
    p[2] = 5;
    p = realloc(p, 1000 * sizeof *p);
    p[999] = 6;
    p = realloc(p, 3 * sizeof *p);
    printf("%d %d %d %d\n", p[0], p[2], malloc((size_t)-1) == NULL, calloc((size_t)1 << 40, (size_t)1 << 40) == NULL);
    free(p);
    free(NULL);
    atexit(second);
    atexit(first);
    exit(7);
}

/* output:
bob ed dee ann cy fig dee
-12 99999999999 150 3 1099511627776
31 g 18446744073709551615 35 63 0 abc 0
9223372036854775807 1
-3 -1 1 366503875925
0 5 1 1
first second
*/
