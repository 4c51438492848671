/* It halves each number until it is odd, and so never gets past a zero. */
#include <stdio.h>

int main(void)
{
    int count, number, sum = 0, largest = -1000000;

    scanf("%d", &count);
    for (int i = 0; i < count; i++) {
        scanf("%d", &number);
        for (int odd = number; odd % 2 == 0; odd /= 2) continue;
        sum += number;
        if (number > largest)
            largest = number;
    }
    printf("Sum: %d\nLargest: %d\n", sum, largest);
    return 0;
}
