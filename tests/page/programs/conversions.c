#include <stdio.h>
#include <string.h>
#include <stdbool.h>
struct P { char name[8]; int age; };
struct Q { int x, y; };
int fact(int n) { return n < 2 ? 1 : n * fact(n - 1); }
int main(void)
{
    struct P one = {"Ada", 3};
    struct Q q = {1, 2};
    struct Q qq[2] = {{1, 2}, {3, 4}};
    char grid[2][6] = {"ab", "cd"};
    struct P two;
    two = one;
    struct P three = one;
    double d = 0.1 + 0.2;
    if (d == 0.3) puts("eq"); else puts("ne");
    float f = 0.1f;
    if (f == 0.1) puts("eq");
    int n = 2;
    while (n--) ;
    unsigned u = 1;
    if (-1 < u) puts("less");
    int *p = NULL;
    if (p != NULL && *p > 0) puts("x");
    switch (n) { case -1: puts("m"); case 0: puts("z"); break; default: puts("d"); }
    int k = 0;
    do { k++; if (k == 1) continue; } while (k < 2);
    char c = 'a';
    c = c + 1;
    if (c >= 97) c -= 32;
    bool b = k > 1;
    int avg = (7 + 8) / 2;
    k = fact(3) + avg;
    if (k % 2 == 1 || k / 0) k = 1;
    long big = 1234567890123;
    double e = 1234567.891;
    if (k = 0) puts("no");
    return 0;
}
