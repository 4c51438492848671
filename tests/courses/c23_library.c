#include <limits.h>
#include <stdbit.h>
#include <stdckdint.h>
#include <stdio.h>

int main(void)
{
    unsigned char byte = 0x1C;
    unsigned long long wide = 0;
    long long least = 0;
    int n = 0;
    bool over = ckd_add(&n, INT_MAX, 1);

    printf("%d %d\n", over, n);
    over = ckd_sub(&wide, 0, 1);
    printf("%d %llu\n", over, wide);
    over = ckd_mul(&least, 1ULL << 63, -1);
    printf("%d %lld\n", over, least);
    over = ckd_mul(&wide, 1ULL << 32, 1ULL << 32);
    printf("%d %llu\n", over, wide);
    over = ckd_add(&n, ULLONG_MAX, LLONG_MIN);
    printf("%d %d %d\n", over, n, ckd_mul(&wide, -5, 0));

    printf("%u %u %u %u\n", stdc_leading_zeros(byte), stdc_leading_ones(~0u),
           stdc_trailing_zeros(byte), stdc_trailing_ones_us(7));
    printf("%u %u %u %u\n", stdc_first_leading_zero_uc(255), stdc_first_leading_one(byte),
           stdc_first_trailing_zero(byte), stdc_first_trailing_one(byte));
    printf("%u %u %d %u\n", stdc_count_zeros(byte), stdc_count_ones_ull(-1),
           stdc_has_single_bit(64u), stdc_bit_width(byte));
    printf("%u %u %u %lu %zu\n", stdc_bit_floor(28u), stdc_bit_ceil(0u), stdc_bit_ceil_ui(32),
           stdc_bit_ceil(33ul), sizeof stdc_bit_ceil(byte));
}
/* output:
1 -2147483648
1 18446744073709551615
0 -9223372036854775808
1 0
1 -1 0
3 32 2 3
0 4 1 3
5 64 1 5
16 1 32 64 1
*/
