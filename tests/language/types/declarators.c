#include <stdio.h>

typedef int number, pair[2], operation(int, int), *pointer;
typedef number number;
int add(int a, int b) { return a + b; }
int subtract(int a, int b) { return a - b; }
operation add;
operation *table[] = {add, &subtract};
int (*choose(char c))(int, int) { return table[c == '-']; }
int grid[2][3] = {{1, 2, 3}, {4, 5, 6}};
int (*rows(void))[3] { return grid; }
int apply(int f(int, int), int (x)) { return (**f)(x, x); }
int first(const int a[static 1], int *restrict b, int c[const]) { return *a + *b + *c; }
static inline __attribute__((unused)) int twice(register volatile int n) { return 2 * n; }
extern int later[], counted;
int later[3], counted;
int counted = 4;
int open[];

int main(void)
{
    pair p = {7, 8};
    const pointer q = p;
    int **pp = &(int *){p}, ***ppp = &pp;
    char *(*strings)[2] = &(char *[]){"ab", "cd"};

    *q = 9;
    printf("%d %d %d %d\n", choose('+')(5, 3), (*choose('-'))(5, 3), rows()[1][2], apply(add, 4));
    printf("%d %c %zu %zu %zu\n", ***ppp, (*strings)[1][0], sizeof(pair[3]), sizeof(int (*)[5]), sizeof *rows());
    printf("%d %d %zu %d %d\n", first(p, p, p), twice(2), sizeof later, counted, open[0]);
    {
        int number = 2, pair = number * 3;
        typedef char pointer;
        extern int counted;
        printf("%d %zu %d\n", pair, sizeof(pointer), counted);
    }
    number x = (number)2.5;
    __typeof__(x) y = x + 1;
    _Static_assert(sizeof(pair) == 8, "two ints");
    goto number;
number:
    printf("%d %d\n", y, table[0] == add && table[1] != add);
    return 0;
}

/* output:
8 2 6 8
9 c 24 8 12
27 4 12 4 0
6 1 4
3 1
*/
