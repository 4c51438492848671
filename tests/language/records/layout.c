#include <stddef.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#define SHOW(t) printf("%zu/%zu ", sizeof(t), _Alignof(t))

struct padded { char a; double b; short c; };
struct bits { unsigned a : 3; int b : 4; unsigned : 0; _Bool c : 1; long d : 40; char e; unsigned f : 32; };
struct straddle { char a : 5, b : 5; short c : 9; int : 3; };
struct __attribute__((packed)) tight { char a; int b; unsigned c : 3, d : 30; };
#pragma pack(push, 2)
struct two { char a; long b; };
#pragma pack(pop)
struct aligned { char a; _Alignas(16) int b; };
union either { char text[9]; int n; long m : 3; };
struct flexible { short count; long items[]; };

int main(void)
{
    struct bits b;
    struct tight t = {1, 2, 5, 123456789};
    struct flexible *f = malloc(sizeof *f + 2 * sizeof(long));

    SHOW(struct padded), SHOW(struct bits), SHOW(struct straddle), SHOW(struct tight);
    SHOW(struct two), SHOW(struct aligned), SHOW(union either), SHOW(struct flexible);
    printf("\n%zu %zu %zu\n", offsetof(struct padded, c), offsetof(struct bits, e), offsetof(union either, text[3]));
    memset(&b, 0, sizeof b);
    printf("%d ", b.a = 13);
    b.b = 9, b.c = 4, b.d = -5, b.f = -1;
    b.a += 4, b.b--;
    printf("%d %d %d %ld %d %d %u\n", b.a, b.b, b.c, (long)b.d, b.a - 2 < 0, b.f > 0, t.d + t.c);
    for (size_t i = 0; i < sizeof b; i++)
        printf("%02x", ((unsigned char *)&b)[i]);
    f->items[1] = 7;
    printf("\n%ld\n", f->items[1]);
    free(f);
    return 0;
}

/* output:
24/8 24/8 4/2 10/1 10/2 32/16 16/8 8/8 
16 13 3
5 1 -8 1 -5 1 1 123456794
4100000001000000fbffffffff000000ffffffff00000000
7
*/
