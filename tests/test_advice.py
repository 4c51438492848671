"""Advice on legal C. Each kind is provoked, and each near miss stays quiet. All model-written."""
import re

from support import ROOT, SAMPLES, Case, in_main

HEADERS = "".join(f"#include <{name}.h>\n"
                  for name in "assert ctype math stdbool stdio stdlib string time".split())
PARAMETERS = "int x, int y, unsigned u, double d, char c, char *s, int *p, FILE *f"

# name: (mistakes, near misses). Each is the body of a function with PARAMETERS, and anything before
# a $ goes above that function. A mistake of several lines is on the one that ends with //.
KINDS = {
    "parentheses": (
        ["if (x = 5) puts(s);", "if (x = y) puts(s);", "while (x = 0) g();", "if (p = NULL) g();",
         "while (x = getchar() != EOF) g();", "if (1 < x < 10) g();", "if (x == y == 3) g();",
         "if (x & 1 == 0) g();", "g(1 << x + 1);", "for (; x = 3; x++) g();",
         "do g(); while (c = 'y');", "double mean = d + d / 2;",
         "double a = d; d = (-d + sqrt(d)) / 2 * a;", "if (c == 'y' || c == 'Y' && x) g();",
         "if (x && c == 'y' || c == 'Y') g();", "g(x & y + 2);", "g('0' + x & 1);"],
        ["g(x << y + 1 - x);",
         "g(x & y - 1);", "g(x + 7 & ~7);", "g(x & x + 1);", "g(x & ~x + 1);", "g(x & (y + '0'));",
         "if (x % 4 == 0 && x % 100 != 0 || x % 400 == 0) g();", "g(x == 1 || (x == 2 && y));",
         "g(y > 9 && x == 1 || x == 2 && y < 9);",
         "double mean = (d + d) / 2, end = d + d / 2;", "double a = d; d = sqrt(3) / 2 * a;",
         "if ((x = y)) g();", "while ((x = getchar()) != EOF) g();", "while (*s++ = *p++) g();",
         "if (p = malloc(4)) g();", "while (x = x - 1) g();", "if ((x < y) < 1) g();",
         "if ((x & 1) == 0) g();", "if (x > 0 & y > 0) g();", "g(1 << (x + 1));",
         "if (x < y == d < 1) g();", "if (x && y || u) g();"]),
    "digit-value": (
        ["if (c >= '0' && c <= '9') x += c;", "if (isdigit(s[y])) x = x * s[y];",
         "while ('0' <= *s && '9' >= *s) { x = x + *s; s++; }", "c = getchar(); x = x * 10 + c;",
         "if (c == ' ') g(); else if (isdigit((unsigned char)c)) { y++; x += c; }"],
        ["if (isdigit(c)) x += c - '0';", "if (isdigit(c)) { x = x * 10 + c; x -= 48; }",
         "if (isdigit(c)) { c &= 15; x += c; }", "if (isdigit(c)) g(); else x += c;",
         "if (isdigit(c)) putchar(c + 1);", "if (c >= '0') x += c;", "x = x * 10 + y;",
         "if (c <= '0' && c <= '9') x += c;", "c = getchar(); x = x * 31 + c;"]),
    "maybe-uninitialized": (
        ["int n; if (x) n++; g(n);", "double sum; while (g()) sum = sum + d; g(sum);",
         "int n; while (g()) g(++n); n = 0;", "for (int i; i < x; i += 2) g();"],
        ["int n; if (x) n = 0; if (x) n++; g(n);", "static int n; g(n++);",
         "int n; for (; x < 9; x++) if (x > y) n++; else n = 0; g(n);",
         'int n; scanf("%d", &n); g(++n);',
         "int n; goto b; a: g(n++); exit(0); b: n = 0; goto a;"]),
    "logical-not-parentheses": (
        ["if (!x & 4) g();", "if (!x == 5) g();", "if (!x > y) g();", "if (!x % 2) g();"],
        ["if (!x == !y) g();", "if ((!x) == y) g();", "if (!(x == 5)) g();", "g(!!x == y);"]),
    "constant-logical-operand": (
        ["if (x == 1 || 2) g();", "if (c == 'y' || 'Y') g();", "if (x != 1 && 2) g();",
         "if (x == (1 || 2)) g();", "enum { A, B, C }; $ if (x == B || C) g();",
         "switch (x) { case 1 || 2: g(); }"],
        ["#define DEBUG 1\n$ if (x == 1 || DEBUG) g();", 'assert(x > 0 && "positive");',
         "if (x == 1 || y) g();", "g(1 || 0);"]),
    "tautological-compare": (
        ["if (x != 1 || x != 2) g();", "if (x < 0 && x > 100) g();", "if (x == x) g();",
         "if (x == 1 && x == 2) g();", "if (x >= 1 || x <= 10) g();",
         "while ((c != 'y') || (c != 'n')) c = g();", "if (toupper(c) == 'y') g();",
         "if (x % 6 == 6) g();", "if (s[x] != 'a' || s[x] != 'e' || s[x] != 'i') g();",
         "struct { int n; } v = {x}; y = v.n < 0 && v.n > 120;", "if (*s != 1 || *s != 2) g();",
         "if (y && x % 3 == 0 && x % 3 == 1) g();", "if (x < y && x > y) g();",
         "if (p[x] == p[x]) g();", "if ((x & 4) == 1) g();"],
        ["if (*s++ != 1 || *s++ != 2) g();", "if (g() == g() || g() < 0 && g() > 1) g();",
         "if (x % 2 == 0 || x % 2 == 1) g();", "if (y - x == x || (x & 6) == 4) g();",
         "#define W 9\n#define H 9\n$ g(x * W > x * H);",
         "if (p[x] != 1 || p[y] != 2) g();", "g(y ? x < 0 : x < 9 && x > 1);",
         "if (toupper(c) == 'Y' || x % 6 == 5) g();",
         "if (x < 0 || x > 100) g();", "if (d != d) g();", "if (x != 1 || y != 2) g();",
         "if (d > 0 && d < 1) g();", "if (y + x < 0 && x > 1) g();", "g(x < 1 + y && x > 5);"]),
    "type-limits": (
        ["for (; u >= 0; u--) g();", "if (u < 0) g();", "if (c == 200) g();",
         "if (strlen(s) - 1 < 0) g();", "for (unsigned char b = 0; b <= 255; b++) g();",
         "for (c = 0; c < 128; c++) g();", "if ((x < y) == 2) g();"],
        ["if (u > 0) g();", "if (x >= 0) g();", "if (u == -1) g();", "if (c >= 0 && c <= 127) g();",
         "if (x <= 2147483647) g();", "enum e { A } e = x; if (e < 0) g();"]),
    "sign-compare": (
        ["int best = -1; if (strlen(s) > best) g();", "if (-1 < u) g();",
         "enum { A = -1 < sizeof(int) }; $"],
        ["for (int i = 0; i < strlen(s); i++) g();", "int n = -1; if (n < (int)u) g();",
         "int n = -1; if (y) n = x; if (n < u) g();"]),
    "string-compare": (
        ['if (s == "yes") g();', 'char a[] = "a", b[] = "a"; if (a != b) g();',
         "if (strcmp(s, s + 1) == 1) g();", "char names[2][9]; $ if (names[x] == s) g();",
         'if (strcmp(s, "a")) g(); else if (strcmp(s, "b")) g();'],
        ['if (strcmp(s, "a")) g();', 'if (strcmp(s, "a")) puts("not the same");',
         'if (strcmp(s, "a")) puts("Type the same word twice");',
         'if (!strcmp(s, "a")) puts("equal"); else if (!strcmp(s, "b")) g();',
         'if (strcmp(s, "yes") == 0) g();', "char a[2]; if (s == a) g();", "if (s == NULL) g();"]),
    "array-compare": (["int a[2], b[2]; g(a == b);"], ["int a[2]; g(p == a);"]),
    "pointer-compare": (["if (s == '\\0') g();"], ["if (*s == '\\0') g();"]),
    "float-equal": (
        ["if (d + 0.2 == 0.3) g();", "float v = 0.1; if (v == 0.1) g();",
         "double v = 0.1 + 0.2; if (v == 0.3) g();",
         "for (d = 0;\nd != 1.0; //\nd += 0.1) g();"],
        ["if (d == 0) g();", "if (d == -99.9) g();", "if (d * 2 == 0.5) g();"]),
    "address": (
        ["if (g) puts(s);", "if (!g) puts(s);", "if (x && g) puts(s);", "char a[2]; if (a) g();",
         "if (g == 0) puts(s);"],
        ["if (g()) puts(s);", "int (*h)() = g; if (h) h();", "char a[2] = {0}; assert(a);"]),
    "char-eof": (
        ["while ((c = getchar()) != EOF) g(c);", "char k = fgetc(f); //\nif (k == EOF) g();",
         "while ((s[x] = getchar()) != EOF) x++;"],
        ["while ((x = getchar()) != EOF) g(x);", "c = getchar(); if (c == 'y') g();"]),
    "empty-body": (
        ["if (x > 5); //\n{ g(); }", "for (x = 0; x < 5; x++); //\n{ g(x); }",
         "while (g()); //\n    puts(s);", "if (x) g(); else; puts(s);",
         "for (x = 0; x < y; x++); //\ng(x);"],
        ["for (x = 0; s[x]; x++);\ng(x);", "for (x = 0; x < 999; x++);\ng(y);",
         "for (x = 0; x < 999; x++);\nfor (x = 0; x < 9; x++) g();",
         "for (x = 2; x < y / x; x++);\ng(x);",
         "while (getchar() != 10);\nputs(s);", "if (x)\n    ;\ng();",
         "#define LOG(a)\n$ if (x) LOG(1);\ng();", "while (g())\n    ;\n{ puts(s); }"]),
    "misleading-indentation": (
        ["if (x)\n    g();\n    puts(s); //", "while (g())\n\tg();\n\tputs(s); //",
         "if (x) g(); puts(s); //\ng();", "if (x)\n  g();\nelse\n  g();\n  puts(s); //",
         "for (x = 0; x < y; x++) g(); g(x); //\ng();"],
        ['while (g()) printf("*"); printf("\\n");', "for (x = 0; x < y; x++) d += x; g(d);",
         "if (x)\n    g();\nputs(s);", "if (x)\ng();\nputs(s);",
         "switch (x) {\ncase 1:\n  if (y)\n    g();\n    break;\ncase 2: g(); }",
         "int h(int n) {\n  if (n)\n    n++;\n    return n;\n} $",
         "if (x)\n    g();\n#if 1\n    puts(s);\n#endif"]),
    "dangling-else": (
        ["if (x)\n    if (y)\n        g();\nelse //\n    puts(s);"],
        ["if (x)\n    if (y)\n        g();\n    else\n        puts(s);",
         "if (x) {\n    if (y)\n        g();\n}\nelse\n    puts(s);"]),
    "loop-analysis": (
        ["while (x < 5) { y += x; }", "for (int j = 0; j < y; x++) g();",
         'scanf("%d", &x); while (x > 0) printf("%d", x);', "while (s[x] != 0) putchar(s[x]);",
         "for (x = 9; x > 0; x++) g();", "for (x = 0; x < y; x--) g();", "do y++; while (x);",
         "for (x = 0; x < 3; x++)\n    for (x = 0; x < 2; x++) g(); //",
         "while (x) { switch (y) { case 1: break; } }"],
        ["while (x < 5) x++;", "while (1) g();", "while (x) if (g()) break;", "while (*p) g();",
         "int on; $ while (on) g();", 'while (x) scanf("%d", &x);', "while (x) exit(1);",
         "p = &x; while (x) --*p;", "for (u = 9; u < 10; u--) g();", "while (g()) y++;",
         "volatile int v = 1; while (v) y++;", "while (*s) fgets(s, 9, f);",
         "for (x = 0; x < 9; x--) x += 2;", "while (x < 3) { p = &x; g(p); }",
         "volatile int *v = p; while (!*v) y++;"]),
    "feof-loop": (
        ['while (!feof(f)) { fscanf(f, "%d", p); g(); }',
         "while (!feof(f)) { x = fgetc(f); putchar(x); }", "while (!feof(f)) putchar(fgetc(f));",
         "while (feof(f) == 0 && x < 9) { fgets(s, 9, f); puts(s); }",
         'while (!feof(f)) { fscanf(f, "%d", &p[x++]); }',
         'for (x = 0; !feof(f); x++) fscanf(f, "%d", p + x);',
         'fscanf(f, "%d", &y); while (!feof(f)) { fscanf(f, "%d", p); g(); }',
         "while (!feof(f)) { x = fgetc(f); if (x == 'a') y++; putchar(x); }"],
        ["while (!feof(f)) { u = fread(s, 1, 9, f); fwrite(s, 1, u, stdout); }",
         "while (!feof(f)) { x = fgetc(f); if (isalpha(x)) y++; }",
         "while (!feof(f) && x != 10) x = fgetc(f);", "while (!feof(f)) u += fread(s, 1, 9, f);",
         "while (!feof(f)) fwrite(s, 1, fread(s, 1, 9, f), stdout);",
         "while (!feof(f)) fgets(s, 9, f);", "while (!feof(f) && fgets(s, 9, f)) puts(s);",
         "fgets(s, 9, f); while (!feof(f)) { puts(s); fgets(s, 9, f); x++; }",
         'fscanf(f, "%d", p); while (!feof(f)) { x++; fscanf(f, "%d", p + x); }',
         "x = fgetc(f); while (!feof(f)) { putchar(x); x = fgetc(f); }",
         'while (!feof(f)) { if (fscanf(f, "%d", p) == 1) g(); }',
         "while (!feof(f)) { x = fgetc(f); if (x != EOF) putchar(x); }"]),
    "unused-value": (
        ["x == 5;", "*p++;", "g;", "x + 1;", "for (x == 0; x < 3; x++) g();", "if (x, y) g();",
         "for (; x < 3, y < 3; x++, y++) g();", "g(p[1, 2]);", "for (; x < 9; x + 2) x++;"],
        ["(void)x;", "(*p)++;", "x && g();", "x ? g() : 0;", "while (g(), x--) g();",
         "g(({ x; }));", "for (x; x < 3; x++) g();", "assert(x);", "g((x++, x));"]),
    "unused-result": (
        ["toupper(c);", "realloc(p, 8);", "int twice(int n) { return 2 * n; } $ twice(x);"],
        ["g(toupper(c));", "(void)toupper(c);", "int set(int *n) { return *n = 1; } $ set(p);"]),
    "self-assign": (["int n = 1; n = n; g(n);"],
                    ["int n = 1; n = -n; g(n);", "for (x = x; x > 0; x--) g();",
                     "if (x < y) x = y; else { x = x; } g(x);"]),
    "reversed-assignment": (
        ["int n = 1; n =+ x; g(n);", "y=+x;", "for (; x < 9; x++) y=-x;"],
        ["int n; n = +x; n =-1; n=- 1; n=+1; n=-x; g(n);", "for (; x < 9; x++) y=-y;",
         "for (; x < 9; x++) { y=-x; g(y); }", "for (; x < 9; x++) if (g()) y=-x;"]),
    "lost-swap": (
        ["x = y; y = x;", "p[x] = p[x + 1]; p[x + 1] = p[x];", "int t = x; x = y; y = x; g(t);"],
        ["int t = x; x = y; y = t;", "x = d; d = x;", "if (u) x = y;\ny = x;",
         "x = p[x]; p[x] = x;",
         "x = y; on: y = x; if (g()) goto on;"]),
    "zero-product": (
        ["int n = 0; while (x--) n *= x; g(n);", "double v; v = 0; v = v * d; g(v);"],
        ["int n = 1; while (x--) n *= x; g(n);", "int n = 0; while (x--) { n *= 10; n += x; }",
         "int n = 0; while (x--) n = n * 10 + x;", "int n = 0; g(&n); n *= 2;",
         "int n = x; if (y) n = 0; n *= 2;", "if (y) x = 0;\nx *= 2;"]),
    "reset-in-loop": (
        ["for (; x < 9; x++) { y = 0; y += x; }", "while (g()) { y = 1; if (x) y = y * 2; }"],
        ["for (; x < 9; x++) { y = 0; y += x; g(y); }", "while (g()) { if (x) y = 0; y++; }",
         "while (g()) { y = 0; for (x = 0; x < 9; x++) y += x; }",
         "do { y = 0; y += g(); } while (y);",
         "while (g()) { y = 0; y += x; if (g()) break; }"]),
    "single-turn": (
        ["int h(int n) { for (; n; n--) if (g()) return 1; else return 0; return 0; } $",
         "while (x--) { if (g()) return; break; }"],
        ["while (x--) { if (g()) continue; return; }", "while (x--) if (g()) return;",
         "do { g(); break; } while (0);", "for (;;) { g(); break; }",
         "enum e { A, B } e = x; while (x--) switch (e) { case A: return; }"]),
    "duplicated-cond": (
        ["if (x >= 50) g(); else if (x >= 90) g();",
         "if (x) g(); else if (y) g(); else if (x) g();",
         "if (d < 30) g(); else if (d > 18.5 && d < 25) g();",
         "if (x <= y) g(); else if (y > x) g();",
         "if (x > 5) return;\nif (x > 9) return; //",
         "if (x % 3 == 0) g(); else if (x % 3 == 0 && x % 5 == 0) g();"],
        ["if (x >= 90) g(); else if (x >= 50) g();", "if (g()) g(); else if (g()) g();",
         "if (x > 5 && y) g(); else if (x > 9) g();", "if (x > 5) g();\nif (x > 9) g();",
         "if (x > 5) g(); else if (x = y, 0) g(); else if (x > 9) g();",
         "if (d <= 1) g(); else if (d >= 2) g(); else if (d > 1) g();",
         "if (x > 5) g(); else if (x > 9 || y) g();",
         "if (y) if (x > 5) return;\nif (x > 9) g();"]),
    "digit-compare": (
        ["c = '7'; if (c >= 0 && c <= 9) g();", 'scanf(" %c", &c); if (c == 1) g();',
         'char a[] = "a1"; g(a[x] >= 0 && a[x] <= 9);',
         "x = getchar(); switch (x) { case 1: g(); }"],
        ["if (c >= 0 && c <= 9) g();", "c = getchar(); c -= '0'; g(c <= 9);",
         'char a[] = "12"; g(a); g(a[x] > 9);',
         "c = getchar(); g(c == 9, c <= '9', c - '0' <= 9);"]),
    "octal-constant": (
        ["int n = 010;", "int a[] = {001, 012, 100};", "x = 02134;"],
        ["x = 0644;", "x = 07;", "x = 077;", "c = 012;", "g(x & 010);", "int octal = 010;"]),
    "slash-n": (['printf("Hello/n");', 'printf("%d/n", x);'],
                ['printf("Again? y/n");', 'printf("1/n");', 'int sum = 0; printf("sum/n");']),
    "macro-semicolon": (["#define N 5;\n$ x = N + 1;"], ["#define N 5;\n$ x = N;"]),
    "shadow": (["int best = 0; if (x) { int best = x; } g(best);"],
               ["int n = 0; if (x) { int n = x; g(n); } g(n);"]),
    "implicit-fallthrough": (
        ["switch (x) {\ncase 1:\n    g(); //\ncase 2:\n    g();\n    break;\n}",
         "switch (x) { case 1: g(); default: g(); }",
         "switch (x) { case 1: y = 5; case 2: y = 6; }",
         "switch (x) { case 1: if (y) break; default: g(); }",
         'switch (x) { case 1: puts("Monday"); case 2: puts("Tuesday"); }'],
        ["switch (x) { case 1: g(); /* FALLTHROUGH */ default: g(); }",
         "switch (x) { case 3: g(); case 2: g(); case 1: g(); }",
         "switch (x) { case 1: case 2: g(); break; default: g(); }",
         "switch (x) { case 1: { g(); break; } case 2: exit(1); case 3: g(); }",
         "switch (x) { case 1: if (y) return; else break; case 2: g(); default: break; }",
         "switch (x) { case 1: g(); __attribute__((fallthrough)); default: g(); }"]),
    "unused-label": (["switch (x) { case 1: break; defualt: g(); }"],
                     ["switch (x) { case 1: goto on; on: g(); }"]),
    "unreachable-code": (["return; g();"], ["if (x) return;\ng();", "goto on; on: g();"]),
    "return-type": (
        ["int h(int n) {\nif (n) return 1;\n} //\n$", "int h(int n) { g(n); } $ g(h(1));",
         "int h(int n) { while (n--) if (g()) return 1; } $",
         "int h(int n) { switch (n) { case 1: return 1; } } $",
         "int h(int n) { if (n > 0) return 1; else if (n < 0) return 2; } $",
         "int h(double v) { if (v >= 1) return 1; else if (v <= 0) return 2; } $",
         "int h(int n) { if (n > 0) g(); else if (n <= 0) return 2; } $",
         "int h(int n) {\nif (n < 0) return; //\nreturn n;\n} $ g(h(1));"],
        ["int h(int n) { if (n < 0) return; g(); } $ h(1);",
         "int h(void) { switch (rand() % 2) { case 0: return 5; case 1: return 7; } } $",
         "int h(int n) { if (n > 0) return 1; else if (n <= 0) return 2; } $",
         "int h(int a, int b) { if (a > b) return 1; if (b > a) return 2;\n"
         "if (a == b) return 0; } $",
         "int h(int n) { if (n % 2 == 0) return 1; else if (n % 2 != 0) return 2; } $",
         "int h(int n) { if (n < 1) return 1; else if (n >= 1 && n < 5) return 2;\n"
         "else if (n > 4) return 3; } $",
         "int h(int n) { if (n) return 1; else return 2; } $", "int h(int n) { g(n); } $ h(1);",
         "int h(void) { for (;;) if (g()) return 1; } $",
         "int h(void) { do return 1; while (0); }$",
         "int h(int n) { switch (n) { case 1: return 1; default: return 2; } } $",
         "int h(int n) { if (n) return 1; assert(0); } $",
         "void die(void); int h(int n) { if (n) return 1; die(); } void die(void) { exit(1); } $"]),
    "return-local-addr": (
        ["int *h(void) { int n = 1; return &n; } $", "char *h(void) { char a[2]; return a; } $",
         "int *h(void) { int a[2]; return &a[0]; } $"],
        ["int *h(void) { static int n; return &n; } $", "int *h(int a[]) { return &a[1]; } $",
         "struct s { int a[2]; }; int *h(struct s *v) { return v->a; } $"]),
    "unused-but-set-parameter": (
        ["void h(int n) { n++; } $", "void h(int *q) { q = malloc(4); } $",
         "void swap(int a, int *b) { int t = *b; *b = a; a = t; } $",
         "struct s { int n; }; void h(struct s v) { v.n = 1; } $"],
        ["void h(int n) { n++; g(n); } $", "void h(int *q) { free(q); q = NULL; } $",
         "void h(int n) { while (n) n--; } $", "void h(int a[]) { a[0] = 1; } $"]),
    "sequence-point": (
        ["g(getchar(), 1 + getc(stdin));", "x = getchar() - getchar();",
         "int a(void) { return getchar(); } int b(void) { return a(); } $ g(a(), 0, b());",
         "x = x++;", "g(x++, x++);", "p[x] = x++;", "g(x, ++x);", "y = x++ + x;",
         "g(x + x++);", "int top; int pop(void) { return top--; } $ g(pop(), pop());",
         "int pop(int *top) { return (*top)--; } $ x = pop(p) - pop(p);"],
        ["int top; int pop(void) { return top--; } $ g(pop() + pop());",
         "int *make(void) { int *n = malloc(4); *n = 0; return n; } $ g(make(), make());",
         "int top; int peek(void) { return top; } $ g(peek(), peek());",
         "int calls; int h(int n) { calls++; return n; } $ g(h(x), h(y));",
         "x++, g(x);", "g(x++ && x);", "p[x++] = y;", "x = g(x++);", "if (x--) p[x] = 1;",
         "for (; x < 3; x++) p[x] = 0;", "int a = x++, b = x++;", "g(x++ ? x : 0);",
         "while (x--) *p = x;", "if (x) x++;", "int a[] = {x++, x++};"]),
    "macro-side-effects": (
        ["#define MAX(a, b) ((a) > (b) ? (a) : (b))\n$ g(MAX(x++, y));"],
        ["#define TWICE(a) (2 * (a))\n$ g(TWICE(x++));"]),
    "macro-parentheses": (
        ["#define SQUARE(a) a * a\n$ g(SQUARE(x + 1));", "#define N 5 + 1\n$ g(N * 2);",
         "#define SQUARE(a) (a) * (a)\n$ g(100 / SQUARE(x));", "#define N 5 + 1\n$ g(x - N);",
         "#define MAX(a, b) a > b ? a : b\n$ g(MAX(x, y) + 1);"],
        ["#define SQUARE(a) ((a) * (a))\n$ g(SQUARE(x + 1));",
         "#define N 5 + 1\n$ g(x + N, N - 1);",
         "#define TWICE(a) 2 * a\n$ g(TWICE(x) + 1);", "#define MOD %\n$ g(x MOD 2 + 1);",
         "#define ADD(a, b) (a + b)\n$ g(ADD(x * 2, y * 2));"]),
    "multistatement-macros": (
        ["#define BOTH g(); g()\n$ if (x) BOTH;"],
        ["#define BOTH do { g(); g(); } while (0)\n$ if (x) BOTH;"]),
    "integer-division": (
        ["double mean = x / y;", "d = 1 / 2 * d;", "d = x / y * 100;", "d = (x / y) * 100.0;",
         "d = pow(d, 1 / 2);", "d += 1 / x;", "d = ceil(x / y);", "d *= d * (1 + x / 100);",
         "double h(int a, int b) { return (a + b) / 2; } $"],
        ["d = (double)x / y;", "d = x / 2.0;", "d = (int)(x / y);", "d = 10 / 2;", "d = p[x / 2];",
         "d = pow(d, x / 2);", "d = x / 12 * 3.5;", "d = (double)(x / y);",
         "d = (x - x % 10) / 10;"]),
    "literal-conversion": (["int n = 3.7;", "x = -0.5;"], ["int n = 1e6;", "x = (int)3.7;"]),
    "overflow": (["char k = 300;", "short n = 40000;", "x = 3000000000;", "u = -5;"],
                 ["char k = 200;", "u = -1;", "x = 0xFFFFFFFF;", "bool b = 2;"]),
    "xor-used-as-pow": (["g(2 ^ 8);", "g(x ^ 2);", "g(10 ^ x);", 'printf("XOR: %d", 10 ^ 6);'],
                        ["g(x ^ y, x ^ 1, 0x2 ^ 8);", "x ^= y; g(x ^ 2);", "g((x & y) ^ 2);",
                         "int flags = x; g(flags ^ 2);", "int xor = 10 ^ 6; g(xor);"]),
    "string-plus-int": (['puts("total: " + x);'], ['puts("abc" + 1);']),
    "absolute-value": (["d = abs(d);"], ["d = fabs(d) + abs(x) + abs((int)d);"]),
    "repeated-seed": (["while (g()) srand(time(NULL));"], ["srand(time(NULL));"]),
    "sizeof-array-argument": (["int h(int a[]) { return sizeof(a) / sizeof(a[0]); } $"],
                              ["int h(int a[]) { return sizeof a[0]; } $"]),
    "sizeof-pointer-div": (
        ["g(sizeof p / sizeof *p);", "for (x = 0; x < sizeof(s); x++) s[x] = 0;"],
        ["int a[2]; g(sizeof a / sizeof *a);", "if (sizeof s > 4) g();"]),
    "sizeof-pointer-memaccess": (
        ["memset(p, 0, sizeof p);", "fgets(s, sizeof(s), f);", "p = malloc(x * sizeof(p));",
         "int *q = (int *)malloc(sizeof(int *));"],
        ["p = malloc(sizeof *p);", "int **q = malloc(sizeof(int *));",
         "memcpy(&s, &p, sizeof p);"]),
    "format": (
        ['printf("%d", d);', 'printf("%f", x);', 'printf("%s", c);', 'printf("%d %d", x);',
         'printf("%d", &x);', 'printf("%d", 1L);', 'printf("%lf", 1.0L);', 'printf("100%");',
         'scanf("%d", x);', 'scanf("%f", &d);', 'scanf("%.2lf", &d);', 'sscanf(s, "%s", &s);',
         'fprintf(f, "%c", s);', 'printf("n? "); scanf("%d\\n", &x);', 'printf("%d", g);',
         'scanf("Enter n: %d", &x);', 'char a[10]; scanf("%10s", a);'],
        ['char a[10]; scanf("%9s %*20s %20s", a, s);',
         'printf("%d%% %5.2f %c %s %p %u %zu %lld", c, d, x, s, p, x, sizeof x, 1L);',
         'printf("%-*.*s", x, y, s);', 'scanf("%*d %lf %9[^]%] %c", &d, s, &c);', "printf(s, x);",
         'char a[9]; scanf("%s", &a);', 'fscanf(f, "%d\\n", p);', 'scanf("Case %d", p);']),
    "format-extra-args": (['printf("total: ", x);'], ['printf("total: " "%d", x);']),
}
DOUBTFUL = 'int puts(const char *);\nint main(void) { int x; if (x = 5) puts("ran"); return 7; }\n'


def program(case):
    """g() is in another file, so it takes any arguments. The last call reads each parameter."""
    above, _, body = case.rpartition("$")
    return (f"{HEADERS}int g();\n{above}\nvoid tried({PARAMETERS}) {{\n{{\n{body.strip(' ')}\n}}\n"
            "g(x, y, u, d, c, s, p, f);\n}\nint main(void) { return 0; }\n")


class Advice(Case):
    def advice(self, case, *flags):
        source = program(case)
        result = self.littlec("--check", *flags, self.write("p.c", source),
                              self.write("g.c", "int g() { return 0; }\n"))
        self.assertEqual(result.status, 0, result.err)
        return source.split("\n"), result.messages()

    def test_each_mistake_is_named_at_its_line(self):
        for name, (mistakes, _) in KINDS.items():
            for case in mistakes:
                with self.subTest(case):
                    lines, messages = self.advice(case)
                    self.assertEqual([text.split()[-1] for _, _, text in messages], [f"[-W{name}]"])
                    line = lines[messages[0][0] - 1].strip()
                    self.assertTrue(line.endswith("//") if "//" in case else line and line in case)

    def test_near_misses_stay_quiet(self):
        for _, near_misses in KINDS.values():
            for case in near_misses:
                with self.subTest(case):
                    self.assertEqual(self.advice(case)[1], [])

    def test_each_name_turns_its_advice_off(self):
        for name, (mistakes, _) in KINDS.items():
            with self.subTest(name):
                self.assertEqual(self.advice(mistakes[0], f"-Wno-{name}")[1], [])

    def test_the_words_fit_the_mistake(self):
        for case, words in [("for (x = 1; x > 10; x++) g();", "the body never runs"),
                            ("for (x = 1; x > 10; x--) g();", "the body never runs"),
                            ("if (x) g(); else (x < 0); { g(); }", "an else takes no test"),
                            ("x = 1,000,000;", "this comma ends the number"),
                            ("switch (x) { case 1 || 2: g(); }", "case 1: case 2:"),
                            ('if (c == "a") g();', "single quotes"),
                            ("g(x ^ 2);", "hexadecimal"),
                            ("while (p != NULL) y++;", "'p != NULL'"),
                            ("g(c != 'y' && 'Y');", "x != 1 && x != 2"),
                            ("s = malloc(sizeof s + 1);", "strlen() + 1")]:
            with self.subTest(case):
                [(_, _, text)] = self.advice(case)[1]
                self.assertIn(words, text)

    def test_a_digit_that_lacks_its_quotes_is_one_mistake(self):
        [(_, _, text)] = self.advice("c = getchar(); if ('0' < c && c <= 9) g();")[1]
        self.assertIn("[-Wdigit-compare]", text)

    def test_werror_stops_on_a_fault_by_its_name(self):
        source = in_main('int n; puts("ran"); return n;')
        result = self.run_c(source, "-Werror=uninitialized")
        self.assert_fails(result, 1, "p.c:3:", "[-Werror=uninitialized]")
        self.assert_prints(self.run_c(source, "-Wno-uninitialized"), "ran\n")

    def test_an_unknown_name_in_werror_gets_a_note(self):
        result = self.run_c(in_main('puts("ran");'), "-Werror=vla")
        self.assertEqual((result.out, result.status), ("ran\n", 0))
        self.assertRegex(result.err, r"\Alittlec: note: .*'vla'.*\n\Z")

    def test_advice_on_a_macro_shows_its_definition(self):
        for name in "macro-parentheses", "macro-semicolon", "multistatement-macros":
            with self.subTest(name):
                lines, _ = self.advice(KINDS[name][0][0])
                line = 1 + next(i for i, text in enumerate(lines) if text.startswith("#define"))
                self.assertIn(f"p.c:{line}:9: note: the macro is defined here",
                              self.littlec("--check", "p.c", "g.c").err)

    def test_white_space_may_end_a_format_if_more_is_read(self):
        for rest, count in [('printf("%d", n);', 1), ("n = getchar();", 0)]:
            with self.subTest(rest):
                result = self.run_c(in_main('int n; scanf("%d\\n", &n); ' + rest), "--check")
                self.assertEqual(result.err.count("[-Wformat]"), count)

    def test_advice_changes_neither_output_nor_status(self):
        for flags, shown in [([], 1), (["-Werror"], 1), (["-Wall"], 1), (["-Wno-format"], 1),
                             (["-w"], 0), (["-Wall", "-Werror", "-Wno-parentheses"], 0)]:
            with self.subTest(flags):
                result = self.run_c(DOUBTFUL, *flags)
                self.assertEqual((result.out, result.status), ("ran\n", 7))
                self.assertEqual([kind for _, kind, _ in result.messages()], ["warning"] * shown)

    def test_wall_with_werror_stops_on_advice(self):
        result = self.run_c(DOUBTFUL, "-Wall", "-Werror")
        self.assert_fails(result, 1, "p.c:2:31: error:", "[-Werror=parentheses]")
        self.assertEqual(result.out, "")

    def test_a_program_with_errors_gets_no_advice(self):
        result = self.run_c(DOUBTFUL + "int late(void) { return missing; }\n")
        self.assertEqual([message[:2] for message in result.messages()], [(3, "error")])

    def test_a_value_typed_at_the_prompt_gets_none(self):
        result = self.littlec("-i", typed="int x = 5;\nx == 5;\nx + 1\n")
        self.assertEqual((result.err, result.status), ("", 0))
        self.assertIn("6", result.out)

    def test_correct_programs_get_none(self):
        paths = [path for folder in (SAMPLES, ROOT / "tests/bench") for path in folder.rglob("*.c*")
                 if not {"mistakes", "several_files", "class"} & set(path.relative_to(ROOT).parts)]
        self.assertGreater(len(paths), 20)
        for path in paths:
            with self.subTest(path.name):
                self.assert_prints(self.littlec("--check", "-Wall", "-Werror", path), "")

    def test_the_manual_lists_each_name_in_the_source(self):
        calls = (r'\b(?:suggest\w*|(?:library_)?(?:advise|warn)|show_warning|remark)'
                 r'\([^";]*"([a-z8-]+)",')
        in_source = {name for path in [ROOT / "lclib.c", *(ROOT / "extensions").rglob("*.c")]
                     for name in re.findall(calls, path.read_text())}
        table = re.findall(r'"([a-z8-]+)",', (ROOT / "extensions/base/host/warnings.c").read_text())
        listed = re.findall(r"^\| `-W(?!error)([a-z8-]+)` \|",
                            (ROOT / "docs/checks.md").read_text(), re.M)
        in_source |= {"uninitialized", "unset-bytes"}  # one call chooses between these
        self.assertEqual(sorted(listed), sorted(in_source))
        self.assertEqual(table, sorted(in_source))
        self.assertLessEqual(set(KINDS), in_source)
