#include <stddef.h>

int main(void)
{
    unreachable(); /* error: a place that it says it can never reach */
}
