#include <stdio.h>

enum colour { RED, GREEN = 5, BLUE, LAST = BLUE * 2, };
enum sign { MINUS = -1, PLUS = 1 };
typedef enum { OFF, ON } state;
enum later *forward;
enum later { SOON };
struct holder { enum { INNER = 3 } kind; enum colour colour : 4; };

int main(void)
{
    enum colour c = GREEN;
    enum sign s = MINUS;
    int sized[LAST];
    struct holder h = {INNER, LAST};

    c++;
    printf("%d %d %zu %zu %d %d\n", c, s, sizeof c, sizeof sized, h.kind, h.colour);
    printf("%d %d %d %d\n", c - 7 < 0, s < 0, RED - 1 < 0, (state)1 == ON);
    {
        enum { RED = 9 };
        printf("%d %d\n", RED, SOON);
    }
    return RED;
}

/* output:
6 -1 4 48 3 12
0 1 1 1
9 0
*/
/* flags: -Wno-type-limits */
