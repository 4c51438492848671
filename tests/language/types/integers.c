#include <limits.h>
#include <stdint.h>
#include <stdio.h>

#define NAME(x) _Generic((x), _Bool: "bool", char: "char", signed char: "schar", short: "short", \
    unsigned char: "uchar", int: "int", unsigned: "uint", long: "long", unsigned long: "ulong", \
    long long: "llong", unsigned long long: "ullong", float: "float", double: "double", \
    long double: "ldouble", char *: "string", default: "other")

int main(void)
{
    char c = 200;
    unsigned char uc = -1;
    short s = 70000;
    unsigned short us = -2;
    _Bool b = 256, half = 0.5, none = (void *)0;
    long unsigned int long ull = -1;

    printf("%d %d %d %d %d %d %d %llu\n", c, uc, s, us, b, half, none, ull);
    printf("%s %s %s %s\n", NAME(2147483647), NAME(2147483648), NAME(0x80000000), NAME(0x100000000));
    printf("%s %s %s %s\n", NAME(1u), NAME(1lu), NAME(1LL), NAME(0xFFFFFFFFFFFFFFFF));
    printf("%s %s %s %s\n", NAME(c + c), NAME(1u + 1L), NAME(1UL + 1LL), NAME(us << 1L));
    printf("%s %s %s %s\n", NAME('a'), NAME(c), NAME("a"), NAME(1 ? 1 : 1.0f));
    printf("%s %s %s %s\n", NAME(sizeof c), NAME(&c - &c), NAME(-uc), NAME(!1.0));
    printf("%d %d %d %d\n", -1 < 1u, -1L < 1u, -1 == 4294967295u, (unsigned char)255 > (char)255);
    printf("%d %d %d %d\n", -7 / 2, -7 % 2, 7 / -2, -7 >> 1);
    printf("%u %u %lu\n", -7u / 2, ~0u >> 1, ULONG_MAX / 3);
    printf("%d %d %d %d\n", 017, 0x1F, 0b101, 0);
    printf("%d %ld %d %u\n", INT_MIN, LONG_MIN, (int8_t)0x180, UINT32_MAX + 2);
    uc += 10, c *= 3; // warning: -168 does not fit in char
    s -= 40000;       // warning: -35536 does not fit in short
    b++, us >>= 3, half -= 1;
    printf("%d %d %d %d %d %d\n", uc, c, s, b, us, half);
    unsigned u = 7;
    int i = -1;
    u /= i;
    i /= 2u;
    printf("%u %d %zu %zu %zu\n", u, i, sizeof(long double), _Alignof(long double), sizeof(c++));
    return 0;
}

/* output:
-56 255 4464 65534 1 1 0 18446744073709551615
int long uint long
uint ulong llong ulong
int long ullong int
int char string float
ulong long int int
0 1 1 1
-3 -1 -3 -4
2147483644 2147483647 6148914691236517205
15 31 5 0
-2147483648 -9223372036854775808 -128 1
9 88 30000 1 8191 0
0 2147483647 16 16 1
*/
/* flags: -Wno-overflow -Wno-sign-compare */
