#include <stdio.h>

int calls;
int noted(int n) { calls = calls * 10 + n; return n; }

int main(void)
{
    int a = 6, b = 3, c = 2, x, y;

    printf("%d %d %d %d\n", 10 - 3 * 2, a - b - c, a / b * c, a % 4 << 1 + 1);
    printf("%d %d %d %d\n", a & b == 2, a | b ^ c & 3, a < b < c, a > b == c > 1);
    printf("%d %d %d %d\n", !a + 1, ~a & 15, - -a, -a * -b + +c);
    printf("%d %d %d\n", a || b && 0, a ? b : c ? 7 : 8, !a ? b : !c ? 7 : 8);
    x = y = (a++, b--, a + b);
    printf("%d %d %d %d\n", x, y, a, b);
    x += y -= 2, x <<= 2, x |= 1, x ^= 6, x %= 50, x &= 0x1F, x >>= 1, x *= 3, x /= 2;
    printf("%d %d %d\n", x, y, a+++b);
    (void)(noted(0) && noted(9));
    (void)(noted(1) || noted(9));
    (void)(noted(2) && noted(0) || noted(3));
    noted(4) ? (void)noted(5) : (void)noted(9);
    (x) = (y)++;
    printf("%d %d %d %zu\n", calls, x, y, sizeof a + 1);
    printf("%d %d\n", 0 && 1 / (a - a), a ? 1, 2 : 3);
    return 0;
}

/* output:
4 1 4 8
0 7 1 1
1 9 6 20
1 3 8
9 9 7 2
15 7 9
120345 7 8 5
0 2
*/
/* flags: -Wno-parentheses -Wno-unused-value */
