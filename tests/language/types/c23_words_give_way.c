/* Before C23 these were names, and a program may still declare them. */
#include <limits.h>
#include <stddef.h>
#include <stdio.h>

#define TEXT(words) #words

struct plan {
    int constexpr, alignas : 4;
};
typedef long nullptr_t;
int typeof_unqual(int);
static thread_local = 2;

static_assert(holds) int holds;
{
    return holds + 1;
}

int alignof(int n)
{
    return n * 2;
}

int unreachable(int alignas)
{
    alignas++;
    return alignas;
}

int main(void)
{
    struct plan plan = {.constexpr = 1, 2};
    nullptr_t constexpr = 3, INT_WIDTH = 4;

    constexpr *= thread_local;
    static_assert(constexpr++) > 0 ? constexpr-- : 0;
    printf("%d %ld %ld %d\n", plan.constexpr + plan.alignas, constexpr, INT_WIDTH, static_assert(4));
    printf("%d %d %d\n", alignof(3), typeof_unqual(1), unreachable(8));
    puts(TEXT(1'a' 1'2' 0x1'f'));
    return 0;
}

int typeof_unqual(int n)
{
    return -n;
}
/* output:
3 6 4 5
6 -1 9
1'a' 1'2' 0x1'f'
*/
