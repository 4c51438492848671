/* NULL where a zero is meant is a habit from Turbo C. gcc warns and goes on. */
#include <stdio.h>

static int none(void)
{
    return NULL; // warning: the result of 'none' is 'int'; write 0
}

int main(void)
{
    char word[4] = "abc";

    word[1] = NULL; // warning: write '\0'
    printf("%s %d %d\n", word, none(), nullptr == NULL);
}

/* output:
a 0 1
*/
