/* <= where < was meant: the last turn of the loop reads one element too many. */
#include <stdio.h>

int sum(int a[], int count)
{
    int total = 0;

    for (int i = 0; i <= count; i++)
        total += a[i]; // error: index 3 is past the end of 'marks', an array of 3 int
    return total;
}

int main(void)
{
    int marks[3] = {70, 80, 90};

    printf("%d\n", sum(marks, 3));
    return 0;
}
