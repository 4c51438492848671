#include <cs50.h>
#include <stdio.h>

static int first(int count, ...)
{
    va_list rest;

    va_start(rest, count);
    const int result = count > 0 ? va_arg(rest, int) : 0;
    va_end(rest);
    return result;
}

int main(void)
{
    printf("%d\n", first(1, get_int(NULL)));
}
/* input:
x
4
*/
/* output:
4
*/
