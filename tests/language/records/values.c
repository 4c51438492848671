#include <stdio.h>

typedef struct { int x, y; } point;
struct box { point low, high; char tag[4]; };
struct event {
    int kind;
    union { int number; struct { char letter; short code; }; };
};
struct later;
struct later *ahead;
struct later { int n; } behind = {6};

point add(point a, point b) { a.x += b.x; a.y += b.y; return a; }
point fibonacci(int n) { if (n == 0) return (point){0, 1}; point p = fibonacci(n - 1); return (point){p.y, p.x + p.y}; }
struct box boxed(point p) { struct box b = {p, add(p, p), "ok"}; return b; }

int main(void)
{
    point p = {1, 2}, q = p, r, all[2];
    struct event e = {.kind = 1, .letter = 'z'};
    union { float f; unsigned bits; unsigned char bytes[4]; } pun = {1.0f};

    q.x = 10;
    all[0] = all[1] = r = add(add(p, q), add(p, p));
    printf("%d %d %d %d %d\n", p.x, q.x, r.x, all[0].y, fibonacci(10).x);
    printf("%d %s %d %d\n", boxed(q).high.x, boxed(p).tag, (p.x ? q : p).x, (r = p).y);
    e.code = 300;
    ahead = &behind;
    printf("%c %d %x %x %d\n", e.letter, e.code, pun.bits, pun.bytes[3], (*ahead).n + (&behind)->n);
    {
        struct later { char c; } inner;
        struct empty {} nothing;
        printf("%zu %zu\n", sizeof inner, sizeof nothing);
    }
    return 0;
}

/* output:
1 10 13 8 55
20 ok 10 2
z 300 3f800000 3f 12
1 0
*/
