CODE = [1, 1, 1, 0, 1, 0, 4, 0, 1009, 5, 3, 2, 1, 1, 0, 0, 1, 3, 2, 0, 1, 0, 0, 40000, 6, 7, 0, 8]


def run(code):
    stack, memory = [0] * 16, [0, 0]
    pc = top = 0
    while True:
        op = code[pc]
        pc += 1
        if op == 0:
            stack[top] = code[pc]
            top += 1
            pc += 1
        elif op == 1:
            stack[top] = memory[code[pc]]
            top += 1
            pc += 1
        elif op == 2:
            top -= 1
            memory[code[pc]] = stack[top]
            pc += 1
        elif op == 3:
            top -= 1
            stack[top - 1] += stack[top]
        elif op == 4:
            top -= 1
            stack[top - 1] *= stack[top]
        elif op == 5:
            top -= 1
            stack[top - 1] %= stack[top]
        elif op == 6:
            top -= 1
            stack[top - 1] = stack[top - 1] < stack[top]
        elif op == 7:
            top -= 1
            pc = code[pc] if stack[top] else pc + 1
        else:
            return memory[1]


print(run(CODE) + run(CODE) + run(CODE))
