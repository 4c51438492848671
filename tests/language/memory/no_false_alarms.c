#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

struct partial { char tag; int filled, unfilled; char name[8]; };
struct hack { int length; char data[1]; };
struct link { struct link *next; };
struct item { int value; struct link link; };

void copy(void *to, const void *from, size_t n)
{
    for (size_t i = 0; i < n; i++)
        ((char *)to)[i] = ((const char *)from)[i];
}

struct partial pass(struct partial p) { return p; }
int no_result(int n) { if (n) return 1; }

int main(void)
{
    struct partial a, b, c, *heap = malloc(sizeof *heap);
    int m[2][3] = {{1, 2, 3}, {4, 5, 6}}, sum = 0;

    a.tag = 't', a.filled = 1;
    strcpy(a.name, "hi");
    b = pass(a);
    copy(&c, &b, sizeof b);
    *heap = a;
    copy(&b, heap, sizeof b);
    memcpy(heap, &a, sizeof a);
    printf("%c %d %s %s\n", b.tag, c.filled, c.name, heap->name);
    for (int *p = &m[0][0]; p != &m[2][0]; p++)
        sum += *p;
    for (int *p = m[1]; p < &m[1][3]; p++)
        sum += *p;
    uintptr_t hidden = (uintptr_t)heap ^ 0x5555555555555555u;
    heap = NULL;
    printf("%d %d\n", sum, ((struct partial *)(hidden ^ 0x5555555555555555u))->filled);
    free((void *)(hidden ^ 0x5555555555555555u));

    struct hack *h = malloc(sizeof *h + 10);
    strcpy(h->data, "long text");
    struct item item = {9};
    struct link *link = &item.link;
    int *one_based = m[0] - 1;
    printf("%c %d %d\n", h->data[5], ((struct item *)((char *)link - 8))->value, one_based[1]);
    free(h);
    no_result(0);
    sum ? no_result(0) : no_result(0);
    (void)no_result(0), no_result(0);
    memset(m[0], 0, sizeof m);
    unsigned wraps = 4294967295u;
    char small = 127;
    printf("%d %u %d %d\n", m[1][2], ++wraps, ++small, 1 << 31); // warning: becomes -128
    free(malloc(0));
    return 0;
}

/* output:
t 1 hi hi
36 1
t 9 1
0 0 -128 -2147483648
*/
