/* A semicolon is missing. */
#include <stdio.h>

int main(void)
{
    int count, number, sum = 0, largest = -1000000;

    scanf("%d", &count)
    for (int i = 0; i < count; i++) {
        scanf("%d", &number);
        sum += number;
        largest = number > largest ? number : largest;
    }
    printf("Sum: %d\nLargest: %d\n", sum, largest);
    return 0;
}
