/* The array dies when greeting() returns, and the pointer outlives it. */
#include <stdio.h>

char *greeting(void)
{
    char text[] = "hello";

    return text; // warning: ends when this function returns
}

int main(void)
{
    puts(greeting()); // error: use after return: 'text'
    return 0;
}
