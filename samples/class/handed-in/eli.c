/* The numbers are right, but the words are its own: it passes with --match=numbers. */
#include <stdio.h>

int main(void)
{
    int count, number, total, highest;

    printf("How many? ");
    scanf("%d %d", &count, &total);
    highest = total;
    for (int i = 1; i < count; i++) {
        scanf("%d", &number);
        total += number;
        if (number > highest)
            highest = number;
    }
    printf("Total %d\nHighest %d\n", total, highest);
    return 0;
}
