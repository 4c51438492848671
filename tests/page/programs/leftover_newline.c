/* input:
Ada
19
*/
#include <stdio.h>
int main(void)
{
    int age; char name[20];
    printf("Name? ");
    scanf("%19s", name);
    printf("Age? ");
    scanf("%d", &age);
    int c = getchar();
    printf("Hi %s, next year %d\n", name, age + 1);
    return 0;
}
