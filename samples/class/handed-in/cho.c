/* It has room for only five numbers. */
#include <stdio.h>

int main(void)
{
    int numbers[5], count, number, sum = 0, best = 0;

    scanf("%d", &count);
    for (int i = 0; i < count; i++) {
        scanf("%d", &number);
        numbers[i] = number;
        sum += number;
        if (number > numbers[best])
            best = i;
    }
    printf("Sum: %d\nLargest: %d\n", sum, numbers[best]);
    return 0;
}
