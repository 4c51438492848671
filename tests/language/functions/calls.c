#include <stdio.h>

int odd(int);
int even(int n) { return n == 0 || odd(n - 1); }
int odd(int n) { return n != 0 && even(n - 1); }
int next(void) { static int count = 10, seen[2]; seen[1]++; return count++ + seen[1]; }
char narrow(int n) { return n; } // warning: 321 does not fit in char
double half(double x) { return x / 2; }
old(a, b, c) char *b; double c; { return a + *b + c; }
long sum(n) int n; { return n ? n + sum(n - 1) : 0; }
void nothing(void) { return; }
int unprototyped();
int strlen(char *);
int abs(int n) { return n * 100; }

int main(int argc, char *argv[])
{
    int (*print)(const char *, ...) = printf;

    next();
    nothing();
    print("%d %d %d %g\n", even(10), next(), narrow(321), half(5));
    print("%d %ld %d %d\n", old(1, "A", 2.5), sum(5000), unprototyped(2, 3), strlen("four"));
    print("%d %d %d\n", argc, argv[argc] == NULL, defined_later(2));
    return 0;
}

int unprototyped(int a, int b) { return a * b; }
int defined_later(int n) { int (*own)(int) = abs; return own(n); }

/* output:
1 13 65 2.5
68 12502500 6 4
1 1 200
*/
