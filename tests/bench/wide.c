/* long and unsigned: Collatz chains, and a xorshift generator. */
#include <stdio.h>

int main(void)
{
    long steps = 0;
    unsigned state = 2463534242u, mixed = 0;

    for (long start = 1; start < 15000; start++)
        for (long n = start; n != 1; steps++)
            n = n % 2 == 0 ? n / 2 : 3 * n + 1;
    for (int i = 0; i < 400000; i++) {
        state ^= state << 13;
        state ^= state >> 17;
        state ^= state << 5;
        mixed += state & 0xFF;
    }
    printf("%ld %u\n", steps, mixed);
    return 0;
}
