"""Seeded programs that use every kind of operand and operator, and often go wrong as they run."""
import random

NUMBERS = {"c": "char", "uc": "unsigned char", "sh": "short", "i": "int", "j": "int",
           "u": "unsigned", "l": "long", "ul": "unsigned long", "b": "_Bool"}
REALS = {"f": "float", "d": "double"}
EDGES = ["0", "1", "2", "3", "7", "-1", "-5", "31", "32", "64", "255", "'a'", "2147483647",
         "(-2147483647 - 1)", "4294967295u", "3u", "9223372036854775807L", "-3L", "5ul", "(1 << 4)",
         "sizeof(int)", "GREEN"]
START = """\
#include <stdio.h>
#include <stdlib.h>
enum { RED, GREEN };
struct box { int head, row[3], tail; unsigned bits : 3; struct box *next; } gs = {1, {2, 3, 4}, 5};
int g = 9, ga[4] = {1, 2, 3, 4}, grid[2][3] = {{1, 2, 3}, {4, 5, 6}};
double gd = 0.25;
int twice(int n) { return n + n; }
double half(double x) { return x / 2; }
struct box copy(struct box s) { s.head++; return s; }
int main(void)
{
    int a[4] = {5, 6, 7, 8}, part[3], unset, held = 4, *p = a, *q = &held, (*call)(int) = twice;
    struct box s = {6, {7, 8, 9}, 10, 5, &gs}, *sp = &s;
    int *m = s.row, *heap = calloc(3, sizeof *heap);
    part[0] = 1;
"""


class Writer:
    def __init__(self, seed):
        self.random = random.Random(seed)

    def pick(self, *choices):
        choice = self.random.choice(choices)
        return choice() if callable(choice) else choice

    def seldom(self, usual, rare):
        return self.pick(rare if self.random.random() < 0.04 else usual)

    def index(self):
        return self.seldom(lambda: self.pick("0", "2", "turn % 3", "two", "!turn"),
                           lambda: self.pick("turn", "turn + 1", "1 - turn", "i"))

    def place(self):
        name = self.pick(*NUMBERS, "g", "held")
        element = f"{self.pick('a', 'ga', 'p', 'm', 's.row', 'sp->row', 'grid[1]', 'heap')}" \
                  f"[{self.index()}]"
        return self.seldom(
            self.pick(name, name, name, f"({name})", element, element, "(*q)", "(*m)", "s.head",
                      "sp->tail", "sp->next->head", "s.bits", f"(*(p + {self.index()}))"),
            self.pick("unset", "part[1]", "gs.next->head"))

    def real_place(self):
        return self.pick(*REALS, "gd")

    def whole(self, depth):
        if depth == 0:
            return self.pick(self.place, self.place, "turn", self.pick(*EDGES))
        one, other = self.whole(depth - 1), self.whole(self.random.randrange(depth))
        comparison = self.pick("<", ">", "<=", ">=", "==", "!=")
        text = self.pick(
            *[f"{one} {self.pick('+', '-', '*', '&', '|', '^', '<<', '>>')} {other}"] * 5,
            f"{one} {self.pick('/', '%')} {self.seldom(f'({other} | 1)', other)}",
            f"{one} {comparison} {other}", f"{one} {self.pick('&&', '||')} {other}",
            lambda: f"({self.real(depth - 1)} {comparison} {self.real(0)})",
            lambda: f"(p + {self.index()} {comparison} {self.pick('p + 1', 'a', 'q')})",
            f"{self.pick('-', '~', '!', '+')} {one}", f"({self.pick(*NUMBERS.values())}) {one}",
            lambda: f"(int) ({self.real(depth - 1)})", f"({one} ? {other} : turn)",
            f"({one} ?: {other})", f"({one}, {other})", f"{self.pick('twice', 'call')}({one})",
            "copy(s).head", f"(int[]){{{one}, 2}}[turn % 2]", f"({{ int t = {one}; t + 1; }})",
            lambda: f"({self.change(depth - 1)})")
        return self.pick(text, f"({text})")

    def real(self, depth):
        if depth == 0:
            return self.pick(self.real_place, "0.1", "2.5f", "1e10", "-0.0")
        other = self.pick(lambda: self.real(depth - 1), lambda: f"({self.whole(depth - 1)})")
        return self.pick(f"{self.real(depth - 1)} {self.pick(*'+-*/')} {other}",
                         f"({other} {self.pick(*'+-*/')} {self.real(0)})", f"half({other})",
                         f"(turn % 2 ? {other} : {self.pick(self.real(0), 'i')})")

    def change(self, depth):
        step = self.pick("++", "--")
        operator = self.pick("=", "=", "+=", "-=", "*=", "&=", "^=", ">>=", "<<=")
        return self.pick(f"{self.place()}{step}", f"{step}{self.place()}",
                         lambda: f"{self.place()} {operator} {self.whole(depth)}")

    def statement(self):
        return self.seldom(
            lambda: self.pick(
                lambda: f'printf("%lld ", (long long)({self.whole(3)}));',
                lambda: f'printf("%g ", {self.real(2)});', lambda: f"{self.change(2)};",
                lambda: f"{self.real_place()} {self.pick('=', '+=', '-=')} {self.real(1)};",
                lambda: f"{self.place()} = {self.real(1)};",
                lambda: f"if ({self.whole(2)}) {self.statement()} else {self.statement()}",
                lambda: f"switch ({self.whole(1)}) {{ case 1: g++; case 0: break; default: g--; }}",
                lambda: f"{{ long t = {self.whole(2)}; l ^= t; }}"),
            self.pick("p++;", "m++;", "m += 2;", "--q;", "if (turn == 2) free(heap);",
                      "s = copy(gs);", "if (turn == 2) sp = NULL;"))

    def program(self):
        lines = [f"{kind} {name} = {self.pick(*EDGES)};"
                 for name, kind in {**NUMBERS, **REALS}.items()]
        lines += ["for (int turn = 0, two = 2; turn < 4; turn++) {",
                  *(self.statement() for _ in range(10)),
                  *(f'printf("%Lg ", (long double){name});'
                    for name in (*NUMBERS, *REALS, "g", "held", "a[0]", "s.row[2]", "s.bits")), "}"]
        return START + "\n".join(lines) + "\n}\n"


def program(seed):
    return Writer(seed).program()
