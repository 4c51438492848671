#include <stddef.h>
#include <stdint.h>
#include <stdio.h>

void swap(int *a, int *b) { int t = *a; *a = *b; *b = t; }
int bump(int n) { int before = n; int *p = &n; ++*p; return n + before; }
int global = 5, *to_global = &global;

int main(void)
{
    int a[5] = {10, 20, 30, 40, 50}, x = 1, y = 2;
    int *p = a, *end = a + 5, m[2][2] = {{1, 2}, {3, 4}};
    void *any = &a[2], *none = 1 - 1;

    x += 2;
    swap(&x, &y);
    printf("%d %d %d %d\n", x, y, bump(4), (*to_global)++ + 1);
    printf("%d ", *p++);
    printf("%d ", *++p);
    printf("%d ", (*p)--);
    printf("%d %d %d %d\n", p[-1], 3[a], *(1 + p), global);
    printf("%td %d %d %d\n", end - p, p < end, any == p, &a[5] == end);
    p += 2, p -= 1;
    printf("%d %d %d\n", *p, **m + *(*(m + 1) + 1), ((int *)m)[2]);
    printf("%td %d\n", (char *)(&a + 1) - (char *)a, *(int *)((char *)any + sizeof(int)));
    uintptr_t number = (uintptr_t)a;
    printf("%d %d %d\n", *(int *)(number + 8), (int)(number % sizeof(int)), !p + !!p);
    printf("%d %d\n", (x ? NULL : p) == none, &*(int *)NULL == NULL);
    for (p = end - 1; p >= a; p--)
        printf("%d ", *p);
    puts("");
    return 0;
}

/* output:
2 3 9 6
10 30 30 20 40 40 6
3 1 1 1
40 5 3
20 40
29 0 1
1 1
50 40 29 20 10 
*/
