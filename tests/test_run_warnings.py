"""The named warnings of a run, and the values and notes under a message. Model-written programs."""
import re

from support import Case, in_main

HEADERS = ("#include <ctype.h>\n#include <stddef.h>\n#include <stdint.h>\n"
           "#include <string.h>\n#line 1\n")
MARKS = "struct s { int a[3], b[3]; char name[4]; int id; } v = {{1, 2, 3}, {4, 5, 6}}; "
CLEAR = MARKS + "void clear(int *p, int n) { for (int i = 0; i < n; i++) p[i] = 0; }"
TABLE = "struct t { char s[4]; int n, *p; } g[2]; "
NUMBER = 'int n; char c, s[9]; scanf("%d", &n); '
BOTH = 'FILE *f = tmpfile(); fputs("abc", f); '
ADVICE = {"file-mode", "leftover-newline", "sign-compare"}

PROVOKED = {
    # name: [(the body of main, what it prints, what comes before main)]
    "member-bounds": [
        ('clear(v.a, 4); printf("%d", v.b[0]);', "0", CLEAR),
        ('struct s *h = calloc(2, sizeof *h); clear(h[1].b, 4);', "", CLEAR),
        ('for (int *p = v.a; p <= v.a + 3; p++) printf("%d", *p);', "1234", MARKS),
        ('int *p = &v.a[0]; printf("%d", p[3]);', "4", MARKS),
        ('int *p = &(v.a[0]); printf("%d", p[3]);', "4", MARKS),
        ('printf("%d", *(v.b - 1));', "3", MARKS),
        ('char *p = v.name; strcpy(p, "four");', "", MARKS),
        ('struct { struct s e[1], f; } w = {0}; struct s *p = w.e; p++; p->id = 1;', "", MARKS),
        ("struct { int m[2][2], n; } w; int *p = w.m[1]; p[2] = 1;", ""),
    ],
    "unrelated-pointers": [
        ('char a[] = "b", b[] = "a", *p = a, *q = b; printf("%d", p < q);', "1"),
        ("int a[2], b[2]; return (a - b) * 0;", ""),
    ],
    "sign-compare": [
        ('int n = atoi("-5"); unsigned most = 9; printf("%d", n > most);', "1"),
        ('int n = atoi("-1"); printf("%d", strlen("a") > n);', "0"),
    ],
    "float-range": [
        ('double d = 1e12; int n = d; printf("%d", n);', "-2147483648"),
        ('float x = 256; printf("%d", (unsigned char)x);', "0"),
        ("double d = -1; unsigned long n; n = d;", ""),
        ("double z = 0; f(z / z);", "", "void f(int n) { }"),
        ("long n = f(1e19);", "", "long f(double d) { return d; }"),
        ("int n = 2000000000; n *= 1.5;", ""),
    ],
    "ctype-range": [
        ('printf("%d", isdigit(1000));', "0"),
        ('char c = -23; printf("%d", toupper(c));', "233"),
    ],
    "write-to-const": [
        ('const int n = 1; *(int *)&n = 2; printf("%d", *&n);', "2"),
        ('const char s[] = "ab"; strcpy((char *)s, "c"); printf("%s", s);', "c"),
        ("f(1);", "", "void f(const int n) { *(int *)&n = 2; }"),
    ],
    "unset-bytes": [
        ('struct t x; x.n = 1; g[0] = x; printf("%d", strcmp(g[0].s, "a") == 0);', "0", TABLE),
        ('struct t x; x.s[0] = 0; memcpy(g, &x, sizeof x); printf("%d", g->n);', "0", TABLE),
        ("struct t x; x.n = 1; g[1] = x; free(g[1].p);", "", TABLE),
        ('char a[4]; a[0] = 1; printf("%d", memcmp(a, "\\1", 2));', "0"),
        ("char a[4]; a[0] = 1; memchr(a, 2, 4);", ""),
    ],
    "format-overlap": [('char s[9] = "a"; sprintf(s, "%s!", s); printf("%s", s);', "a!")],
    "file-mode": [
        ('printf("%d", fgetc(fopen("f", "w")));', "-1"),
        ('fclose(fopen("f", "w")); printf("%d", fputs("a", fopen("f", "r")));', "-1"),
    ],
    "missing-seek": [
        (BOTH + "fgetc(f);", ""),
        (BOTH + "rewind(f); fgetc(f); fputc('x', f);", ""),
    ],
    "leftover-newline": [
        (NUMBER + 'scanf("%c", &c); printf("%d", c);', "10"),
        (NUMBER + 'c = getchar(); printf("%d", c);', "10"),
        (NUMBER + 'c = toupper(getchar()); printf("%d", c);', "10"),
        (NUMBER + 'do { c = getchar(); puts("?"); } while (c != \'y\');', "?\n?\n"),
        (NUMBER + 'fgets(s, sizeof s, stdin); s[strcspn(s, "\\n")] = 0; printf("%s", s);', ""),
        (NUMBER + '*s = 0; scanf("%8[^\\n]", s); printf("%s", s);', ""),
        ('char c; do { scanf("%c", &c); putchar(c); } while (c != \'y\');', "5\ny"),
    ],
}

NEAR_MISSES = [
    (NUMBER + 'if (scanf("%c", &c) == EOF) return 1; n = c;',),
    ("clear(v.a, 3); clear(v.b, 3); clear(&v.id, 1);", CLEAR),
    ("int *p = v.a, *q = v.b; while (p < &v.a[3]) *q++ = *p++; p = v.b; *p = p[2];", MARKS),
    ("int *p = v.a, *end = &p[3], *also = &*(p + 3); return end[-1] - also[-1];", MARKS),
    ("struct { int m[2][2], n; } w; int *p = w.m[0]; for (int i = 0; i < 4; i++) p[i] = i;",),
    ("int m[2][2], *p = m[0]; for (int i = 0; i < 4; i++) *p++ = i;",),
    ("char *p = v.name; return ((struct s *)(p - offsetof(struct s, name)))->id;", MARKS),
    ("struct { char s[2]; int n; } w = {0}; char *p = (char *)&w; return p[5];",),
    ("struct { int n; char s[1]; } *h = malloc(20); char *p = h->s; p[9] = 1;",),
    ("struct { int n; char s[]; } *h = malloc(20); char *p = h->s; p[9] = 1;",),
    ("union { char s[2]; long n; } u = {.n = 0}; char *p = u.s; return p[5];",),
    ("int a[2], b[2], *p = a; return p == b || a + 2 < p || (uintptr_t)a > (uintptr_t)b + 99;",),
    ("char *p = malloc(4), *q = realloc(p, 8); return (q - p) * 0;",),
    ("double a = 2147483647.9, b = -0.9; int n = a; unsigned u = b; _Bool t = a; long l = -a;",),
    ("char c = -23; return isalpha((unsigned char)c) + isalpha(EOF) + !toupper(255);",),
    ("for (int i = 0; i < 2; i++) { const struct s w = v; const int n = i, *p = &n; f(w, *p); }",
     MARKS + "void f(const struct s w, const int n) { const int *p = &n; }"),
    ("struct t x; x.n = 0; g[0] = x; g[0].p = 0; return g[0].n + g[1].s[0] + !!g[0].p;", TABLE),
    ("struct { char c; int n; } a, b; a.c = b.c = a.n = b.n = 1; memcmp(&a, &b, sizeof a);",),
    ('char a[4]; a[0] = 1; memchr(a, 1, 4); memcmp(a, "abc", 4);',),
    ('char s[9] = "a"; sprintf(s + strlen(s), "%d%s", s[0], "b");',),
    (BOTH + "rewind(f); fgetc(f); fseek(f, 0, SEEK_CUR); fputc(1, f); fflush(f); fgetc(f);",),
    (BOTH + "rewind(f); while (fgetc(f) != EOF) { } fputc(1, f);",),
    ("int c = ' '; size_t n = -1; return c - '0' < 10u || n < c || n != (long)-1;",),
    (NUMBER + "do c = getchar(); while (c != 'y' && c != 'n');",),
    (NUMBER + 'do { fgets(s, 9, stdin); s[strcspn(s, "\\n")] = 0; } while (!*s);',),
    (NUMBER + 'scanf(" %c", &c); return c - \'y\';',),
    (NUMBER + 'getchar(); fgets(s, 9, stdin); return *s - \'y\';',),
    (NUMBER + 'scanf("%c", &c); fgets(s, 9, stdin); return *s - \'y\';',),
    (NUMBER + 'fgets(s, sizeof s, stdin); fgets(s, sizeof s, stdin); return *s - \'y\';',),
    (NUMBER + 'do scanf("%c", &c); while (c != \'\\n\');',),
    (NUMBER + 'n = getchar(); while (n != EOF) n = getchar();',),
    (NUMBER + "if ((n = getchar()) != '\\n') ungetc(n, stdin);",),
    (NUMBER + 'scanf("%c", &c); (void)c;',),
    (NUMBER + 'do fgets(s, 9, stdin); while (strlen(s) <= 1);',),
    (NUMBER + 'do fgets(s, 9, stdin); while (strcmp(s, "\\n") == 0);',),
    (NUMBER + 'while (fgets(s, 9, stdin)) n += strlen(s);',),
    (NUMBER + 'for (; fgets(s, 9, stdin);) n += strlen(s);',),
    ('int n; char c; scanf("%d%c", &n, &c); return c - 10;',),
    ('int n; char c; scanf("%d%*c", &n); scanf("%c", &c); return c - \'y\';',),
]

VALUES = [
    # (the body of main, the line of values, what comes before main)
    ("int total = 4321, k = 1, a[2] = {0}; return total / a[k];", "total = 4321, k = 1, a[k] = 0"),
    ("int a = 1, b = 0;\nif (a + 1)\nreturn a /\nb;", "a = 1, b = 0"),
    ("int n = 1, r; r = n / (n - 1);", "n = 1, (n - 1) = 0"),
    ("int a[1] = {0}, *p = a; *p = 1 / ((a[0]));", "p = &a[0], a[0] = 0"),
    ("int i = 0, a[2] = {0}; return 1 / a[i++];", "i = 1"),
    ("int i = 2; return i / f(i);", "i = 2", "int f(int n) { putchar('x'); return 0; }"),
    ("int a[2], *p = a, i = 2; p[i] = 1;", "i = 2, p = &a[0]"),
    ("struct n { struct n *next; int v; } a = {0}, *p = &a; return p->next->v;", "p->next = NULL"),
    ('char s[3] = "ab", t[2]; strcpy(t, s);', 's = "ab"'),
    ("int n = 2, m[n][n], *p = &n; m[1][1] = 0; return *p / m[n - 1][1];",
     "p = &n, *p = 2, n = 2, m[n - 1][1] = 0"),
    ("struct { int a : 3, b : 3; } w = {-1, 0}; w.a /= w.b;", "w.a = -1, w.b = 0"),
    ("double x = 0.5; char c = 'a'; int n = 2147483647; x = x + (n + c);",
     "x = 0.5, n = 2147483647, c = 97 'a', (n + c) = -2147483552"),
]

NOTES = [
    # (the body of main, what a note says)
    ("struct s *p = malloc(sizeof p); p->id = 0;", "'sizeof p' is the size of a pointer"),
    ("struct s *p = malloc(2 * sizeof(struct s *)); p[1].id = 0;", "is the size of a pointer"),
    ('char *s = "a long text", *p = malloc(sizeof s + 1); strcpy(p, s);', "the size of a pointer"),
    ('char *p = malloc(strlen("ab")); strcpy(p, "ab");', "no room for the '\\0'"),
    ('int n = strlen("ab"); char *p = malloc(n); p[n] = 0;', "no room for the '\\0'"),
    ('char *s = "ab", *p = malloc(strlen(s + 1)); strcpy(p, s);', "write strlen(s) + 1"),
    ('int n; scanf("%d", &n); return n;', 'it stopped at the input "five 5"'),
    ('int a[2]; sscanf("1", "%d %d", a, a + 1); return a[1];', "the input had ended"),
]
NO_NOTES = [
    "int **p = malloc(2 * sizeof(int *)); p[2] = 0;",
    'char *p = malloc(strlen("ab") + 1); strcpy(p, "abc");',
    'int n, m; scanf("%d", &n); return m;',
]


class RunWarnings(Case):
    def run_main(self, body, before="", *flags, typed="5\nyes\n"):
        return self.run_c(HEADERS + in_main(body, before), *flags, typed=typed)

    def test_each_is_named_at_its_line_and_the_run_goes_on(self):
        for name, cases in PROVOKED.items():
            for body, out, *before in cases:
                with self.subTest(body):
                    result = self.run_main(body, *before)
                    self.assertEqual([(*m[:2], m[2].split()[-1]) for m in result.messages()],
                                     [(3, "warning", f"[-W{name}]")], result.err)
                    self.assertEqual((result.out, result.status), (out, 0))
                    self.assert_prints(self.run_main(body, "".join(before), f"-Wno-{name}"), out)

    def test_only_undefined_behaviour_stops_under_werror_alone(self):
        for name, ((body, _, *before), *_) in PROVOKED.items():
            with self.subTest(name):
                self.assertEqual([self.run_main(body, "".join(before), *flags).status
                                  for flags in (["-Werror"], ["-Wall", "-Werror"])],
                                 [int(name not in ADVICE), 1])

    def test_near_misses_stay_quiet(self):
        for body, *before in NEAR_MISSES:
            with self.subTest(body):
                self.assert_prints(self.run_main(body, *before), "")

    def test_the_values_follow_the_excerpt(self):
        for body, values, *before in VALUES:
            for flags in [], ["--literal"]:
                with self.subTest(body, flags=flags):
                    result = self.run_main(body, "".join(before), *flags)
                    self.assertEqual(result.err.splitlines()[3], "  with " + values)
                    self.assertEqual(result.out, "x" if before else "")

    def test_a_note_gives_the_cause(self):
        for body, text in NOTES:
            with self.subTest(body):
                self.assertRegex(self.run_main(body, MARKS, typed="five 5\n").err,
                                 r":3:\d+: note: .*" + re.escape(text))
        for body in NO_NOTES:
            with self.subTest(body):
                self.assertEqual(self.run_main(body, typed="five\n").err.count("note: "), 1)

    def test_a_small_address_is_not_called_null(self):
        for use in "p->id", "p->b[1]", "p[1].id", "(*p).id":
            with self.subTest(use):
                self.assert_fails(self.run_main(f"struct s *p = (void *)5; return {use};", MARKS),
                                  1, "invalid pointer", "holds 0x5,")
                self.assert_fails(self.run_main(f"struct s *p = 0; return {use};", MARKS),
                                  1, "null pointer")

    def test_a_member_of_a_null_pointer_is_called_null_in_the_library(self):
        for use in 'strcpy(p->name, "a");', 'scanf("%d", &p->id);':
            with self.subTest(use):
                self.assert_fails(self.run_main("struct s *p = NULL; " + use, MARKS),
                                  1, "null pointer: 'p' is NULL", "with p = NULL")

    def test_a_newline_is_left_over_after_spaces_too(self):
        body = NUMBER + "fgets(s, 9, stdin); puts(s);"
        self.assertIn("[-Wleftover-newline]", self.run_main(body, typed="5  \nyes\n").err)
        self.assertEqual(self.run_main(body, typed="5 yes\n").err, "")

    def test_a_comparison_that_fails_only_by_the_newline_of_fgets(self):
        for test, count in [('strcmp(s, "yes")', 1), ('strcmp("yes", s)', 1),
                            ('strcmp(s, "no")', 0),
                            ('strcmp(s, "yes") && strcmp(s, "yes\\n")', 0),
                            ('(s[3] = 0, strcmp(s, "yes"))', 0)]:
            with self.subTest(test):
                result = self.run_main(f"char s[9]; fgets(s, 9, stdin); if ({test}) return 0;",
                                       typed="yes\n")
                self.assertEqual((result.err.count("[-Wkept-newline]"), result.status), (count, 0))

    def test_a_scanf_that_is_stuck_shows_its_input(self):
        result = self.run_main('int n; while (scanf("%d", &n) != EOF) { }', typed="1 x y\n")
        self.assert_fails(result, 3, 'the input "x y"', "== 1")

    def test_a_lone_percent_sign_is_quoted_alone(self):
        self.assertIn("printf: '%' is not",
                      self.run_main('printf("%d%\\n", 5);', "", "-Wno-format").err)

    def test_leaks_include_files_as_advice(self):
        body = 'fclose(tmpfile()); fputs("", stderr);\ntmpfile();'
        self.assert_prints(self.run_main(body), "")
        self.assert_prints(self.run_main(body, "", "--leaks", "-w"), "")
        result = self.run_main(body, "", "--leaks", "-Werror")
        self.assertEqual((result.status, result.messages()), (0, [
            (4, "warning", "1 file opened here and never closed; use fclose [-Wunclosed-file]")]))
        self.assertEqual(self.run_main(body, "", "--leaks", "-Wall", "-Werror").status, 1)
