#include <stdio.h>
#include <stdlib.h>

int total(int rows, int columns, int m[*][*]);

int total(int rows, int columns, int m[rows][columns])
{
    int sum = 0;
    for (int (*row)[columns] = m; row < m + rows; row++)
        for (int j = 0; j < columns; j++)
            sum += (*row)[j];
    return sum + sizeof *m;
}

int depth(int n)
{
    int mine[n];
    mine[n - 1] = n;
    return n > 1 ? depth(n - 1) + mine[n - 1] + sizeof mine : 0;
}

int main(void)
{
    int n = 3, k = 4;
    int m[n][k], fixed[2][n];
    typedef char line[n++];

    for (int i = 0; i < 3; i++)
        for (int j = 0; j < k; j++)
            m[i][j] = i * j;
    n = 100;
    line text;
    printf("%zu %zu %zu %zu %zu\n", sizeof m, sizeof m[0], sizeof fixed, sizeof text, sizeof(int[n]));
    printf("%d %d %td\n", total(3, 4, m), depth(4), &m[2] - &m[0]);
    double (*heap)[k] = malloc(sizeof(double[2][k]));
    heap[1][3] = 2.5;
    printf("%g %g\n", ((double *)heap)[7], (*((double (*)[k / 2])heap + 3))[1]);
    free(heap);
    n = 1;
again:;
    char growing[n];
    printf("%zu", sizeof growing);
    if (++n < 4)
        goto again;
    puts("");
    return 0;
}

/* output:
48 16 24 3 400
34 45 2
2.5 2.5
123
*/
