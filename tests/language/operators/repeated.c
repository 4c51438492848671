/* An expression goes down the rungs the first time, and is recalled after that. */
#include <stdio.h>

int global = 3, table[4] = {5, 6, 7, 8};

int main(void)
{
    int a = 7, b = 2, own[3] = {1, 2, 3}, *p = own, grid[2][2] = {{1, 2}, {3, 4}};
    double half = 0.5;

    for (int i = 0; i < 2; i++) {
        printf("%d %d %d %d %d", a - b - i, a - b * i, a * b + i, -a + b, a - -b);
        printf(" %d %d %d", a < (b + i), i < a - b, (i || a - 7) ? a % b : a / b);
        printf(" %d %d %d", i && a > b, (a & b) == 2, 1 << i | a * 'b');
        printf(" %g %g", half * a, b / half + i);
        printf(" %d %d %d %d %d", table[i], own[i] * global, p[i], i[p], grid[i][i]);
        own[i] += table[b]++;
        printf(" %d %d %d\n", *(table + b), *(p + i), global++ - b);
    }
}

/* output:
5 7 14 -5 9 0 1 3 0 1 687 3.5 4 5 3 1 1 1 8 8 1
4 5 15 -5 9 0 1 1 1 1 686 3.5 5 6 8 2 2 4 9 10 2
*/
