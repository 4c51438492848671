/* The exercise: read a count and that many numbers, and print their sum and the largest.
 * This answer is right. */
#include <stdio.h>

int main(void)
{
    int count, number, sum = 0, largest = 0;

    scanf("%d", &count);
    for (int i = 0; i < count; i++) {
        scanf("%d", &number);
        sum += number;
        if (i == 0 || number > largest)
            largest = number;
    }
    printf("Sum: %d\nLargest: %d\n", sum, largest);
    return 0;
}
