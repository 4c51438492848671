/* Insertion sort by hand, and then qsort with a comparison function. */
#include <stdio.h>
#include <stdlib.h>

void sort(int a[], int count)
{
    for (int i = 1; i < count; i++) {
        int held = a[i];
        int j = i;
        while (j > 0 && a[j - 1] > held) {
            a[j] = a[j - 1];
            j--;
        }
        a[j] = held;
    }
}

int descending(const void *a, const void *b)
{
    return *(const int *)b - *(const int *)a;
}

void show(const int a[], int count)
{
    for (int i = 0; i < count; i++)
        printf("%d%c", a[i], i + 1 < count ? ' ' : '\n');
}

int main(void)
{
    int numbers[] = {42, 7, 19, 88, 3, 25, 61, 14};

    sort(numbers, 8);
    show(numbers, 8);
    qsort(numbers, 8, sizeof numbers[0], descending);
    show(numbers, 8);
    return 0;
}
