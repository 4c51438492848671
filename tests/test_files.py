"""Files as people save them, and the command line."""
import codecs

from support import Case

PROGRAM = ('#include <stdio.h>\n#define TWO \\\n 2\n// comment\nint main(void)\n{\n'
           '    puts("año");\n    return 1 / (TWO - 2);\n}\n')
FORMS = {
    "LF": PROGRAM.encode(),
    "CRLF": PROGRAM.replace("\n", "\r\n").encode(),
    "CR": PROGRAM.replace("\n", "\r").encode(),
    "UTF-8 mark": codecs.BOM_UTF8 + PROGRAM.encode(),
    "UTF-16LE": codecs.BOM_UTF16_LE + PROGRAM.replace("\n", "\r\n").encode("utf-16-le"),
    "UTF-16BE": codecs.BOM_UTF16_BE + PROGRAM.encode("utf-16-be"),
    "UTF-16 with no mark": PROGRAM.encode("utf-16-le"),
    "UTF-32": PROGRAM.encode("utf-32"),
    "Ctrl-Z": PROGRAM.encode() + b"\x1a",
    "no last newline": PROGRAM.rstrip().encode(),
    "no-break spaces": PROGRAM.replace(" ", "\u00a0").encode(),
    "Latin-1 no-break spaces": PROGRAM.encode().replace(b"    ", b"\xa0" * 4),
    "any bytes in a comment": PROGRAM.encode().replace(b"comment", b"\xff\x00\x01\x02\x1a\x93'"),
}


class SavedFiles(Case):
    def test_every_form_gives_the_same_result_and_line(self):
        for form, text in FORMS.items():
            with self.subTest(form):
                result = self.run_c(text)
                self.assertEqual((result.out, result.status), ("año\n", 1), result.err)
                self.assertTrue(result.err.startswith("p.c:8:14: error: division by zero"))

    def test_a_script_line_is_skipped_in_every_dialect(self):
        for dialect in ("c", "littlec"):
            result = self.run_c("#!/usr/bin/env littlec\nmain() { x; }", "--dialect", dialect)
            self.assertEqual([line for line, _, _ in result.messages()], [2])

    def test_input_with_crlf_reads_as_lf(self):
        source = "main() { int c; while ((c = getchar()) != -1) print(c); }"
        self.assert_prints(self.run_c(source, typed="a\r\nb\r\n"), "97 10 98 10 ")
        for encoding in ("utf-8-sig", "utf-16"):
            self.assert_prints(self.run_c(source, typed="a\r\n".encode(encoding)), "97 10 ")

    def test_other_bytes_in_strings_pass_through_with_one_warning(self):
        result = self.run_c(b'main() { puts("a\xf1o"); puts("\xe9"); }')
        self.assertEqual((result.raw, result.status), (b"a\xf1o\n\xe9\n", 0))
        self.assertEqual(len(result.messages()), 1)
        self.assertIn("save the file as UTF-8", result.err)

    def test_curly_quotes_saved_as_windows_1252_are_named(self):
        self.assert_fails(self.run_c(b"main() { puts(\x93hi\x94); }"), 1, "U+201C")

    def test_a_file_that_is_no_program_names_the_cause(self):
        for text, cause in ((b"", "empty"), (b" /* only */\n", "empty"),
                            (b"\x7fELF\x02\x01\x01\x00\x00", "binary"),
                            (b"int n;", "no 'main'"), (b"int Main() { }", "did you mean"),
                            (b"main() { if (1) {", "cut off"), (b"int n", "cut off"),
                            (b"main() { /* open", "comment is never closed"),
                            (b'main() { puts("open', "end of the file"),
                            ("main() {}".encode("utf-16")[:-1], "cut off")):
            with self.subTest(text):
                result = self.run_c(text)
                self.assert_fails(result, 1, cause)
                self.assertEqual(result.err.count(": error: "), 1, result.err)

    def test_a_file_that_cannot_be_read(self):
        self.assert_fails(self.littlec("absent.c"), 2, "absent.c", "No such file")
        self.assert_fails(self.littlec("."), 2, "folder")

    def test_control_characters_never_reach_the_terminal(self):
        result = self.run_c('main() { "\x1b[2J" + 1.5; }')
        self.assert_fails(result, 1, '"?[2J"')
        self.assertNotIn("\x1b", result.err)


class CommandLine(Case):
    def test_help_and_version(self):
        self.assertIn("--max-steps", self.littlec("--help").out)
        self.assertRegex(self.littlec("--version").out, r"^littlec \d+\.\d+\.\d+\n$")

    def test_words_after_the_file_go_to_the_program(self):
        self.write("p.c", "int main(int n, char **v) { while (*v) print(*v++); return n; }")
        self.assert_prints(self.littlec("p.c", "--help", "a b"), "p.c --help a b ", 3)

    def test_a_dash_is_standard_input(self):
        self.assert_prints(self.littlec("-", typed="main() { print(getchar()); }"), "-1 ")
        self.assert_fails(self.littlec("-", typed="main() { x; }"), 1, "<stdin>:1:10")

    def test_check_does_not_run(self):
        self.assert_prints(self.run_c("main() { print(1 / 0); }", "--check"), "")
        self.assert_fails(self.run_c("main() { x; }", "--check"), 1, "not a variable")

    def test_a_wrong_command_line(self):
        self.write("p.c", "main() { }")
        for words in ([], ["--nonsense", "p.c"], ["--dialect=pascal", "p.c"], ["--dialect"],
                      ["--check=yes", "p.c"], ["--max-steps=-1", "p.c"], ["--max-memory=1X", "p.c"],
                      ["--trace=all", "p.c"], ["--trace", "--lines=5-2", "p.c"],
                      ["--lines=1-2", "p.c"], ["--debug", "--check", "p.c"], ["--debug", "-"],
                      ["--input=absent", "p.c"], ["--test=absent"], ["--expect=absent", "p.c"]):
            with self.subTest(words):
                self.assert_fails(self.littlec(*words), 2, "littlec: error: ")

    def test_include_folders_and_definitions(self):
        self.write("lib/near.h", '#include "far.h"\nint bad = NEAR;\n')
        self.write("lib/far.h", "#define FAR 3\n")
        source = "#include <near.h>\nmain() { print(FAR + A + B); }"
        self.assert_prints(self.run_c(source, "-Ilib", "-DA", "-D", "B=10", "-DNEAR=1"), "14 ")
        self.assert_fails(self.run_c(source, "-I", "lib", "-DA", "-DB"), 1,
                          "lib/near.h:2:11: error")

    def test_input_names_the_programs_input(self):
        self.write("in.txt", "41\n")
        self.assert_prints(self.run_c("main() { print(getnum()); }", "--input", "in.txt",
                                      typed="7\n"), "41 ")

    def test_the_program_has_its_own_standard_error_and_can_redirect_its_output(self):
        result = self.run_c('#include <stdio.h>\nmain() { fputs("e", stderr); cerr << 1; '
                            'freopen("o.txt", "w", stdout); puts("kept"); }')
        self.assertEqual((result.out, result.err), ("", "e1"))
        self.assertEqual((self.folder / "o.txt").read_text(), "kept\n")


class OwnSource(Case):
    OPENING = ('#include <errno.h>\n#include <fcntl.h>\n#include <stdio.h>\n#include "own.h"\n'
               "int main(int argc, char **argv) { ")

    def attempt(self, call):
        files = {"src/p.c": self.OPENING + f"print({call}); print(errno == EACCES); }}\n",
                 "src/own.h": "/* a header */\n", "src/more.c": "int more;\n", "notes.txt": "x"}
        for name, text in files.items():
            self.write(name, text)
        result = self.littlec("src")
        self.assertEqual({name: (self.folder / name).read_text() for name in files}, files)
        return result

    def test_a_run_cannot_change_it(self):
        (self.folder / "link").symlink_to("src/p.c")
        for call in ['!fopen("src/p.c", "w")', '!fopen("./src/../src/own.h", "a")',
                     '!fopen("src/more.c", "r+")', '!fopen("link", "w")',
                     '!freopen("src/p.c", "w", stdin)', 'creat("src/p.c", 0600) < 0',
                     'open("src/p.c", O_RDONLY | O_TRUNC) < 0', 'remove("src/p.c") < 0',
                     'unlink("src/own.h") < 0', 'rename("src/p.c", "q.c") < 0',
                     'rename("notes.txt", "src/p.c") < 0', 'rename(argv[0], "other") < 0']:
            with self.subTest(call):
                result = self.attempt(call)
                self.assertEqual((result.out, result.status), ("1 1 ", 0))
                self.assertRegex(result.err, r"^src/p.c:5:\d+: warning: .* program's own source")

    def test_a_run_can_read_it_and_write_beside_it(self):
        self.assert_prints(self.attempt('fopen("src/p.c", "r") && fopen("src/new.c", "w")'), "1 0 ")
