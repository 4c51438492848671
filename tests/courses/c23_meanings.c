/* flags: -std=c99 -std=gnu23 */
#include <stdbool.h>
#include <stdio.h>

struct point {
    int x, y;
};

auto global = 1.5;

int main(void)
{
    const short row[] = {1, 2};
    auto real = 2.5;
    auto first = row;
    auto copy = row[1];
    auto corner = (struct point){3, 4};
    auto show = puts;
    static auto total = 1L << 40;
    auto int plain = 7;

    for (auto i = sizeof row; i > 3; i--)
        copy++;
    printf("%g %d %d %zu %d %ld %d\n", real + global, *first, copy, sizeof copy, corner.y, total, plain);
    printf("%ld %zu\n", __STDC_VERSION__, sizeof true);
#if true && !false
    show("true");
#endif
}
/* output:
4 1 3 2 4 1099511627776 7
202311 1
true
*/
