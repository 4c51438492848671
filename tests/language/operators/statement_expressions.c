#include <stdio.h>

#define LARGER(a, b) ({ typeof(a) x_ = (a), y_ = (b); x_ > y_ ? x_ : y_; })

struct point { int x, y; };

int main(void)
{
    int i = 3;
    int sum = ({ int s = 0, parts[2] = {1, 2}; for (int k = 0; k < 9; k++) { if (k == 2) break; s += parts[k]; } s; });
    struct point p = ({ struct point q = {4, 5}; q; });

    printf("%d ", LARGER(i++, 2));
    printf("%d %g %d %d\n", i, LARGER(1.5, LARGER(0.5, 2.5)), sum, p.y);
    ({ goto out; puts("skipped"); out:; });
    return 0;
}

/* output:
3 4 2.5 3 5
*/
