/* A calculator for sums such as 34+2*, in two files. Run it by its folder's name. */
#include <setjmp.h>
#include <stdio.h>

#include "stack.h"

static jmp_buf on_error;

static void fail(int character)
{
    longjmp(on_error, character);
}

static int value_of(const char *sum)
{
    struct stack stack = {0};

    for (; *sum != '\0'; sum++) {
        if (*sum >= '0' && *sum <= '9')
            push(&stack, *sum - '0');
        else if (*sum == '+')
            push(&stack, pop(&stack) + pop(&stack));
        else if (*sum == '*')
            push(&stack, pop(&stack) * pop(&stack));
        else
            fail(*sum);
    }
    return pop(&stack);
}

static void show(const char *sum)
{
    const int stray = setjmp(on_error);

    if (stray == 0)
        printf("%s is %d\n", sum, value_of(sum));
    else
        printf("%s has a stray %c\n", sum, stray);
}

int main(void)
{
    show("34+2*");
    show("12?");
    printf("%d pushes\n", pushes);
    return 0;
}
