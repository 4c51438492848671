/* A program of several files. It is right, but it never frees its array. */
#include <stdio.h>
#include <stdlib.h>

#include "numbers.h"

int main(void)
{
    int count;

    scanf("%d", &count);
    int *numbers = malloc(count * sizeof *numbers);
    for (int i = 0; i < count; i++)
        scanf("%d", &numbers[i]);
    printf("Sum: %d\nLargest: %d\n", sum(numbers, count), largest(numbers, count));
    return 0;
}
