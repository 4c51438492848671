/* An array of structures: particles that bounce in a box. */
#include <stdio.h>

struct particle {
    int x, y, dx, dy;
};

struct particle all[1000];

int main(void)
{
    long sum = 0;

    for (int i = 0; i < 1000; i++)
        all[i] = (struct particle){i % 97, i % 89, i % 7 - 3, i % 5 - 2};
    for (int tick = 0; tick < 1500; tick++) {
        for (int i = 0; i < 1000; i++) {
            all[i].x += all[i].dx;
            all[i].y += all[i].dy;
            if (all[i].x < 0 || all[i].x > 100)
                all[i].dx = -all[i].dx;
            if (all[i].y < 0 || all[i].y > 100)
                all[i].dy = -all[i].dy;
        }
    }
    for (int i = 0; i < 1000; i++)
        sum += all[i].x * 101 + all[i].y;
    printf("%ld\n", sum);
    return 0;
}
