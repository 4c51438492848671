"""What getch() gives for Enter. Only comparisons of the key itself decide it."""
from support import Case

PLACES = ("#include <conio.h>\n#include <ctype.h>\n#include <stdio.h>\n"
          "struct { int key, level; } game; int last; enum { ENTER = 13 };\n"
          "int is_enter(int c) { return c == 13; } int ends_line(int c) { return c == '\\n'; }\n"
          "int next_key(void) { return getch(); } void fill(int *p) { *p = getch(); }\n")

# Each leaves the key in `key`.
FOR_DOS = [
    "key = getch(); if (key == 13) n = 1;",
    "key = getche(); if ('\\r' != key) n = 1;",
    "key = _getch(); switch (key) { case ENTER: n = 1; }",
    "switch (toupper(key = getch())) { case 13: n = 1; }",
    "while (13 != (key = getch())) n++;",
    "key = (char)getch(); if (!(key - 13)) n = 1;",
    "const int enter = 13; key = getch() & 0xFF; if (key == enter) n = 1;",
    "key = getch(); n = is_enter(key);",
    "key = next_key(); if (key == 13) n = 1;",
    "fill(&key); if (key == 13) n = 1;",
    "game.key = getch(); if (game.key == 13) n = 1; key = game.key;",
    "last = getch(); if (last == 13) n = 1; key = last;",
    "s[n] = getch(); if (s[n] == 13) n = 1; key = s[0];",
    "key = 0; while (key != 13) key = getch();",
    "for (key = 'a'; key != 13; key = getch()) n++;",
    "key = getch(); if (key == 13) n = 1; if (n == EOF || n == '\\n') n = 2;",
    "s[0] = key = getch(); if (key == 13) n = 1; if (s[1] == '\\n') n = 2;",
    "int c = getch(); key = c; if (c == 13) n = 1; c = getchar(); if (c == '\\n') n = 2;",
    "int (*read_key)(void) = getch; key = read_key(); if (key == 13) n = 1;",
]
FOR_OTHERS = [
    "key = getch();",
    "key = getch(); if (key == 13 || 10 == key) n = 1;",
    "key = getch(); if (key != EOF && key != 13) n = 1;",
    "key = getch(); if (key == 13 || ends_line(key)) n = 1;",
    "key = getch(); switch (key) { case 13: case '\\n': n = 1; }",
    "key = getch(); if (n == 13) n = 1; switch (n) { case 13: n = 2; }",
    "key = getch(); n = is_enter(n);",
    "key = getch(); if (key + 1 == 13) n = 1;",
    "key = game.key = getch(); if (game.level == 13) n = 1;",
    "int c = getch(); key = c; c = n; if (c == 13) n = 1;",
]


def program(body):
    return (f"{PLACES}int main(void) {{ int n = 0, key; char s[2] = {{0}}; {body} "
            'printf("<%d>", key); }\n')


class EnterKey(Case):
    def check(self, bodies, code, *flags):
        for body in bodies:
            with self.subTest(body):
                result = self.run_c(program(body), "--max-steps=100", *flags, typed="\n\n")
                self.assertEqual((result.out, result.status), (f"<{code}>", 0), result.err)

    def test_a_key_that_is_compared_only_with_13_is_a_carriage_return(self):
        self.check(FOR_DOS, 13)

    def test_any_other_is_a_line_feed(self):
        self.check(FOR_OTHERS, 10)

    def test_the_flag_overrides_the_rule(self):
        self.check(FOR_OTHERS, 13, "--enter=cr")
        self.check(FOR_DOS[:4], 10, "--enter=lf")
        self.assert_fails(self.run_c(program(""), "--enter=crlf"), 2, "--enter needs cr or lf")

    def test_each_call_is_decided_apart(self):
        self.check(["int first = getch(); key = getch(); if (first == 13) key += 100;"], 110)

    def test_a_function_typed_at_the_prompt_follows_the_rule(self):
        self.write("keys", "\n")
        result = self.littlec("-i", "--input=keys",
                              typed="int f(void) { int c = getche(); return c == 13; }\nf()\n")
        self.assertIn("1\n", result.out)
