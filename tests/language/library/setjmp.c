/* longjmp() comes back to setjmp() in each place that C allows one, and in the usual others. */
#include <setjmp.h>
#include <stdio.h>
#include <stdlib.h>

static jmp_buf env, stack[3];
static int top, calls;

static void dive(int depth, int value)
{
    int room[4] = {depth};

    if (room[0] == 0)
        longjmp(env, value);
    dive(depth - 1, value);
}

static int counted(void)
{
    return ++calls;
}

static void in_conditions(void)
{
    static int turns;

    if (setjmp(env) == 0)
        dive(50, 0);
    else
        printf("else ");
    if (counted() < 0)
        puts("never");
    else if (!setjmp(env))
        dive(1, 2);
    else
        printf("chain ");
    while (setjmp(env) < 3)
        dive(0, ++turns);
    do {
        if (turns++ == 4)
            dive(2, 7);
    } while (setjmp(env) != 7);
    for (counted(); setjmp(env) != 8; counted())
        dive(3, 8);
    switch (setjmp(env)) {
    case 0:
        dive(1, 5);
    case 5:
        printf("five ");
        dive(1, -1);
    default:
        printf("%d %d\n", turns, calls);
    }
}

static void in_declarations(void)
{
    volatile int kept[2] = {1, 2};

    for (volatile int i = 0; i < 2; i++) {
        int before = counted(), got = setjmp(env);
        if (got == 0) {
            kept[i] *= 10;
            dive(1, 3);
        }
        (void)before;
        printf("%d ", got);
    }
    for (int got = setjmp(env); got < 2;)
        dive(0, got + 1);
    printf("%d %d %d\n", kept[0], kept[1], calls);
}

/* The argument is evaluated once, however often setjmp returns. */
static void nested(int level)
{
    if (setjmp(stack[top++]) != 0) {
        printf("caught at %d ", level);
        if (top == 0)
            return;
    } else if (level < 2) {
        nested(level + 1);
    }
    longjmp(stack[--top], 1);
}

static int gives_up(const void *a, const void *b)
{
    if (*(const int *)a < 0 || *(const int *)b < 0)
        longjmp(env, 9);
    return *(const int *)a - *(const int *)b;
}

static int sorts_inside(const void *a, const void *b)
{
    int inner[] = {1, -1};

    if (setjmp(env) == 0)
        qsort(inner, 2, sizeof *inner, gives_up);
    return *(const int *)a - *(const int *)b;
}

int main(void)
{
    int numbers[] = {3, 1, 2};

    in_conditions();
    in_declarations();
    nested(0);
    qsort(numbers, 3, sizeof *numbers, sorts_inside);
    printf("%d%d%d\n", numbers[0], numbers[1], numbers[2]);
}

/* output:
else chain five 5 2
3 3 10 20 4
caught at 2 caught at 1 caught at 0 123
*/
