/* Wrong when every number is below zero. */
#include <stdio.h>

int main(void)
{
    int count, number, sum = 0, largest = 0;

    scanf("%d", &count);
    while (count-- > 0) {
        scanf("%d", &number);
        sum += number;
        if (number > largest)
            largest = number;
    }
    printf("Sum: %d\nLargest: %d\n", sum, largest);
    return 0;
}
