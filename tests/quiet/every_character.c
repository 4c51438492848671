/* The program counts newlines, so none is left over. */
#include <stdio.h>
int main(void)
{
    char kept[6];
    int breaks = 0;
    for (int k = 0; k < 6; k++)
        scanf("%c", &kept[k]);
    for (int k = 0; k < 6; k++)
        if (kept[k] == '\n')
            breaks++;
    printf("%d\n", breaks);
    return 0;
}
/* input:
a
b
c
*/
/* output:
3
*/
