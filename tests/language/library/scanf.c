/* input:
12 -7 3.5e2 word rest of line
x9
*/
#include <stdio.h>

int main(void)
{
    int a = 0, b = 0, c = 0, n = 0, got;
    unsigned u;
    short h;
    long l;
    float f;
    double d;
    char word[20], line[20], letter, pair[2];

    got = scanf("%d%i %lf%s %19[^\n]%*c", &a, &b, &d, word, line);
    printf("%d: %d %d %g %s|%s\n", got, a, b, d, word, line);
    got = scanf("%d", &a);
    printf("%d %c", got, getchar());
    got = scanf("%d %d", &a, &b);
    printf(" %d %d", got, a);
    got = scanf(" %c", &letter);
    printf(" %d %d\n", got, feof(stdin));
    got = sscanf("0x1F 017 12345 ff", "%i %i %2d%hd %x%n", &a, &b, &c, &h, &u, &n);
    printf("%d: %d %d %d %d %u %d\n", got, a, b, c, h, u, n);
    got = sscanf("7/8 50% ab]c-", "%d/%ld %f%% %2c%[]c-]", &a, &l, &f, pair, word);
    printf("%d: %d %ld %g %.2s %s\n", got, a, l, f, pair, word);
    printf("%d %d %d ", sscanf("", "%d", &a), sscanf("  ", "%s", word), sscanf("a", "b%d", &a));
    printf("%d %d %d ", sscanf("-", "%d", &a), sscanf("1,2", "%d %d", &a, &b), sscanf("", "%n", &n));
    printf("%d %d\n", sscanf("5", "%*d%d", &a), sscanf("x", "x%d", &a));
    got = sscanf("-inf .5e+1x 0x1p4", "%f %lf%c %a", &f, &d, &letter, &f);
    printf("%d %g %g %c\n", got, f, d, letter);
    got = sscanf("abc123", "%[a-z]%3[0-9]", word, line);
    printf("%d %s %s\n", got, word, line);
    return 0;
}

/* output:
5: 12 -7 350 word|rest of line
0 x 1 9 -1 1
5: 31 15 12 345 255 17
5: 7 8 50 ab ]c-
-1 -1 0 0 1 0 -1 -1
4 16 5 x
2 abc 123
*/
