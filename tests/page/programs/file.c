#include <stdio.h>
int main(void)
{
    FILE *f = fopen("marks.txt", "w");
    if (f == NULL) return 1;
    fprintf(f, "Ada 71\nBen 88\n");
    fclose(f);
    f = fopen("marks.txt", "r");
    char name[10];
    int mark, total = 0;
    while (fscanf(f, "%9s %d", name, &mark) == 2)
        total += mark;
    fclose(f);
    printf("total %d\n", total);
    return 0;
}
