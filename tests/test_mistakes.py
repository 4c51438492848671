"""Mistakes that show only at run time: each is provoked, and must be named at its line."""
from support import Case, in_main

# These show the checks of the run, so the prescan's advice on the same mistakes is turned off.
NO_ADVICE = [f"-Wno-{name}" for name in ("format", "return-local-addr", "return-type",
                                         "sizeof-pointer-memaccess", "unused-result")]
RECORD = "struct s { char name[4]; int n, *p; };"
ERRORS = [
    # (the body of main, what the message says, what comes before main)
    ("int z = 0; return 1 / z;", "division by zero"),
    ("unsigned long z = 0; return 1 % z;", "division by zero"),
    ("int n = 1; n /= n - 1;", "division by zero"),
    ("div(1, 0);", "division by zero"),
    ("int a[3]; a[3] = 1;", "index 3 is past the end of 'a', an array of 3 int"),
    ("int a[3], i = -1; a[i] = 1;", "index -1 is before the start of 'a'"),
    ("g[4000000000u] = 1;", "index 4000000000 is past the end of 'g'", "int g[2];"),
    ("int a[3], *p = a; p[3] = 1;", "index 3 is past the end of 'a'"),
    ("int a[3], b[3], *p = a; p[1L << 30] = 1;", "far past the end of 'a'"),
    ("char a[3], b[3], *p = a + (1L << 32); *p = 1;", "far past the end of 'a'"),
    ("char a[3], *p = a; p -= 1L << 40; return *p;", "far before the start of 'a'"),
    ("int x = 1, *p = &x; return p[1];", "past the end of 'x'"),
    ("char c[3] = {0}; return *(int *)c;", "reading 4 bytes at offset 0 goes past the end of 'c'"),
    ("int *p = malloc(8); p[2] = 1;", "index 2 is past the end of a heap block of 8 bytes"),
    ("struct s *p = malloc(sizeof p); p->p = 0;", "past the end of a heap block", RECORD),
    ("struct s v, *p = malloc(4); v = *p;", "reading 16 bytes", RECORD),
    ("int m[2][3]; m[0][3] = 1;", "index 3 is past the end of 'm[0]'"),
    ("int m[2][3]; m[2][0] = 1;", "index 2 is past the end of 'm'"),
    ("int n = 2, m[n][n]; m[0][2] = 1;", "index 2 is past the end of 'm[0]', an array of 2 int"),
    ("int n = -1; int a[n];", "cannot be negative"),
    ("struct s v; v.name[4] = 1;", "index 4 is past the end of 'v.name'", RECORD),
    ('struct s v; strcpy(v.name, "four");', "strcpy: writing 5 bytes", RECORD),
    ('return "ab"[3];', "index 3 is past the end"),
    ("int *p = NULL; return *p;", "null pointer: 'p' is NULL"),
    ("struct s *p = NULL; p->n = 1;", "null pointer: 'p' is NULL", RECORD),
    ("struct s v = {0}; return v.p[2];", "null pointer: 'v.p' is NULL", RECORD),
    ("int (*f)(void) = NULL; f();", "null pointer"),
    ("puts(NULL);", "puts: null pointer"),
    ("fclose(NULL);", "check whether fopen failed"),
    ("int *p; *p = 1;", "uninitialised pointer: 'p'"),
    ("struct s *p = malloc(sizeof *p); *p->p = 1;", "uninitialised pointer: 'p->p'", RECORD),
    ('char *p; strcpy(p, "a");', "uninitialised pointer: 'p'"),
    ('char *p; scanf("%s", p);', "uninitialised pointer: 'p'"),
    ("int *p; free(p);", "uninitialised pointer: 'p'"),
    ("int *p = (int *)123456789; return *p;", "not the address of any object"),
    ("int n; ((void (*)(void))&n)();", "not to a function"),
    ("return *(char *)main;", "a function, which holds no data"),
    ("((void (*)(void))f)();", "given 0 arguments", "int f(int n) { return n; }"),
    ("int *p = malloc(4); free(p); *p = 1;", "use after free"),
    ("int *p = malloc(4), *q = realloc(p, 8); *p = 1;", "use after realloc"),
    ("int *p = malloc(4); *p = (free(p), 1);", "use after free"),
    ("FILE *f = tmpfile(); fclose(f); fgetc(f);", "fgetc: use after fclose"),
    ("FILE *f = tmpfile(); fclose(f); fclose(f);", "fclose: use after fclose"),
    ("return *f(1);", "use after return: 'n'", "int *f(int n) { return &n; }"),
    ("int *p; { int x = 1; p = &x; } return *p;", "use after end of scope: 'x'"),
    ("int *p = 0; for (;;) { int x = 1; if (p) return *p; p = &x; }", "use after end of scope"),
    ("int *p; { p = (int[]){1}; } return *p;", "use after end of scope"),
    ("int *p; { int x; p = &x; goto out; } out: *p = 1;", "use after end of scope"),
    ("char *p = malloc(4); free(p); free(p);", "double free"),
    ("char *p = malloc(4); free(p); realloc(p, 8);", "double free"),
    ("int a[2]; free(a);", "invalid free: this points to 'a'"),
    ("char *p = malloc(4); free(p + 1);", "invalid free: this points 1 bytes from the start"),
    ('free("text");', "invalid free"),
    ('char *s = "ab"; *s = 0;', "writing to a string literal"),
    ('strtok("a b", " ");', "strtok: writing to a string literal"),
    ("*(int *)&g = 2;", "which is const", "const int g = 1;"),
    ("char s[2] = \"ab\"; return strlen(s);", "strlen: unterminated string"),
    ("char s[2] = \"ab\"; printf(\"%s\", s);", "printf: unterminated string"),
    ('char s[2] = "ab"; return strcmp(s, "abc");', "strcmp: unterminated string"),
    ('char w[2][2] = {"ab", "c"}; puts(w[0]);', "puts: unterminated string"),
    ('struct s v = {"four"}; printf("%s", v.name);', "the end of an array of 4 char", RECORD),
    ("char s[4]; memset(s, 0, 5);", "memset: writing 5 bytes"),
    ("char s[4], t[8] = {0}; memcpy(s, t, 8);", "memcpy: writing 8 bytes"),
    ('char s[4] = "ab"; strcat(s, "cd");', "strcat: writing 5 bytes"),
    ('char s[4]; sprintf(s, "%d", 1234);', "sprintf: writing 5 bytes"),
    ("char s[4]; gets(s);", "gets: writing"),
    ("char s[4]; fgets(s, 80, stdin);", "fgets: writing"),
    ('char s[4]; scanf("%s", s);', "scanf: writing"),
    ("int a[2] = {0}; qsort(a, 3, sizeof *a, 0);", "qsort: writing 12 bytes"),
    ('printf("%d %d", 1);', "the argument for '%d' is missing"),
    ('printf("%d", 1.5);', "'%d' needs an integer, but the argument has type 'double'"),
    ('printf("%.1f", 1);', "'%.1f' needs a floating number"),
    ('printf("%s", \'a\');', "'%s' needs a string"),
    ('printf("%c", "a");', "'%c' needs an integer"),
    ('scanf("%d");', "the argument for '%d' is missing"),
    ('double d; scanf("%f", &d);', "'%f' needs 'float *', but the argument has type 'double *'"),
    ('char c; scanf("%d", &c);', "'%d' needs 'int *'"),
    ("f(1);", "va_arg reads past the last argument",
     "int f(int n, ...) { return __builtin_va_arg(__va_start(), int); }"),
    ("f(1, 2);", "va_arg asks for 'double'",
     "int f(int n, ...) { return __builtin_va_arg(__va_start(), double); }"),
    ("input();", "input: there is no number to read: the input has 'l' next"),
    ('system("ls");', "refused"),
    ("abort();", "aborted"),
]
WARNINGS = [
    # (the body of main, what the message says, what it prints, what comes before main)
    ('int n; printf("%d", n);', "'n' is uninitialised", "0"),
    ('int n; n++; printf("%d", n);', "'n' is uninitialised", "1"),
    ('int n, *p = &n; printf("%d", *p);', "'*p' is uninitialised", "0"),
    ('double a[2]; a[0] = 1; printf("%g", a[0] + a[1]);', "'a[1]' is uninitialised", "1"),
    ('char *p = malloc(2); printf("%d", p[1]);', "'p[1]' is uninitialised", "0"),
    ('int *p = calloc(1, 4); p = realloc(p, 8); printf("%d", p[0] + p[1]);', "'p[1]'", "0"),
    ('struct s a, b; a.p = 0; b = a; printf("%d", b.n);', "'b.n' is uninitialised", "0", RECORD),
    ('char s[4]; s[0] = \'a\'; printf("%s", s);', "byte 1 of 's'", "a"),
    ('for (int i = 0; i < 2; i++) { int n; if (i) printf("%d", n); n = 5; }', "'n'", "0"),
    ('int n = 2147483647; printf("%d", n + 1);', "signed overflow", "-2147483648"),
    ('int n = 2147483647; n++; printf("%d", n);', "signed overflow", "-2147483648"),
    ('int n = -2147483647 - 1; printf("%d", -n);', "signed overflow", "-2147483648"),
    ('int n = -2147483647 - 1; printf("%d", n / -1);', "signed overflow", "-2147483648"),
    ('long n = 1L << 62; printf("%ld", n * 4);', "does not fit in long", "0"),
    ('long n = 1L << 62; printf("%d", n + n < 0);', "does not fit in long", "1"),
    ('int n = 3; printf("%d", (n << 31) + (1 << 31 > 0));', "3 << 31 does not fit", "-2147483648"),
    ('long n = -3; printf("%ld", n << 62);', "does not fit in long", "4611686018427387904"),
    ('printf("%d", abs(-2147483647 - 1));', "abs: signed overflow", "-2147483648"),
    ('int n = 33; printf("%d", 1 << n);', "shift out of range", "2"),
    ('int n = -1; printf("%lu", 1ul >> n);', "shift out of range", "0"),
    ('printf("%d", f());', "returned no value", "0", "int f(void) { }"),
    ('printf("%d", f());', "returned no value", "0", "int f(void) { return; }"),
    ('char s[] = "abcd"; memcpy(s + 1, s, 2); printf("%s", s);', "overlap", "aabd"),
    ('char s[] = "abc"; strcpy(s, s + 1); printf("%s", s);', "overlap", "bc"),
    ('printf("%d", 5000000000);', "its value does not fit", "705032704"),
    ('int *p; printf("%p", p);', "'p' is uninitialised", "(nil)"),
    ('printf("100%y");', "not a conversion", "100%y"),
]


class Mistakes(Case):
    def test_errors_stop_the_run_after_the_output_so_far(self):
        for body, text, *before in ERRORS:
            with self.subTest(body):
                result = self.run_c(in_main('printf("so far"); ' + body, *before), *NO_ADVICE,
                                    typed="lengthy line\n")
                self.assertEqual([m[:2] for m in result.messages()], [(3, "error")], result.err)
                self.assertIn(text, result.messages()[0][2])
                self.assertEqual((result.out, result.status), ("so far", 1))

    def test_warnings_come_once_and_the_run_goes_on(self):
        for body, text, out, *before in WARNINGS:
            with self.subTest(body):
                source = in_main(f"for (int k = 0; k < 2; k++) {{ {body} }}", *before)
                result = self.run_c(source, *NO_ADVICE)
                self.assertEqual([m[:2] for m in result.messages()], [(3, "warning")], result.err)
                self.assertIn(text, result.messages()[0][2])
                self.assertEqual((result.out, result.status), (out * 2, 0))
                self.assert_prints(self.run_c(source, "-w"), out * 2)
                strict = self.run_c(source, "-Werror")
                self.assert_fails(strict, 1, "error: ", text)
                self.assertEqual(strict.out, "")

    def test_a_message_has_the_line_the_object_and_the_calls(self):
        result = self.run_c("int data[10];\nint get(int a[], int k)\n{\n    return a[k];\n}\n"
                            "int main() { return get(data, 10); }\n")
        self.assertEqual(result.err, """\
p.c:4:12: error: index 10 is past the end of 'data', an array of 10 int
    4 |     return a[k];
      |            ^~~~
  with k = 10, a = &data[0]
p.c:1:5: note: the array is declared here
  in get(a, k = 10), called from main at p.c:6
""")

    def test_a_slip_in_a_define_is_traced_to_its_macro(self):
        result = self.run_c("#define N 10;\nint a[N];\nint main() { }")
        self.assert_fails(result, 1, "note: the ';' comes from the macro 'N'")

    def test_a_freed_block_is_known_long_after_its_memory_is_reused(self):
        result = self.run_c("int main() {\nint *old = malloc(4);\nfree(old);\n"
                            "for (int i = 0; i < 100000; i++) free(malloc(4));\n"
                            "int *fresh = malloc(4);\n*fresh = 1;\nreturn *old; }")
        self.assert_fails(result, 1, "p.c:7:8: error: use after free",
                          "p.c:2:18: note: the block was allocated", "p.c:3:5: note: it was freed")

    def test_a_deep_call_stack_is_shortened(self):
        result = self.run_c("int f(int n) { return n ? f(n - 1) : 1 / n; }\nint main() { f(500); }")
        self.assert_fails(result, 1, "in f(n = 0), called from f at p.c:1", "493 more calls",
                          "in f(n = 500), called from main at p.c:2")
        self.assertLess(len(result.err.splitlines()), 15)

    def test_a_failed_assertion_shows_its_text(self):
        result = self.run_c("#include <assert.h>\nint main() {\nassert(1 > 2); }")
        self.assert_fails(result, 1, "p.c:3:1: error: assertion failed: 1 > 2")

    def test_leaks_are_listed_only_when_asked_for(self):
        source = 'int main() {\nmalloc(3);\nfree(malloc(9));\nstrdup("abc"); return 4; }'
        self.assert_prints(self.run_c(source), "", 4)
        result = self.run_c(source, "--leaks")
        self.assertEqual((result.status, [(m[0], m[2][:20]) for m in result.messages()]),
                         (4, [(2, "memory leak: 3 bytes"), (4, "memory leak: 4 bytes")]))

    def test_addresses_repeat_from_run_to_run(self):
        source = in_main('int n; printf("%p %p", (void *)&n, malloc(1));')
        self.assertRegex(self.run_c(source).out, "^0x[0-9a-f]+ 0x[0-9a-f]+$")
        self.assertEqual(self.run_c(source).out, self.run_c(source, "--trace").out)
