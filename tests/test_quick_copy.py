"""The quick copy takes over an expression on its second turn, so every fault here comes late.
tests/mutants.py takes out each of its checks in turn, to see that one of these then fails."""
import os
import re

import random_programs
from support import Case

BEFORE = """\
#include <limits.h>
#include <stdio.h>
#include <stdlib.h>
struct pair { int a, b; };
struct box { int row[3], after; struct pair pairs[3], last; } s, *sp = &s;
int table[3], grid[2][3], g;
const int fixed[3] = {1, 2, 3};
int same(int n) { return n; }
int maybe(int n) { if (n < 3) return n; }
typedef int of_int(int); of_int none, *bodiless[] = {none};
double real(double x) { return x; }
"""
LINE = BEFORE.count("\n") + 3

# What is declared, a statement that goes wrong when k is 3, and what is then said.
FAULTS = [
    ("int n = INT_MAX - 2", "g = n + k", "overflow: 2147483645 + 3"),
    ("int n = INT_MIN + 2", "g = n - k", "overflow: -2147483646 - 3"),
    ("int n = INT_MAX / 2", "g = n * k", "overflow: 1073741823 * 3"),
    ("int n = 3", "g = 1 / (n - k)", "division by zero"),
    ("int n = 3", "g = 1 % (n - k)", "division by zero"),
    ("int n = INT_MIN", "g = n / (8 - 3 * k)", "overflow: -2147483648 / -1"),
    ("long n = LONG_MAX - 2, r", "r = n + k", "does not fit in long"),
    ("long n = LONG_MAX - 2, r", "r = k + n", "does not fit in long"),
    ("long n = LONG_MIN + 2, r", "r = n - k", "does not fit in long"),
    ("long n = LONG_MAX / 2, r", "r = n * k", "does not fit in long"),
    ("long n = 3", "g = 1 / (n - k)", "division by zero"),
    ("long n = 3", "g = 1 % (n - k)", "division by zero"),
    ("int n = 5", "g = n >> k * 11", "shift out of range"),
    *(("size_t n = 1", f"g = 2 - k {op} n", "-1 is converted") for op in ("<", ">", "<=", ">=")),
    ("int n = INT_MAX - 3", "n++", "overflow: 2147483647 + 1"),
    ("int n = INT_MAX - 3", "++n", "overflow: 2147483647 + 1"),
    ("int n = INT_MIN + 3", "n--", "overflow: -2147483648 - 1"),
    ("long n = LONG_MAX - 3", "n++", "does not fit in long"),
    ("int n = INT_MAX - 3", "n += k", "overflow: 2147483647 + 3"),
    ("g = INT_MAX - 3", "g++", "overflow: 2147483647 + 1"),
    ("table[1] = INT_MAX - 3", "table[1]++", "overflow: 2147483647 + 1"),
    ("table[1] = INT_MIN + 3", "table[1] -= k", "overflow: -2147483648 - 3"),
    ("int n", "n = k * 1e9", "does not fit in int"),
    *(("", f"int n; if (k < 3) n = 1; {use}", "'n' is uninitialised")
      for use in ("g = n", "g = n + 1", "g = k + n", "g = table[n]", "n++", "--n", "n += 2")),
    ("", "int n[2]; if (k < 3) n[1] = 1; g = n[1]", "'n[1]' is uninitialised"),
    ("", "int n, *p = &n; if (k < 3) *p = 1; g = n", "'n' is uninitialised"),
    ("", "switch (k) { int n; default: if (k < 3) n = 1; g = n + !&n; }", "'n' is uninitialised"),
    ("", "g = table[k]", "past the end"),
    ("", "g = grid[0][k + 0]", "past the end"),
    ("int *p = table", "g = p[k]", "past the end"),
    ("int *p = table", "p[k] = 1", "past the end"),
    ("int *p = table", "g = *p++", "past the end"),
    ("int *p = table", "g = p[k / 3 * (1L << 62)]", "past the end"),
    ("int *p = table", "g = *(p + k / 3 * (1L << 62))", "past the end"),
    ("int *p = table", "p += k / 3 * (1L << 62); g = *p", "past the end"),
    ("int *p = malloc(4)", "*p = 1; if (k == 2) free(p)", "after free"),
    ("", "g = sp->after; if (k == 2) sp = NULL", "null pointer"),
    ("int *p = table", "*p = 1; if (k == 2) p = (int *)fixed", "which is const"),
    ("int *p = s.row", "g = p[k]", "row"),
    ("int *p = s.row", "g = *p++", "row"),
    ("", "g = *(s.row + k)", "row"),
    ("int *p = s.row", "g = *(p + k)", "row"),
    ("int *p = s.row", "g = *((const int *)p + k)", "row"),
    ("int (*p)[3] = &s.row", "g = *(*p + k)", "row"),
    ("", "g = *(table + k / 3 * (1L << 62))", "past the end"),
    ("struct pair *p = s.pairs", "g = p->b; p++", "pairs"),
    ("", "g = maybe(k)", "returned no value"),
    ("int (*f)(int) = same", "g = f(k); if (k == 2) f = (int (*)(int))real", "the function called"),
    ("int (*f)(int) = same", "g = f(k); if (k == 2) f = NULL", "null pointer"),
    ("", "g = k == 3 && bodiless[0](k)", "has no body"),
    ("", "g = sizeof *(int (*)[2 - k])table", "cannot be negative"),
]


def outcome(result):
    return result.status, result.out, result.err


class QuickCopy(Case):
    def test_each_check_is_made_on_a_later_turn(self):
        for declared, statement, phrase in FAULTS:
            with self.subTest(statement, declared=declared):
                source = (f"{BEFORE}int main(void) {{ {declared};\nfor (int k = 0; k < 4; k++) {{\n"
                          f"{statement};\nprintf(\"%d\", k); }} }}\n")
                flag = "-Wno-return-type"  # that advice would leave the run nothing to say
                result = self.run_c(source, flag)
                self.assertTrue(result.out.startswith("012"), result.err)
                self.assertTrue(any(line == LINE and phrase in text
                                    for line, _, text in result.messages()), result.err)
                self.assertEqual(outcome(result), outcome(self.run_c(source, flag, "--literal")))

    def test_a_call_is_held_to_the_definition_in_another_file(self):
        self.write("f.c", "int f(int a, int b) { return a + b; }")
        result = self.littlec("f.c", self.write("p.c", """int f();
            int main(void) { for (int k = 0; k < 4; k++) k == 3 && f(k); }"""))
        self.assert_fails(result, 1, "1 argument")

    def test_limits_are_kept(self):
        self.assert_fails(self.run_c("int main(void) { for (int i = 0; i < 9999; i++); }",
                                     "--max-steps=99"), 3, "step limit")
        self.assert_fails(self.run_c("int f(int n) { return n ? f(n - 1) : 0; }\n"
                                     "int main(void) { return f(999); }", "--max-depth=99"),
                          3, "too many nested")

    def test_generated_programs_do_the_same_both_ways(self):
        first = int(os.environ.get("SEED", 0))
        statuses, messages = [], set()
        for seed in range(first, first + int(os.environ.get("PROGRAMS", 300))):
            source = random_programs.program(seed)
            quick = self.run_c(source)
            self.assertEqual(outcome(quick), outcome(self.run_c(source, "--literal")), seed)
            statuses.append(quick.status)
            messages |= set(re.findall(r"\[-W([a-z-]+)\]|error: (\w+ \w+)", quick.err))
        self.assertEqual(set(statuses), {0, 1})
        self.assertGreater(statuses.count(0), len(statuses) // 3)
        for expected in ("signed-overflow", "uninitialized", "division by", "index 3"):
            self.assertIn(expected, {"".join(each) for each in messages})
