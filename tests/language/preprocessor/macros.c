#include <stdio.h>

#define TEXT(...) #__VA_ARGS__
#define SHOW(...) puts(TEXT(__VA_ARGS__))
#define JOIN(a, b) a##b
#define THREE(a, b, c) a ## b ## c
#define TWICE(x) ((x) + (x))
#define EMPTY
#define self self + 1
#define ping pong
#define pong ping
#define CALL(f, ...) f(0, ## __VA_ARGS__)
#define NAMED(first, rest...) rest first
#define ALIAS TWICE
#define NONE() none
#define f(a) a * g
#define g(a) f(a)
#define MINUS -
#define LONG(a, \
             b) a \
    b

int main(void)
{
    int JOIN(va, lue) = 4, TWICE = 1;

    SHOW(TWICE(TWICE(1)));
    SHOW(self ping pong NONE() NONE);
    SHOW(JOIN(1, 2) JOIN(, x) JOIN(y, ) JOIN(,) JOIN(+, =) JOIN(EMP, TY) THREE(1,,3) THREE(,,z));
    SHOW(CALL(h) CALL(h, 1, (2, 3)) NAMED(1, 2, 3));
    SHOW(ALIAS(2) f(2)(9) LONG(p, q));
    puts(TEXT(  "a\n"   'b'  /* gone */ c  ));
    printf("%d %d %d\n", value MINUS-1, TWICE + TWICE
           (2), -MINUS 3);
    printf("%d %d %d sp\
lit\n", __LINE__, __COUNTER__, __COUNTER__);
#undef TWICE
#define TWICE 2
#pragma push_macro("TWICE")
#undef TWICE
#define TWICE 3
#pragma pop_macro("TWICE")
    printf("%d %zu %zu %d\n", TWICE, sizeof __DATE__, sizeof __TIME__, __STDC__);
#line 500 "other.c"
    printf("%s %d\n", __FILE__, __LINE__);
    return 0;
}

/* output:
((((1) + (1))) + (((1) + (1))))
self + 1 ping pong none NONE
12 x y += 13 z
h(0) h(0, 1, (2, 3)) 2, 3 1
((2) + (2)) 2 * 9 * g p q
"a\n" 'b' c
5 5 3
36 0 1 split
2 12 9 1
other.c 500
*/
