/* Output above all: a long table. It has no .out; the run compares it with gcc's output. */
#include <stdio.h>

int main(void)
{
    for (int i = 0; i < 300000; i++) {
        printf("%6d %8d %s", i, i % 1000 * 37, i % 2 ? "odd" : "even");
        putchar('\n');
    }
    return 0;
}
