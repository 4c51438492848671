#include <stdio.h>

struct point { int x, y; };
struct shape { char name[6]; struct point corners[2]; union { int n; char c; } u; float f; };

struct shape loose[] = {"ab", 1, 2, 3, 4, 5, 6, {"cd", {{7}, 8}}, [3].corners[1].y = 9, 10, 11};
int sparse[] = {1, [4] = 5, 6, [1] = 2, [7 ... 9] = 3, 4};
char exact[3] = "abc", roomy[5] = "ab", braced[] = {"xy"}, table[][4] = {"one", "two", {'3'}};
int scalar = {4}, matrix[][2] = {1, 2, {3}, 5};
struct { int a : 3, : 2, b : 5; struct { int c, d; }; } mixed = {-1, 7, .d = 4};
struct list { int count; int items[]; } flexible = {2, {8, 9}};

void dump(const struct shape *s)
{
    printf("%s %d %d %d %d %d %g\n", s->name, s->corners[0].x, s->corners[0].y, s->corners[1].x,
           s->corners[1].y, s->u.n, s->f);
}

int main(void)
{
    int n = 3;
    struct point p = {.y = n, .x = n + 1};
    struct shape local = {.corners = {p, [1].y = 1}, .u.c = 'A', 2.5, .name = "hey"};
    struct shape redone = {.corners[0] = {1, 2}, .corners[0] = {3}};
    int empty[3] = {}, zero[4] = {0};

    for (size_t i = 0; i < sizeof loose / sizeof *loose; i++)
        dump(&loose[i]);
    dump(&local);
    dump(&redone);
    for (size_t i = 0; i < sizeof sparse / sizeof *sparse; i++)
        printf("%d", sparse[i]);
    printf("\n%c %d %zu %s %s %zu\n", exact[2], roomy[4], sizeof braced, table[1], table[2], sizeof matrix);
    printf("%d %d %d %d %d %d %d\n", scalar, mixed.a, mixed.b, mixed.c, mixed.d, flexible.items[1], empty[2] + zero[3]);
    for (int i = 0; i < 2; i++) {
        int fresh[2] = {i};
        printf("%d%d ", fresh[0], fresh[1]);
        fresh[1] = 9;
    }
    puts("");
    return 0;
}

/* output:
ab 1 2 3 4 5 6
cd 7 0 8 0 0 0
 0 0 0 0 0 0
 0 0 0 9 10 11
hey 4 3 0 1 65 2.5
 3 0 0 0 0 0
12005603334
c 0 3 two 3 24
4 -1 7 0 4 9 0
00 10 
*/
