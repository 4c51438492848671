/* A switch in a loop: a small stack machine that sums squares. */
#include <stdio.h>

enum op { PUSH, LOAD, STORE, ADD, MUL, MOD, LESS, JUMP_IF, HALT };

int code[] = {LOAD, 1, LOAD, 0, LOAD, 0, MUL, PUSH, 1009, MOD, ADD, STORE, 1, LOAD, 0, PUSH, 1, ADD,
              STORE, 0, LOAD, 0, PUSH, 40000, LESS, JUMP_IF, 0, HALT};

int run(void)
{
    int stack[16], memory[2] = {0, 0};
    int pc = 0, top = 0;

    for (;;) {
        switch (code[pc++]) {
        case PUSH:
            stack[top++] = code[pc++];
            break;
        case LOAD:
            stack[top++] = memory[code[pc++]];
            break;
        case STORE:
            memory[code[pc++]] = stack[--top];
            break;
        case ADD:
            top--;
            stack[top - 1] += stack[top];
            break;
        case MUL:
            top--;
            stack[top - 1] *= stack[top];
            break;
        case MOD:
            top--;
            stack[top - 1] %= stack[top];
            break;
        case LESS:
            top--;
            stack[top - 1] = stack[top - 1] < stack[top];
            break;
        case JUMP_IF:
            pc = stack[--top] ? code[pc] : pc + 1;
            break;
        default:
            return memory[1];
        }
    }
}

int main(void)
{
    printf("%d\n", run() + run() + run());
    return 0;
}
