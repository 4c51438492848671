/* The loop passes over the newline by design, as its do form does. */
#include <stdio.h>
int main(void)
{
    int n;
    char c = 0;
    scanf("%d", &n);
    while (c != 'y' && c != 'n')
        c = getchar();
    printf("%d %c\n", n, c);
}
/* input:
5
y
*/
/* output:
5 y
*/
