"""Where a program meets the host: descriptors, redirection, file names and clocks.

.ci/platforms also runs these on every other platform.
"""
import os
import subprocess
import unittest

from support import EMULATOR, LITTLEC, PATIENCE, Case, Result, in_main

WINDOWS = LITTLEC.endswith(".exe")
HEADERS = "".join(f"#include <{name}.h>\n" for name in (
    "dirent", "errno", "fcntl", "getopt", "sys/stat", "sys/time", "time", "unistd"))


def posix(body):
    return HEADERS + in_main(body)


class StandardInput(Case):
    def redirected(self, body, data, *flags):
        self.write("p.c", posix(body))
        with open(self.folder / self.write("in.txt", data), "rb") as file:
            return Result(subprocess.run([*EMULATOR, LITTLEC, *flags, "p.c"], stdin=file,
                                         cwd=self.folder, capture_output=True, timeout=PATIENCE))

    def test_a_file_can_be_read_twice_however_it_was_saved(self):
        body = ('int n, sum = 0; for (int pass = 0; pass < 2; pass++) { rewind(stdin);'
                'while (scanf("%d", &n) == 1) sum += n; } printf("%d", sum);')
        for encoding in ("ascii", "utf-8-sig", "utf-16"):
            with self.subTest(encoding):
                self.assert_prints(self.redirected(body, "3 4\r\n5\r\n".encode(encoding)), "24")

    def test_positions_count_what_the_program_has_taken(self):
        body = ('int n; scanf("%d", &n); print(ftell(stdin)); fseek(stdin, 2, SEEK_CUR);'
                'putchar(getchar()); fseek(stdin, -2, SEEK_END); putchar(getchar());'
                'print(lseek(0, 0, SEEK_END)); print(fseek(stdin, -1, SEEK_SET));')
        data = "12 abc" + "." * 20000 + "z\n"
        self.assert_prints(self.redirected(body, data), "2 bz20008 -1 ")
        self.assert_prints(self.run_c(posix(body), "--input=in.txt"), "2 bz20008 -1 ")

    def test_read_takes_all_that_it_asks_for_from_a_file(self):
        body = "static char all[50000]; print(read(0, all, 40000)); print(read(0, all, 40000));"
        self.assert_prints(self.redirected(body, "line\n" * 9000), "40000 5000 ")

    def test_a_pipe_cannot_seek_and_loses_nothing_by_trying(self):
        body = ("putchar(getchar()); rewind(stdin); print(ftell(stdin)); print(errno == ESPIPE);"
                "putchar(getchar()); print(isatty(0));")
        self.assert_prints(self.run_c(posix(body), typed="ab"), "a-1 1 b0 ")

    def test_reading_on_after_a_failed_freopen_is_stopped(self):
        result = self.run_c(posix('freopen("absent", "r", stdin); while (getchar() != 10) ;'))
        self.assert_fails(result, 3, "it should stop at EOF")


class Descriptors(Case):
    def test_the_hosts_descriptors_are_out_of_reach(self):
        self.write("in.txt", "the host has this open")
        body = ("char c; int reached = 0; for (int fd = -2; fd < 40; fd++) if (fd < 0 || fd > 2)"
                'reached += read(fd, &c, 1) >= 0 || write(fd, "x", 1) >= 0 || close(fd) == 0;'
                'print(reached); print(open("in.txt", O_RDONLY)); print(dup2(1, 2000000000));')
        self.assert_prints(self.run_c(posix(body), "--input=in.txt"), "0 3 -1 ")

    def test_closing_the_programs_standard_error_leaves_the_interpreters(self):
        self.assert_fails(self.run_c(posix("close(2); return 1 / errno;")), 1, "division by zero")

    def test_write_follows_freopen_and_files_are_flushed_at_the_end(self):
        body = ('close(0); freopen("out.txt", "w", stdout); printf("second"); '
                'write(1, "first ", 6);')
        self.assert_prints(self.run_c(posix(body)), "")
        self.assertEqual((self.folder / "out.txt").read_text(), "first second")

    def test_setvbuf_sends_standard_output_at_once(self):
        for mode, text in (("_IONBF", "dots"), ("_IOLBF", "line\\n")):
            body = (f'setvbuf(stdout, NULL, {mode}, 0); printf("{text}"); struct stat s;'
                    'stat("out.txt", &s); return s.st_size >= 4 ? 7 : 8;')
            with self.subTest(mode), open(self.folder / "out.txt", "wb") as out:
                self.assertEqual(self.run_c(posix(body), stdout=out).status, 7)
                self.assertIn(text[:4], (self.folder / "out.txt").read_text())

    def test_no_files_holds(self):
        self.write("kept", "")
        for call in ('open("kept", O_RDONLY)', 'creat("new", 0644)', 'unlink("kept")',
                     'access("kept", F_OK)', 'stat("kept", &(struct stat){0})', 'opendir(".")',
                     'mkdir("new", 0755)', 'rmdir("kept")', 'chmod("kept", 0)', "getcwd(0, 0)"):
            with self.subTest(call):
                self.assert_fails(self.run_c(posix(call + ";"), "--no-files"), 3, "--no-files")
                self.assertEqual(sorted(os.listdir(self.folder)), ["kept", "p.c"])
        self.assert_prints(self.run_c(posix('write(dup(1), "ok", 2);'), "--no-files"), "ok")

    def test_max_output_holds(self):
        for call in ('write(1, "abc", 3)', 'write(2, "abc", 3)', 'write(fd, "abc", 3)',
                     'dprintf(fd, "abc")', 'fputs("abc", f)', "ftruncate(fd, 1L << 40)"):
            with self.subTest(call):
                body = f'int fd = creat("out", 0644); FILE *f = fdopen(fd, "w"); for (;;) {call};'
                result = self.run_c(posix(body), "--max-output=100")
                self.assert_fails(result, 3, "--max-output")
                self.assertLessEqual(len(result.out) + (self.folder / "out").stat().st_size, 100)

    def test_mistakes_are_named(self):
        for body, text in (("char s[4]; read(0, s, 80);", "read: writing 5 bytes"),
                           ('write(1, "ab", 9);', "write: reading 9 bytes"),
                           ('readdir(opendir("absent"));', "check whether opendir failed"),
                           ('DIR *d = opendir("."); closedir(d); closedir(d);', "not an open DIR"),
                           ("FILE copy = *stdin;", "FILE"),
                           ("FILE own; fgetc(&own);", "not to an open file"),
                           ('printf("%3$d", 1, 2);', "the argument for '%3$d' is missing")):
            with self.subTest(body):
                self.assert_fails(self.run_c(posix(body), typed="lengthy line\n"), 1, text)

    def test_slips_are_warned_of_and_the_run_goes_on(self):
        for body, text in (('open("new", O_WRONLY | O_CREAT);', "needs a third argument"),
                           ('char s[16]; sprintf(s, "%d", s);', "use %p"),
                           ("asctime(&(struct tm){.tm_mon = 12});", "out of range")):
            with self.subTest(body):
                result = self.run_c(posix(body + 'puts("on");'))
                self.assert_fails(result, 0, "warning: ", text)
                self.assertEqual(result.out, "on\n")


class Names(Case):
    def test_posix_names_give_way_to_the_programs_own(self):
        own = """
            typedef char off_t; int pid_t = 1, clockid_t = 2, optind = 3, O_RDONLY = 4;
            enum { STDIN_FILENO = 5, CLOCK_MONOTONIC, ENOTTY, R_OK };
            struct timeval { char c[9]; }; struct FILE { char c[10]; }; double write = 11.5;
        """
        headers = "".join(f"#include <{name}.h>\n" for name in (
            "errno", "stdio", "sys/types", "time", "unistd"))
        rest = """
            main() {
                printf("%d %d %d %d %d ", (int)sizeof(off_t), pid_t, clockid_t, optind, O_RDONLY);
                printf("%d %d %d %d ", STDIN_FILENO, CLOCK_MONOTONIC, ENOTTY, R_OK);
                printf("%d %d ", (int)sizeof(struct timeval), (int)sizeof(struct FILE));
                fprintf(stdout, "%g %d %s %d", write, read(), open(1.5), close);
            }
            read() { return 12; }
            char *open(double x) { return "13"; }
            int close = 14;
        """
        for source in (headers + own + rest, own + "\n" + headers + rest):
            self.assert_prints(self.run_c(source), "1 1 2 3 4 5 6 7 8 9 10 11.5 12 13 14")

    def test_file_names_are_utf8(self):
        self.write("клас/año.h", '#define NAME "葉.txt"\n')
        self.write("клас/πρώτο.c",
                   '#include "año.h"\nmain() { fclose(fopen(NAME, "w")); print(1); }')
        self.write("клас/πρώτο.out", "1")
        self.assert_prints(self.littlec("--test", "клас"),
                           "ok    клас/πρώτο.c\n1 passed, 0 failed\n")
        self.assertTrue((self.folder / "葉.txt").exists())

    def test_getcwd_names_the_working_folder(self):
        result = self.run_c(posix("char s[2]; print(getcwd(s, 1) == NULL); puts(getcwd(NULL, 0));"))
        self.assertRegex(result.out, rf"^1 .*{self.folder.name}\n$")

    def test_the_variables_of_getopt_give_way_to_the_program_s_own(self):
        result = self.run_c("""#include <unistd.h>
            double optind = 2.5;
            int optopt(void) { return 7; }
            int main(void) { char optarg = 'x';
                printf("%g %d %c %d", optind, optopt(), optarg, opterr); }""")
        self.assertEqual((result.out, result.err), ("2.5 7 x 1", ""))

    def test_getopt_complains_as_glibc_does(self):
        self.write("p.c", HEADERS + 'main(int n, char **v) { while (getopt(n, v, "a:") != -1) ; }')
        self.assertEqual(self.littlec("p.c", "-x", "-a").err,
                         "p.c: invalid option -- 'x'\np.c: option requires an argument -- 'a'\n")


class Clocks(Case):
    def test_an_unwatched_sleep_puts_the_clocks_forward(self):
        body = "time_t start = time(NULL); sleep(86400); print((time(NULL) - start) / 3600);"
        self.assert_prints(self.run_c(posix(body)), "24 ")

    @unittest.skipIf(WINDOWS, "Windows takes its time zone from its settings")
    def test_the_local_time_zone(self):
        body = """
            char text[80];
            struct tm dates[] = {{0, 0, 12, 1, 0, 124}, {0, 0, 12, 1, 6, 124, .tm_isdst = -1},
                                 {0, 0, 12, 1, 6, 124}, {0, 30, 2, 10, 2, 124, .tm_isdst = -1}};
            for (struct tm *each = dates; each < dates + 4; each++) {
                time_t moment = mktime(each);
                strftime(text, sizeof text, "%s %R %z %Z", localtime(&moment));
                printf("%s %ld %s\\n", text, each->tm_gmtoff, each->tm_zone);
            }"""
        result = self.run_c(posix(body), env={**os.environ, "TZ": "EST5EDT,M3.2.0,M11.1.0"})
        self.assert_prints(result, "1704128400 12:00 -0500 EST -18000 EST\n"
                                   "1719849600 12:00 -0400 EDT -14400 EDT\n"
                                   "1719853200 13:00 -0400 EDT -14400 EDT\n"
                                   "1710055800 03:30 -0400 EDT -14400 EDT\n")


@unittest.skipUnless(WINDOWS and EMULATOR, "needs Wine, which makes a console of a terminal")
class WindowsConsole(Case):
    def test_the_code_page_is_restored(self):
        self.write("p.c", "main() { return 7; }")
        self.write("shell.c", """
            #include <process.h>
            #include <windows.h>
            int main(int argc, char **argv) {
                if (!SetConsoleOutputCP(850) || _spawnl(_P_WAIT, argv[1], "l", "p.c", NULL) != 7)
                    return 2;
                return GetConsoleOutputCP() != 850;
            }""")
        subprocess.run(["x86_64-w64-mingw32-gcc", "shell.c", "-o", "shell.exe"], cwd=self.folder,
                       check=True)
        screen, line = os.openpty()
        self.addCleanup(os.close, screen)
        self.addCleanup(os.close, line)
        done = subprocess.run([*EMULATOR, "shell.exe", "Z:" + LITTLEC], cwd=self.folder, stdin=line,
                              stdout=line, stderr=line, timeout=PATIENCE)
        self.assertEqual(done.returncode, 0)
