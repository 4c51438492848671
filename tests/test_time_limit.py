"""--max-time. Each program would run for minutes or for ever without it."""
import os
import pty
import subprocess

from support import LITTLEC, PATIENCE, Case, in_main

LIMIT = "--max-time=0.2"
MESSAGE = "stopped at the time limit of 0.2 seconds"
BIG = "struct big { char bytes[4000000]; } a, b;"


class TimeLimit(Case):
    def assert_stopped(self, result):
        self.assert_fails(result, 3, MESSAGE)
        self.assertEqual([line for line, _, text in result.messages() if MESSAGE in text], [3])

    def start(self, body, **streams):
        program = self.write("p.c", in_main(body))
        process = subprocess.Popen([LITTLEC, LIMIT, program], cwd=self.folder,
                                   stderr=subprocess.PIPE, text=True, **streams)
        self.addCleanup(process.communicate)
        self.addCleanup(process.kill)
        return process

    def test_busy_programs_stop_at_their_line_and_keep_their_output(self):
        for body in ("for (;;) ;", "while (1) sleep(1);", "for (;;) a = b;",
                     "memset(&a, 'a', 3999999); memset(&b, 'b', 399999);"
                     "strcspn(a.bytes, b.bytes);"):
            with self.subTest(body):
                result = self.run_c(in_main(f'puts("before"); {body}', BIG), LIMIT)
                self.assert_stopped(result)
                self.assertEqual(result.out, "before\n")

    def test_a_program_in_time_is_left_alone(self):
        self.assert_prints(self.run_c(in_main('puts("done"); return 7;'), "--max-time=100"),
                           "done\n", 7)

    def test_waits_are_cut_short(self):
        screen, line = pty.openpty()
        self.addCleanup(os.close, screen)
        self.addCleanup(os.close, line)
        for body, streams in (("getchar();", {"stdin": subprocess.PIPE}),
                              ("getch();", {"stdin": line}), ("sleep(1000);", {"stdout": line})):
            with self.subTest(body):
                process = self.start(body, **streams)
                self.assertEqual(process.wait(PATIENCE), 3)
                self.assertRegex(process.stderr.read(), f"p.c:3:.*{MESSAGE}")

    def test_output_that_nobody_reads(self):
        process = self.start('for (;;) puts("line");', stdout=subprocess.PIPE)
        self.assertEqual(process.wait(PATIENCE), 3)
        self.assertIn("time limit", process.stderr.read())

    def test_loading_counts(self):
        macros = "".join(f"#define M{i + 1} M{i} M{i}\n" for i in range(40))
        for source in (f"#define M0\n{macros}M40", "void f(int x) {" + "x++;" * 1000000 + "}"):
            self.assert_fails(self.run_c(source, "--max-time=0.01", "--check"), 3, "time limit")

    def test_the_prompt_and_the_debugger_go_on_afterwards(self):
        result = self.littlec(LIMIT, "-i", typed="for (;;) ;\n(6 * 7)\n")
        self.assertEqual((result.err.count(MESSAGE), "42" in result.out), (1, True))
        result = self.run_c(in_main("int a[] = {42}; for (;;) ;"), LIMIT, "--debug",
                            typed="continue\nprint a[0]\n")
        self.assertEqual((result.err.count(MESSAGE), "= 42" in result.out), (1, True))

    def test_bad_values(self):
        for value in ("0", "-1", "soon", "1e3", "nan", "2m", "1,5", ".", "9999999999"):
            self.assert_fails(self.run_c(in_main(""), f"--max-time={value}"), 2, "seconds")
