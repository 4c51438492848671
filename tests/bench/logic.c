/* Chains of && and ||: count the triangles of several kinds. */
#include <stdio.h>

int main(void)
{
    int triangles = 0, special = 0;

    for (int a = 1; a < 125; a++)
        for (int b = 1; b < 125; b++)
            for (int c = 1; c < 125; c++)
                if (a + b > c && a + c > b && b + c > a) {
                    triangles++;
                    if (a == b || b == c || a == c || (a < c && b < c && a * a + b * b == c * c))
                        special++;
                }
    printf("%d %d\n", triangles, special);
    return 0;
}
