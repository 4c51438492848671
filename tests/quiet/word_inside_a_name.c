/* The name only happens to hold "mean". */
#include <stdio.h>
int main(void)
{
    int fine = 10, fee = 4;
    int misdemeanor = fine + fee / 2;
    printf("%d\n", misdemeanor);
}
/* output:
12
*/
