#ifndef STACK_H
#define STACK_H

struct stack {
    int items[8];
    int count;
};

extern int pushes;

void push(struct stack *stack, int item);
int pop(struct stack *stack);

#endif
