"""The walkthrough page as a file. browser/test_walkthrough.py drives it."""
import os
import re
import resource
import signal
import subprocess

from page_recording import MESSAGE, recording_in, sentences, states
from support import LITTLEC, PATIENCE, ROOT, SAMPLES, Case

PROGRAMS = ROOT / "tests" / "page" / "programs"
ENDLESS = "int n; main() { int a[20]; for (;;) { a[n % 20] = n; n = (n * 7 + 1) % 1000; } }"


class Page(Case):
    def page(self):
        return (self.folder / "p.html").read_text()

    def steps(self):
        return recording_in(self.page())["steps"]

    def sentences(self):
        return sentences(recording_in(self.page()))

    def assert_says(self, *wanted):
        for sentence in wanted:
            self.assertIn(sentence, [said[:len(sentence)] for said in self.sentences()])

    def test_the_program_runs_and_each_step_has_a_sentence(self):
        self.assert_prints(self.littlec("--html", "p.html", SAMPLES / "factorial.c"), "3! is 6\n")
        self.assert_says("n < 2 is 1 < 2, which is true, so the statement under it runs.",
                         "factorial returns 6 to line 12.", 'printf writes "3! is 6\\n".',
                         "The program has ended with status 0.")

    def test_each_return_has_one_frame_fewer(self):
        self.littlec("--html=p.html", PROGRAMS / "recursion.c")
        depths = [len(calls) for (calls, _), said
                  in zip(states(recording_in(self.page())), self.sentences())
                  if said.startswith("fact returns")]
        self.assertEqual(depths, list(range(9, 1, -1)))

    def test_a_call_takes_only_what_it_does_not_give_back(self):
        self.run_c('#include <stdio.h>\nint main() { int n; scanf("%d", &n); getchar();'
                   'scanf("%d", &n); ungetc(\'y\', stdin); getchar(); getchar(); }',
                   "--html=p.html", typed="19\r\nx")
        self.assertEqual([said.removesuffix(" from the input.") for said in self.sentences()[3:9]],
                         ['scanf takes "19" from the input, and sets n to 19.',
                          'getchar takes "\\n"', "scanf gives 0.",
                          "ungetc gives 121.", 'getchar takes "y"', 'getchar takes "x"'])

    def test_a_test_shows_its_values(self):
        cases = {"a[i] > a[i + 1]": "7 > 3", "!p": "!&a[0]", "i + 1 < 2 * 3": "1 < 6",
                 "i && a[0]": "0 && a[0]", "(i < 1) && !(c == 'x')": "(0 < 1) && !('b' == 'x')",
                 "(i + 2) * 2 > f(i)": "4 > 1", "e == ON": "OFF == ON",
                 "p != NULL": "&a[0] != NULL", "(c = 'z') != 0": "'z' != 0", "*p = 5": "5"}
        self.run_c("#include <stddef.h>\nint f(int n) { return n < 1; }\n"
                   "int main() { enum { OFF, ON } e = OFF; int a[] = {7, 3}, i = 0, *p = a;"
                   "char c = 'b';" + "".join(f"if ({test}) {{}}\n" for test in cases) + "}",
                   "--html=p.html")
        self.assert_says(*(f"{test} is {values}, which" for test, values in cases.items()))

    def test_a_char_pointer_points_to_a_character(self):
        self.littlec("--html=p.html", PROGRAMS / "strings.c")
        self.assert_says('w is made, pointing to "hello, world"[7].',
                         "buf[0] becomes 'd'. Meanwhile s now points to buf[1].")

    def test_a_conversion_that_decides_a_test_is_shown(self):
        self.littlec("--html=p.html", PROGRAMS / "conversions.c")
        self.assert_says("f == 0.1 is 0.10000000149011612 == 0.1, which is false, so the statement "
                         "under it is skipped. To compare it, f is converted from float to double.",
                         "-1 < u is 4294967295 < 1, which is false",
                         "d == 0.3 is 0.30000000000000004 == 0.3, which is false, so the else "
                         "runs.",
                         "c >= 97 is 98 >= 97, which is true, so the statement under it runs. "
                         "The code of 'b' is 98.")

    def test_a_caption_names_what_was_done(self):
        self.run_c("""#include <stdio.h>
            #include <stdlib.h>
            #include <string.h>
            void swap(int *a, int *b) { int t = *a; *a = *b; *b = t; }
            int main() { char buf[50] = "hello"; int big[100] = {7}, a = 1, b = 2, k = 0, c;
                unsigned char bytes[] = "hi"; swap(&a, &b); big[k++] = big[b--]; strcat(buf, "!");
                free(NULL); c = getchar(); if (c == 'x') {} else if (bytes[0] == 'h') {}
                switch (a) { case 1:; } switch (b) { case 1: default:; } char *s = strdup("cat"); }
            """, "--html=p.html", typed="q")
        self.assert_says(
            'buf is made, holding "hello".', "big is made, holding {7, 0, 0, 0,",
            "bytes is made, holding {'h', 'i', '\\0'}.", "a in main becomes 2.",
            "big[0] becomes 0. Meanwhile k becomes 1, and b becomes 0.",
            'strcat sets buf to "hello!".', "free is given NULL, and does nothing.",
            "c becomes 113 'q'.",
            "c == 'x' is 'q' == 'x', which is false, so the else if is tried.",
            "a is 2, and no case has that value, so the switch is skipped.",
            "b is 0, and no case has that value, so the switch goes to default.",
            "s is made, pointing to heap#1[0].")

    def test_what_is_done_to_a_file_is_told(self):
        self.run_c("""#include <stdio.h>
            int main() { int n = 0; FILE *f = fopen("d", "w+"); fputs("12 3", f); rewind(f);
                fscanf(f, "%d", &n); fseek(f, 0, SEEK_END); fwrite(&n, 4, 1, f); fflush(f); getc(f);
                fclose(f); freopen("d", "a", stdout); puts("x"); }""", "--html=p.html")
        self.assertEqual(self.sentences()[3:-2], [
            "fopen opens d for reading and writing.", "f is made, with the value <d>.",
            'fputs writes "12 3" to d.', "rewind moves to byte 0 of d.",
            'fscanf takes "12" from d, and sets n to 12.', "fseek moves to byte 4 of d.",
            "fwrite writes 4 bytes to d.", "fflush gives 0.", "getc meets the end of d.",
            "fclose closes d.", "freopen opens d for appending.", 'puts writes "x\\n" to d.'])
        self.assertEqual((self.folder / "d").read_bytes(), b"12 3\x0c\0\0\0x\n")

    def test_the_page_and_the_trace_name_members_and_blocks_alike(self):
        result = self.run_c(
            "#include <stdlib.h>\nunion { int whole, same; float real; char bytes[4];"
            "struct { short low, high; }; } c, row[2];\n"
            "int main() { c.real = 2.5f; c.same = 1; c.bytes[1] = 65; row[1].high = 2;"
            "float *f = &c.real; int *p = malloc(4); free(p); p = malloc(4); }",
            "--html=p.html", "--trace=vars")
        self.assertEqual(re.findall(r"\| +(.*)", result.err),
                         ["c.real = 2.5", "c.same = 1", "c.bytes[1] = 65 'A'", "row[1].high = 2",
                          "f = &c.real", "p = &heap#1", "p = &heap#2"])
        self.assert_says("c.real becomes 2.5.", "c.same becomes 1.", "p now points to heap#2.")

    def test_every_dialect_has_a_page(self):
        for dialect, name in (("crenshaw", "crenshaw/calculator.txt"), ("cminus", "c-minus/gcd.cm"),
                              ("minicpp", "mini-cpp/1_tour.cpp")):
            path = SAMPLES / name
            self.littlec("--html=p.html", f"--dialect={dialect}", path,
                         typed=path.with_suffix(".in").read_text())
            self.assertEqual(self.sentences()[-1], "The program has ended with status 0.")

    def test_ctrl_c_leaves_a_page(self):
        for start, wait in (("", "for (;;) n++;"), ("", "getchar();"),
                            ("signal(SIGINT, SIG_DFL);", "for (;;) n++;")):
            self.write("p.c", '#include <signal.h>\n#include <stdio.h>\n'
                       f'int main() {{ long n = 0; {start} puts("go"); fflush(stdout); {wait} }}')
            with self.subTest(start + wait), subprocess.Popen(
                    [LITTLEC, "--html=p.html", "p.c"], cwd=self.folder, stdin=subprocess.PIPE,
                    stdout=subprocess.PIPE) as process:
                process.stdout.readline()
                process.send_signal(signal.SIGINT)
                self.assertEqual(process.wait(PATIENCE), -signal.SIGINT)
                self.assertEqual(self.sentences()[-1], "The program was stopped with Ctrl-C.")
            (self.folder / "p.html").unlink()

    def test_it_needs_nothing_else(self):
        self.run_c("main() { }", "--html=p.html")
        self.assertEqual(re.findall(r'(?:src|href)="([^"]*)"', self.page()), ["data:,"])

    def test_the_programs_text_stays_text(self):
        self.run_c(b'main() { puts("</script><!-- \xff <b>"); }', "--html=p.html")
        self.assertEqual(self.page().count("</script>"), 2)
        self.assertNotIn("<!--", self.page())

    def test_an_error_is_the_last_step(self):
        for source, text in (("main() { 1 / 0; }", "division by zero"), ("main() { x; }", "'x'")):
            self.assert_fails(self.run_c(source, "--html=p.html"), 1, text)
            self.assertIn(text, self.steps()[-1][MESSAGE])
            self.assertIn(text, self.sentences()[-1])

    def test_a_long_run_stops_recording_and_stays_small(self):
        self.assertEqual(self.run_c(ENDLESS, "--html=p.html", "--max-steps=50000").status, 3)
        self.assertIn("Recording stopped here, after 10000 steps", self.sentences()[-2])
        self.assertLess((self.folder / "p.html").stat().st_size, 5 * 10**6)
        self.run_c(ENDLESS, "--html=p.html", "--html-steps=30", "--max-steps=500")
        self.assertEqual(len(self.steps()), 32)

    def test_the_run_after_the_recording_is_step_for_step_a_plain_run(self):
        source = """int twice(int n) { if (n < 0) return 0; return 2 * n; }
            main() { for (int i = 0;; i++) { switch (i % 3) { case 1: while (0); default: goto on; }
                                             on: if (i % 2) print(twice(i)); else print(i); } }"""
        for steps in range(900, 915):
            with self.subTest(steps):
                plain = self.run_c(source, f"--max-steps={steps}")
                paged = self.run_c(source, f"--max-steps={steps}", "--html=p.html",
                                   "--html-steps=9")
                self.assertEqual((paged.out, paged.messages()), (plain.out, plain.messages()))

    def test_heavy_steps_stay_small_too(self):
        source = f"main() {{ for (;;) {{ int a[100] = {{0}}; a[0] = {'1 + ' * 200}1; }} }}"
        self.run_c(source, "--html=p.html", "--max-steps=20000")
        self.assertLess((self.folder / "p.html").stat().st_size, 5 * 10**6)

    def test_it_never_overwrites_the_source(self):
        source = '#include "own.h"\nmain() { }'
        self.write("own.h", "int n;")
        (self.folder / "link").symlink_to("p.c")
        for name in ("p.c", "./p.c", "link", "own.h"):
            self.assert_fails(self.run_c(source, "--html", name), 2,
                              "not a page" if name == "own.h" else "program's own files")
            self.assertEqual((self.folder / "p.c").read_text(), source)
            self.assertEqual((self.folder / "own.h").read_text(), "int n;")

    def test_it_replaces_only_a_page_or_an_empty_file(self):
        for name, text in (("a.c", "int n;"), ("own.html", "<!DOCTYPE html><title>Mine</title>"),
                           ("data", "\0")):
            self.write(name, text)
            self.assert_fails(self.run_c("main() { }", "--html", name), 2, "not a page")
            self.assertEqual((self.folder / name).read_text(), text)
        self.write("p.html", "")
        for word in ("first", "second"):
            self.assert_prints(self.run_c(f"main() {{ int {word} = 0; return {word}; }}",
                                          "--html=p.html"), "")
            self.assertIn(f"int {word}", self.page())

    def test_it_never_leaves_half_a_page(self):
        self.run_c("main() { return 0; }", "--html=p.html")
        old = self.page()
        result = self.run_c("main() { }", "--html=p.html", preexec_fn=lambda: resource.setrlimit(
            resource.RLIMIT_FSIZE, (5000, 5000)))
        self.assert_fails(result, 2, "cannot write 'p.html'")
        self.assertEqual((self.page(), sorted(os.listdir(self.folder))),
                         (old, ["p.c", "p.html"]))

    def test_a_page_that_cannot_be_written_is_refused_before_the_run(self):
        result = self.run_c("main() { print(1); }", "--html=absent/p.html")
        self.assertEqual((result.out, result.status), ("", 2))
