#include "stack.h"

#include <stdio.h>
#include <stdlib.h>

int pushes;

/* main.c has a fail() of its own: static keeps each to its file. */
static void fail(const char *why)
{
    printf("the stack is %s\n", why);
    exit(1);
}

void push(struct stack *stack, int item)
{
    if (stack->count == 8)
        fail("full");
    stack->items[stack->count++] = item;
    pushes++;
}

int pop(struct stack *stack)
{
    if (stack->count == 0)
        fail("empty");
    return stack->items[--stack->count];
}
