#include <stdio.h>

int factorial(int n)
{
    if (n < 2)
        return 1;
    return n * factorial(n - 1);
}

int main(void)
{
    int result = factorial(3);
    printf("3! is %d\n", result);
    return 0;
}
