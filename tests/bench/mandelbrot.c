/* A floating-point loop. */
#include <stdio.h>

int main(void)
{
    int total = 0;

    for (int row = 0; row < 200; row++) {
        for (int column = 0; column < 300; column++) {
            double cx = column / 100.0 - 2, cy = row / 100.0 - 1, x = 0, y = 0;
            int n = 0;
            while (n < 100 && x * x + y * y <= 4.0) {
                double next = x * x - y * y + cx;
                y = 2 * x * y + cy;
                x = next;
                n++;
            }
            total += n;
        }
    }
    printf("%d\n", total);
    return 0;
}
