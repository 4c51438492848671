"""The walkthrough page as a file. browser/test_walkthrough.py drives it."""
import json
import os
import re
import resource

from support import SAMPLES, Case

ENDLESS = "int n; main() { int a[20]; for (;;) { a[n % 20] = n; n = (n * 7 + 1) % 1000; } }"


class Page(Case):
    def page(self):
        return (self.folder / "p.html").read_text()

    def steps(self):
        data = re.search(r'type="application/json">(.*?)</script>', self.page(), re.S).group(1)
        return json.loads(data)["steps"]

    def sentences(self):
        return [step[7].replace("\n", "") for step in self.steps()]

    def test_the_program_runs_and_each_step_has_a_sentence(self):
        self.assert_prints(self.littlec("--html", "p.html", SAMPLES / "factorial.c"), "3! is 6\n")
        for sentence in ("n < 2 is true, so exec_if() runs the statement under it.",
                         "factorial returns 6, and the cursor goes back to line 12.",
                         'printf writes "3! is 6\\n".', "The program has ended with status 0."):
            self.assertIn(sentence, self.sentences())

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
            self.assertIn(text, self.steps()[-1][10])

    def test_a_long_run_stops_recording_and_stays_small(self):
        self.assertEqual(self.run_c(ENDLESS, "--html=p.html", "--max-steps=50000").status, 3)
        self.assertIn("Recording stopped here, after 10000 steps", self.sentences()[-2])
        self.assertLess((self.folder / "p.html").stat().st_size, 5 * 10**6)
        self.run_c(ENDLESS, "--html=p.html", "--html-steps=30", "--max-steps=500")
        self.assertEqual(len(self.steps()), 32)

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
