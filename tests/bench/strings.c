/* char pointers: count words and vowels, and reverse the text in place. */
#include <stdio.h>

char text[20001];

int count(const char *p)
{
    int words = 0, vowels = 0, inside = 0;

    for (; *p; p++) {
        if (*p == ' ') {
            inside = 0;
        } else if (!inside) {
            inside = 1;
            words++;
        }
        if (*p == 'a' || *p == 'e' || *p == 'i')
            vowels++;
    }
    return words + vowels;
}

void reverse(char *left, char *right)
{
    while (left < right) {
        char c = *left;
        *left++ = *right;
        *right-- = c;
    }
}

int main(void)
{
    int total = 0;

    for (int i = 0; i < 20000; i++)
        text[i] = i * 7 % 11 == 0 ? ' ' : 'a' + i * 5 % 26;
    for (int round = 0; round < 80; round++) {
        total += count(text);
        reverse(text + round, text + 19999);
    }
    printf("%d\n", total);
    return 0;
}
