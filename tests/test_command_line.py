"""The command line meets the habits of a compiler."""
from support import Case

HELLO = 'int main(void) { puts("hello"); }'
ECHO = "int main(int argc, char **argv) { for (int i = 1; i < argc; i++) puts(argv[i]); }"


class Habits(Case):
    def test_a_compilers_flags_are_accepted(self):
        flags = "-lm -Wall -Wextra -std=c99 -std=gnu11 -g -O2 -O0 -pedantic -fsanitize=address"
        self.assert_prints(self.run_c(HELLO, *flags.split()), "hello\n")
        self.assert_prints(self.littlec("p.c", "-lm"), "hello\n")

    def test_a_slip_is_still_refused(self):
        for flag in ("-Weror", "-O9", "-std=", "-lmm", "-go"):
            self.assert_fails(self.run_c(HELLO, flag), 2, f"unknown option '{flag}'")

    def test_o_and_c_are_explained(self):
        self.assert_fails(self.run_c(HELLO, "-o", "p"), 2, "-o is not needed")
        self.assert_fails(self.run_c(HELLO, "-c"), 2, "-c is not needed", "--check")
        result = self.littlec("p.c", "-o", "p")
        self.assert_fails(result, 0, "-o is not needed")
        self.assertEqual(result.out, "hello\n")

    def test_an_option_after_the_file_is_pointed_out_if_main_takes_none(self):
        self.write("work/p.c", HELLO)
        for program in ("work/p.c", "work"):
            result = self.littlec(program, "word", "--trace")
            self.assertEqual((result.out, result.status), ("hello\n", 0))
            self.assertEqual(result.err, "littlec: note: '--trace' comes after the file, so it "
                             "goes to main, which takes no arguments; "
                             f"put options before '{program}'\n")
        self.assert_prints(self.littlec("work/p.c", "--", "--trace"), "hello\n")
        self.assert_prints(self.littlec("work/p.c", "--other"), "hello\n")

    def test_arguments_stay_the_programs(self):
        self.assert_prints(self.littlec(self.write("p.c", ECHO), "--trace", "-o", "-lm"),
                           "--trace\n-o\n-lm\n")

    def test_a_name_without_its_ending_suggests_the_source(self):
        self.write("swap.c", HELLO)
        self.assert_fails(self.littlec("swap"), 2, "did you mean 'swap.c'?")
        self.assert_fails(self.littlec("swap.exe"), 2, "did you mean 'swap.c'?")
        self.write("swap", b"\x7fELF\2\1\1\0\0\0\0\0\0\0\0\0\3\0>\0\1\0")
        self.assert_fails(self.littlec("./swap"), 1, "did you mean './swap.c'?")
        self.assertNotIn("did you mean", self.littlec("other").err)
