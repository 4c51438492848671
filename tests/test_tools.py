"""The listings, the trace and the comparison."""
from support import SAMPLES, Case

LOOP = """\
int total;
int twice(int n) { return 2 * n; }
int main()
{
    int a[2] = {5, 6};
    for (int i = 1; i < 2; i++)
        a[i] = twice(i);
    scanf("%d", &total);
}
"""


class Listings(Case):
    def test_tokens(self):
        result = self.run_c('#include <stdio.h>\nif (x <= 10)\n  { puts("a b"); }', "--tokens")
        self.assertEqual([line.split(None, 2) for line in result.out.splitlines()[1:]], [
            ["2:1", "keyword", "if"], ["2:4", "delimiter", "("], ["2:5", "identifier", "x"],
            ["2:7", "delimiter", "<="], ["2:10", "number", "10"], ["2:12", "delimiter", ")"],
            ["3:3", "block", "{"], ["3:5", "identifier", "puts"], ["3:9", "delimiter", "("],
            ["3:10", "string", '"a b"'], ["3:15", "delimiter", ")"], ["3:16", "delimiter", ";"],
            ["3:18", "block", "}"]])
        self.assertEqual(result.status, 0)

    def test_prescan(self):
        self.assert_prints(self.run_c(LOOP, "--prescan"), """\
func_table
  #   Line   Function
  0   2      int twice(int n)
  1   3      int main()
global_vars
  #   Line   Variable
  0   1      int total = 0
""")


class Trace(Case):
    def trace(self, source, *flags):
        return self.run_c(source, *flags, typed="9").err

    def test_statements_calls_and_variables(self):
        self.assertEqual(self.trace(LOOP, "--trace"), """\
   3 | call main()
   5 | int a[2] = {5, 6};
   5 |   a = {5, 6}
   6 | for (int i = 1; i < 2; i++)
   6 |   i = 1
   6 |   i < 2 is true
   7 | a[i] = twice(i);
   2 |   call twice(n = 1)
   2 |   return 2 * n;
   2 |   twice returns 2
   7 |   a[1] = 2
   6 | for (int i = 1; i < 2; i++)
   6 |   i = 2
   6 |   i < 2 is false
   8 | scanf("%d", &total);
   8 |   total = 9
   9 | main returns
""")

    def test_a_pointer_to_characters_says_where_it_leads(self):
        source = """main() { char msg[] = "hello, world", *w = msg;
            w = msg + 7; w = calloc(4, 1); w = "text"; }"""
        self.assertEqual([line.split("|")[1].strip() for line in
                          self.trace(source, "--trace=vars", "-w").splitlines() if " w = " in line],
                         ['w = &msg[0] "hello, world"', 'w = &msg[7] "world"',
                          'w = &heap#1[0] ""', 'w = "text"'])

    def test_one_kind_and_some_lines(self):
        self.assertEqual(self.trace(LOOP, "--trace", "vars", "--lines", "7-8"),
                         "   7 |   a[1] = 2\n   8 |   total = 9\n")

    def test_tokens(self):
        words = [line.split()[2:4] for line in self.trace("main() { 1; }", "--trace=tokens")
                 .splitlines()]
        self.assertEqual(words[:3], [["get_token", "{"], ["get_token", "1"], ["putback", "1"]])
        self.assertEqual(words[-2:], [["get_token", ";"], ["get_token", "}"]])

    def test_the_parser_takes_every_rung(self):
        lines = [line[7:] for line in self.trace("main() { 10-3*2; }", "--trace=parser")
                 .splitlines()]
        rungs = ["eval_exp", *(f"eval_exp{i}" for i in range(6)), "atom"]
        self.assertEqual(lines[:8], [f"{'  ' * (i + 1)}{name}  at 10"
                                     for i, name in enumerate(rungs)])
        results = [line.split()[::2] for line in lines if "->" in line]
        self.assertEqual([value for name, value in results if name == "atom"], ["10", "3", "2"])
        self.assertEqual(results[-5:], [["eval_exp3", "6"], ["eval_exp2", "4"], ["eval_exp1", "4"],
                                        ["eval_exp0", "4"], ["eval_exp", "4"]])

    def test_the_calculator(self):
        self.assertEqual(self.trace("?a\nb=a*2\n.", "--trace", "--dialect=crenshaw"),
                         "   1 | ?a\n   1 |   a = 9\n   2 | b=a*2\n   2 |   b = 18\n")


class Warnings(Case):
    def test_werror_with_a_name_stops_on_that_warning_alone(self):
        source = "main() { int n; if (n = 1) return 7; }"
        self.assert_fails(self.run_c(source, "-Werror=parentheses"), 1, "[-Werror=parentheses]")
        self.assert_fails(self.run_c(source, "-Werror=format"), 7, "[-Wparentheses]")


class Comparison(Case):
    PROGRAM = 'main() { puts("one"); print(getnum()); puts(""); return 5; }'

    def expect(self, expected, *flags):
        self.write("p.out", expected)
        return self.run_c(self.PROGRAM, "--expect=p.out", *flags, typed="2\n")

    def test_line_ends_and_trailing_spaces_count_only_when_exact(self):
        for expected in ("one\r\n2\r\n", "one  \n2", "\ufeffone\n2\n\n"):
            self.assert_prints(self.expect(expected), "ok    p.c\n")
            self.assertEqual(self.expect(expected, "--exact").status, 1)
        self.assert_prints(self.expect("one\n2 \n", "--exact"), "ok    p.c\n")

    def test_a_difference_is_shown_with_its_spaces(self):
        self.assert_prints(self.expect("one\n 2\t3\n"), "FAIL  p.c: line 2 differs\n"
                           "        expected: ·2\\t3\n        got:      2\n", 1)
        self.assertIn("got:      (the output has ended)", self.expect("one\n2\nmore\n").out)

    def test_a_program_that_fails_or_loops_does_not_stop_the_others(self):
        programs = {"a": "main() { for (;;) ; }", "b": 'main() { for (;;) puts("x"); }',
                    "c": 'main() { puts("7"); 1 / 0; }', "d": "main() { main(); }",
                    "e": "int n; main() { print(n += getnum()); exit(3); }", "f": "main( {",
                    "g": "int n; main() { print(n += getnum() + 7); }"}
        for name, source in programs.items():
            self.write(f"class/{name}.c", source)
            self.write(f"class/{name}.out", "7\n")
        self.write("class/e.in", "7\n")
        self.write("class/unchecked.c", "main() { }")
        result = self.littlec("--max-steps=1M", "--test", "class", typed="100\n")
        verdicts = [line.split()[0] for line in result.out.splitlines() if "class/" in line]
        self.assertEqual(verdicts, ["FAIL", "FAIL", "FAIL", "FAIL", "ok", "FAIL", "ok"])
        self.assertIn("division by zero", result.out)
        self.assertEqual((result.out.splitlines()[-1], result.status), ("2 passed, 5 failed", 1))
        self.assertEqual(result.err, "littlec: note: passed over 'class/unchecked.c', "
                                     "which has no 'unchecked.out'\n")

    def test_a_header_left_open_does_not_outlive_its_program(self):
        for name, source in {"a": "main() { for (" + "(" * 2000 + "; }", "b": "int n);"}.items():
            self.write(f"class/{name}.c", source)
            self.write(f"class/{name}.out", "")
        result = self.littlec("--test", "class")
        self.assertIn("b.c:1:6: error: unbalanced parentheses", result.out)
        self.assertEqual((result.err, result.status), ("", 1))

    def test_echo_input_looks_like_a_session(self):
        result = self.littlec("--echo-input", "--dialect=crenshaw",
                              SAMPLES / "crenshaw/calculator.txt", typed="7\r\nunread\n")
        self.assert_prints(result, "N? 7\nD -> 24\nR -> 76\nQ -> 0\n")
