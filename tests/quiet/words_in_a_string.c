/* The test is right, whatever the string says. */
#include <stdio.h>
#include <string.h>
int main(void)
{
    char first[] = "x", second[] = "y";
    if (strcmp(first, second))
        puts("Type the same password twice");
}
/* output:
Type the same password twice
*/
