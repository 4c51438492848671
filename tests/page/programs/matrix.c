#include <stdio.h>
int main(void)
{
    int a[3][4] = {{1, 2, 3, 4}, {5, 6, 7, 8}, {9, 10, 11, 12}}, t[4][3];
    int *p = &a[1][1];
    for (int i = 0; i < 3; i++)
        for (int j = 0; j < 4; j++)
            t[j][i] = a[i][j];
    printf("%d\n", *p + t[0][0]);
    return 0;
}
