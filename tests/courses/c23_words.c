/* What C23 adds and no older program can mean, so it needs no flag. */
#include <limits.h>
#include <stddef.h>
#include <stdio.h>

constexpr int MILLION = 1'000'000;
constexpr int TWO = {2};
constexpr double HALF = 0.5;
constexpr char GREETING[] = "hi";
constexpr auto THIRD = 1 / 3.0f;
static double quarter = HALF / 2;
thread_local int calls;
static_assert(MILLION == 1000 * 1000);
static_assert(0xFF'FF == 0b1111'1111'1111'1111 && 0'17 == 15, "separators");

enum size : unsigned char;
static_assert(sizeof(enum size) == 1);
enum size : unsigned char { SMALL, LARGE = 255 };
enum : long { BIG = INT_MAX, BIGGER };
struct box {
    enum size kind : 8;
    enum size : 8;
    alignas(16) char tight;
    static_assert(alignof(int) == 4);
};

[[noreturn]] void quit(void);

static int sign(int n)
{
    if (n != 0)
        return n > 0 ? 1 : -1;
    unreachable();
}

int main(void)
{
    constexpr int ROWS = TWO + 1;
    static int rows[ROWS] = {[ROWS - 1] = ROWS};
    const int *where = &ROWS, *other = &MILLION;
    const int fixed[2] = {1, 2};
    typeof_unqual(fixed) copy = {3, 4};
    typeof_unqual(const int) free_to_change = 1;
    alignas(TWO * 4) int aligned = 0;
    nullptr_t nothing = nullptr;
    enum size size = LARGE;

    switch (rows[2]) {
    case ROWS:
        printf("%d %d %zu %s %g %zu\n", *where, *other, sizeof rows, GREETING, quarter, sizeof THIRD);
    }
    copy[0] += ++free_to_change + aligned + calls;
    printf("%d %d %d\n", copy[0], nothing == NULL, sign(-4));
    printf("%d %zu %ld %zu %zu\n", size, sizeof LARGE, BIGGER, alignof(struct box), sizeof(struct box));
    printf("%g %d %d\n", 1'234.5'6e0'1, INT_WIDTH, _Generic(SMALL, unsigned char: 1, default: 0));
    for (int n = 1; n < 3; n++) {
        int zeros[n][n] = {};
        printf("%d\n", zeros[n - 1][n - 1]++);
    }
#define HEADER <stdio.h>
#if defined __has_include && __has_include(HEADER) && !__has_include("no/such.h") && 1'0 == 10
    puts("found");
#endif
}
/* output:
3 1000000 12 hi 0.25 4
5 1 -1
255 1 2147483648 16 32
12345.6 32 1
0
0
found
*/
