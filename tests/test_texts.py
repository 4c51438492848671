"""The texts' library, dialects and messages, and the samples that follow their demonstrations."""
from support import SAMPLES, Case

DIALECTS = {"little-c": "littlec", "mini-cpp": "minicpp", "c-minus": "cminus",
            "crenshaw": "crenshaw"}
MESSAGES = {
    "syntax error": "main() { @ }",
    "unbalanced parentheses": "main() { print(1)); }",
    "no expression present": "main() { int a; a = ; }",
    "equals sign expected": "main() { int a 1; }",
    "not a variable": "main() { a = 1; }",
    "parameter error": "f(int a) { } main() { f(); }",
    "semicolon expected": "main() { print(1) }",
    "unbalanced braces": "main() { if (1) { }",
    "function undefined": "main() { f(); }",
    "type specifier expected": "f(int a, b) { } main() { }",
    "too many nested function calls": "main() { main(); }",
    "return without call": "main() { } return;",
    "parentheses expected": "main() { if 1 { } }",
    "while expected": "main() { do { } }",
    "closing quote expected": 'main() { puts("a); }',
    "not a string": "main() { puts(1); }",
    "too many local variables": "main() { int a[400000000]; }",
    "duplicate variable name": "main() { int a, a; }",
    "duplicate function name": "main() { } main() { }",
    "division by zero": "main() { print(1 / 0); }",
    "colon expected": "main() { switch (1) { case 1 break; } }",
}


class Samples(Case):
    def test_each_sample_prints_its_output_in_its_dialect_and_in_the_default(self):
        runs = [(".", "c"), *DIALECTS.items(), *((f, "c") for f in DIALECTS if f != "crenshaw")]
        for folder, dialect in runs:
            with self.subTest(folder=folder, dialect=dialect):
                result = self.littlec("--exact", "-Werror", "--dialect", dialect,
                                      "--test", SAMPLES / folder)
                count = len([path for path in (SAMPLES / folder).glob("*.*")
                             if path.suffix not in (".in", ".out")])
                self.assertEqual((result.out.splitlines()[-1], result.status),
                                 (f"{count} passed, 0 failed", 0), result.out)


class Messages(Case):
    def test_each_message_of_the_texts(self):
        for phrase, source in MESSAGES.items():
            with self.subTest(phrase):
                result = self.run_c(source)
                self.assertEqual(len(result.messages()), 1, result.err)
                self.assertTrue(result.messages()[0][2].startswith(phrase), result.err)
                self.assertEqual(result.status, 3 if phrase.startswith("too many") else 1)

    def test_a_missing_semicolon_is_shown_where_it_is_missing(self):
        result = self.run_c("main()\n{\n    int total;\n    total = total /* c */\n\n    end;\n}")
        self.assertEqual(result.err, "p.c:4:18: error: semicolon expected\n"
                                     "    4 |     total = total /* c */\n"
                                     "      |                  ^\n")

    def test_nothing_runs_if_any_function_has_an_error(self):
        result = self.run_c('main() { puts("ran"); } unused() { x; }')
        self.assertEqual((result.out, result.status), ("", 1))


class Library(Case):
    def test_getnum_reads_a_line_and_gives_0_at_the_end(self):
        source = "main() { for (int i = 0; i < 5; i++) print(getnum()); }"
        self.assert_prints(self.run_c(source, typed=" 12 34\nabc\n-5x\n+7"), "12 0 -5 7 0 ")

    def test_getche_from_a_pipe_shows_nothing(self):
        source = "main() { print(getche()); print(getch()); print(getche()); }"
        self.assert_prints(self.run_c(source, typed="ab"), "97 98 -1 ")

    def test_input_needs_a_number(self):
        source = "void main(void) { output(input()); output(input()); }"
        result = self.run_c(source, "--dialect=cminus", typed="\n -4\n")
        self.assert_fails(result, 1, "p.c:1:43: error: input: there is no number to read")
        self.assertEqual(result.out, "-4\n")

    def test_a_program_that_spins_after_the_end_of_input_is_stopped(self):
        for read in ("getche() != 'q'", "getnum() != 1", "cin >> n, 1", 'scanf("%d", &n)'):
            with self.subTest(read):
                result = self.run_c(f"main() {{ int n; while ({read}) ; }}", typed="")
                self.assert_fails(result, 3, "p.c:1:", "after the end of input")

    def test_a_program_that_spins_on_bad_input_is_stopped(self):
        source = 'main() { int n; while (scanf("%d", &n) != 1) SKIP; print(n); }'
        typed = "x" * 20000 + "7"
        self.assert_fails(self.run_c(source, "-DSKIP=", typed=typed), 3, "a read that failed")
        self.assert_prints(self.run_c(source, "-DSKIP=getchar()", typed=typed), "7 ")

    def test_srand_restarts_the_texts_numbers(self):
        source = "main() { print(rand()); print(rand()); srand(1); print(rand()); }"
        self.assert_prints(self.run_c(source), "130 10982 130 ")

    def test_the_texts_names_give_way_to_the_programs(self):
        source = ("int end, cout = 2, endl; typedef int bool; int print(int a, int b) "
                  "{ return a + b; } main() { int input = 3; end = cout << input; "
                  'printf("%d", print(end, 1)); end; printf("."); }')
        self.assert_prints(self.run_c(source), "17.")

    def test_end_stops_the_program(self):
        self.assert_prints(self.run_c("f() { end; } main() { print(1); f(); return 9; }"), "1 ")

    def test_system_acts_out_pause_and_clear(self):
        source = 'main() { system("cls"); system("pause"); clrscr(); putchar(getchar()); }'
        self.assert_prints(self.run_c(source, typed="ab"), "Press any key to continue . . . \nb")


class Dialects(Case):
    def test_exit_status(self):
        for dialect, status in (("c", 6), ("littlec", 0), ("minicpp", 6)):
            self.assert_prints(self.run_c("int main() { return 6; }", "--dialect", dialect), "",
                               status)

    def test_cminus_ends_with_void_main(self):
        for source in ("int main(void) { return 0; }", "void main(int n) { }",
                       "void main(void) { } int late;", "void main(void) { } void f(void) { }"):
            with self.subTest(source):
                self.assert_fails(self.run_c(source, "--dialect=cminus"), 1, "void main(void)")
                self.assert_prints(self.run_c(source), "")

    def test_cminus_stops_when_a_function_ends_without_its_value(self):
        source = "int f(int n) { if (n) return 1; } void main(void) { output(f(0)); }"
        self.assert_fails(self.run_c(source, "--dialect=cminus"), 1, "without returning a value")

    def calculate(self, text, typed=""):
        return self.run_c(text, "--dialect=crenshaw", typed=typed)

    def test_crenshaw_calculates(self):
        source = "?z\n\nA = -z + (-2) * 7 / 3\n!a\nb=5.\nanything"
        self.assert_prints(self.calculate(source, "10\n"),
                           "Z? A -> -14\n")

    def test_crenshaw_refuses_the_rest(self):
        result = self.calculate("a=1\nab=2\nc 3\nd=2*-1\ne=1%2\n!5\nf=(1\ng=h=1\n!a!b\ni=1<2\n.")
        self.assertEqual(sorted({line for line, _, _ in result.messages()}), list(range(2, 11)))
        self.assert_fails(result, 1, "p.c:3:2: error: equals sign expected")
        self.assert_fails(self.calculate("a=1\n"), 1, "must end with a full stop")
        self.assert_fails(self.calculate("a=1/b\n."), 1, "p.c:1:4: error: division by zero")
