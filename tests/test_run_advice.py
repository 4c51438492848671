"""What only a run can tell: input that was not read, widened bytes, and where a loop was. Each
mistake gets one warning. Model-written programs."""
import re
import signal
import subprocess

from support import FLAGS, LITTLEC, PATIENCE, Case, in_main
from test_terminal import OnTerminal

READ = 'scanf("%d", &n);'
SHOW = 'printf("%d", n);'
ENDLESS = """#include <stdio.h>
int twice(int n) { return n * 2; }
int main(void) { int gap = 0, total = 0, said = 0;
    for (int m = gap; m < 100; m += gap) {
        if (!said) { said = 1; puts("ready"); fflush(stdout); }
        %s
    }
}
"""


class RunAdvice(Case):
    def names(self, body, typed="", *flags, before=""):
        result = self.run_c(in_main(body, before), *flags, typed=typed)
        return re.findall(r"\[-W([a-z=-]+)\]", result.err)

    def test_an_old_value_that_is_used(self):
        for body in (f"int n = 1; {READ} {SHOW}",
                     f"int n = 1; {READ} {SHOW} {READ} {SHOW}",
                     f"int n = 1; for (int i = 0; i < 3; i++) {{ {SHOW} {READ} }}",
                     f"int n = 1, i = 0; while (n != 0 && ++i < 3) {READ}",
                     'int a[2] = {0}; scanf("%d", &a[1]); return a[1];',
                     'struct { int n; } v = {0}; scanf("%d", &v.n); return v.n;',
                     'char s[9] = "old"; scanf("%[0-9]", s); puts(s);'):
            with self.subTest(body):
                self.assertEqual(self.names(body, "x"), ["stale-input"])

    def test_a_failure_that_is_allowed_for(self):
        for body in (f'int n = 1; if (scanf("%d", &n) != 1) {SHOW}',
                     f"int n = 1; (void){READ} {SHOW}",
                     f"int n = 1; {READ} n = 2; {SHOW}",
                     f"int n = 1; {READ}",
                     f"int n = -1; {READ} if (n == -1) return 0;",
                     f"int n = 1; {READ} if (!feof(stdin)) {SHOW}",
                     f"int n = 1; for (int i = 0; i < 1; i++) {{ {SHOW} {READ} }}",
                     f'int n = 1; sscanf("", "%d", &n); {SHOW}',
                     'char s[9] = ""; scanf("%[0-9]", s); puts(s);'):
            with self.subTest(body):
                self.assertEqual(self.names(body, "x"), [])

    def test_only_a_widened_negative_number_draws_advice(self):
        self.assertEqual(self.names('char c = -1, d = 1; int n = -1; '
                                    'printf("%hhx %x %x %x %d", c, d, n, c & 255, c);'), [])

    def test_rewinding_a_file_part_way(self):
        self.write("in.txt", "12")
        self.assertEqual(self.names("getchar(); rewind(stdin);", "", "--input=in.txt"),
                         ["rewind-input"])

    def test_the_run_does_not_repeat_advice_but_speaks_if_that_is_off(self):
        for body, early, late in (('int n; printf("%u", &n);', "format", "format-value"),
                                  ("int n; n++; n++;", "maybe-uninitialized", "uninitialized"),
                                  ("return f(0);", "return-type", "missing-result")):
            before = "int f(int n) { if (n) return 1; }" * (early == "return-type")
            with self.subTest(body):
                self.assertEqual(self.names(body, before=before), [early])
                self.assertEqual(self.names(body, "", f"-Wno-{early}", before=before), [late])
                self.assertEqual(self.names(body, "", "-Werror", before=before),
                                 [early, f"error={late}"])

    def test_a_limit_shows_the_loop_even_from_inside_a_call(self):
        calls = [("total += twice(m);", f"--max-steps={n}") for n in (99, 100, 101)]
        for statement, limit in calls + [('puts("a");', "--max-output=99")]:
            with self.subTest(limit):
                self.assert_fails(self.run_c(ENDLESS % statement, limit), 3,
                                  "p.c:4:25: note: it was in this loop, with m = 0, gap = 0")


class Interrupted(OnTerminal):
    def piped(self, statement, action):
        process = subprocess.Popen(
            [LITTLEC, *FLAGS, "--max-steps=100000M", self.write("p.c", ENDLESS % statement)],
            cwd=self.folder, stdin=subprocess.PIPE, stdout=subprocess.PIPE, stderr=subprocess.PIPE,
            preexec_fn=lambda: signal.signal(signal.SIGINT, action))
        self.addCleanup(process.__exit__, None, None, None)
        self.addCleanup(process.kill)
        process.stdout.readline()
        process.send_signal(signal.SIGINT)
        return process

    def test_ctrl_c_shows_where_the_run_was(self):
        for statement in "total += m;", 'printf("%d", m);':
            with self.subTest(statement):
                self.start("--max-steps=100000M", self.write("p.c", ENDLESS % statement),
                           NO_COLOR="1")
                self.wait_for("ready")
                self.type("\x03")
                self.wait_for("interrupted here")
                self.wait_for("m = 0, gap = 0")
                self.assert_ends(-signal.SIGINT)

    def test_it_ends_the_process_though_the_reader_has_gone_too(self):
        process = self.piped("putchar('a');", signal.SIG_DFL)
        process.stdout.close()
        self.assertEqual(process.wait(PATIENCE), -signal.SIGINT)

    def test_a_wait_for_input_ends_with_no_message(self):
        self.write("p.c", in_main('printf("ready"); getchar();'))
        self.start("p.c")
        self.wait_for("ready")
        self.type("\x03")
        self.assert_ends(-signal.SIGINT)
        self.type("done")
        self.assertNotIn("interrupted", self.wait_for("done"))

    def test_a_job_that_ignores_it_goes_on(self):
        process = self.piped("if (m == 0) return getchar();", signal.SIG_IGN)
        self.assertEqual(process.communicate(b"a", PATIENCE), (b"", b""))
        self.assertEqual(process.returncode, ord("a"))
