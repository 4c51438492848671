#include "numbers.h"

int sum(const int *numbers, int count)
{
    return count == 0 ? 0 : numbers[0] + sum(numbers + 1, count - 1);
}

int largest(const int *numbers, int count)
{
    int best = numbers[0];

    for (int i = 1; i < count; i++) {
        if (numbers[i] > best)
            best = numbers[i];
    }
    return best;
}
