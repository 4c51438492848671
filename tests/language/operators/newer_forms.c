/* gcc's a ?: b, C23's attributes and __VA_OPT__, and bit-fields as the value of something else. */
#include <stdio.h>

#define SAY(format, ...) printf(format __VA_OPT__(, ) __VA_ARGS__)
#define NOTHING
#define COUNT(...) (0 __VA_OPT__(+(1)))
#define JOINED(a, ...) a##__VA_OPT__(0 + __VA_ARGS__)

struct [[gnu::packed]] tight {
    char c;
    int n;
};

[[maybe_unused]] static int unused [[deprecated("a reason [1]")]] [2];

[[nodiscard]] static int next([[maybe_unused]] int ignored)
{
    static int n;

    return n++;
}

int main(void)
{
    struct {
        unsigned level : 4;
    } g = {1};
    const char *name = 0;
    int k = 0;

    SAY("none");
    SAY(" %d %d %d", COUNT(), COUNT(NOTHING), COUNT(a, b));
    SAY(" %d %d\n", JOINED(1), JOINED(1, 5));
    SAY("%d", next(0) ?: 7);
    SAY(" %d", next(0) ?: 7);
    SAY(" %s %g %d\n", name ?: "nobody", 2 ?: 0.5, 0 ?: 0 ?: 3);
    switch (sizeof(struct tight)) {
    case 5:
        SAY("packed");
        [[fallthrough]];
    default:
        SAY(" %d %d\n", (k++, g.level) - 2 < 0, ({ g.level; }) - 2 < 0);
    }
}

/* output:
none 0 0 1 1 15
7 1 nobody 2 3
packed 1 1
*/
