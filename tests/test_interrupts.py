"""Ctrl-C in a program that has set what SIGINT does, through a pseudo-terminal."""
import signal

from test_terminal import OnTerminal

CTRL_C = "\x03"
START = """#include <setjmp.h>
#include <signal.h>
#include <stdio.h>
#include <unistd.h>
volatile sig_atomic_t caught;
jmp_buf back;
void note(int n) { caught = n; puts("caught"); fflush(stdout); }
void leave(int n) { longjmp(back, 1); }
void ask(int n) { char s[9]; puts("sure?"); scanf("%8s%*c", s); printf("<%s>\\n", s); }
"""


class Interrupts(OnTerminal):
    def interrupt(self, setting, rest):
        self.start("-w", "--max-steps=100000M", self.write("p.c", START + f"""int main(void) {{
            {setting}; puts("ready"); fflush(stdout); {rest} }}"""))
        self.wait_for("ready")
        self.type(CTRL_C)

    def test_a_handler_runs_during_a_wait_for_input_and_the_read_goes_on(self):
        for read in ('scanf("%2s", s)', "fgets(s, 3, stdin)", "read(0, s, 2)",
                     "s[0] = getchar(), s[1] = getchar()", "s[0] = getch(), s[1] = getch()"):
            with self.subTest(read):
                self.interrupt("signal(SIGINT, note)",
                               f'char s[3] = ""; {read}; printf("[%s %d]", s, feof(stdin));')
                self.wait_for("caught")
                self.type("ab\n")
                self.wait_for("[ab 0]")
                self.assert_ends(0)

    def test_a_handler_may_read_while_a_read_waits(self):
        self.interrupt("signal(SIGINT, ask)",
                       'int a, b; scanf("%d,%d", &a, &b); printf("[%d]", a + b);')
        self.wait_for("sure?")
        self.type("no\n")
        self.wait_for("<no>")
        self.type("3,4\n")
        self.wait_for("[7]")
        self.assert_ends(0)

    def test_a_handler_ends_a_sleep_early(self):
        self.interrupt("signal(SIGINT, note)", "return caught || sleep(1000) > 500 ? 7 : 0;")
        self.wait_for("caught")
        self.assert_ends(7)

    def test_a_handler_runs_in_a_busy_loop(self):
        self.interrupt("signal(SIGINT, note)", "while (!caught) { } return caught;")
        self.assert_ends(2)

    def test_a_handler_may_jump_out_of_a_loop_or_a_read(self):
        for rest in "for (;;) { }", "getchar();":
            with self.subTest(rest):
                self.interrupt("if (setjmp(back)) return 7; signal(SIGINT, leave)", rest)
                self.assert_ends(7)

    def test_an_ignored_interrupt_changes_nothing(self):
        for rest in ("while (!kbhit()) { } return getchar();", "return getchar();",
                     "return usleep(300000) + getchar();"):
            with self.subTest(rest):
                self.interrupt("signal(SIGINT, SIG_IGN)", rest)
                self.type("a\n")
                self.assert_ends(ord("a"))

    def test_the_default_can_be_put_back(self):
        for rest in "for (;;) { }", "getchar();", "sleep(1000);":
            with self.subTest(rest):
                self.interrupt("signal(SIGINT, note); signal(SIGINT, SIG_DFL)", rest)
                self.assert_ends(-signal.SIGINT)
