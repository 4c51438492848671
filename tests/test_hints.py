"""Each hint that offers a change is followed, and the program must then be right and quiet.
All model-written."""
import re

from support import Case

HEADERS = "".join(f"#include <{name}.h>\n"
                  for name in "ctype math stdbool stdio stdlib string time".split())
HEADERS += '#define show(n) printf("%g ", (double)(n))\n'
ASK = 'int ask(void) { int n = 0; return scanf("%d", &n) == 1 ? n : 0; } '
LINK = "struct link { struct link *rest; } tail, head = {&tail}; $ int n = 0; "
ADDRESS = 'char s[40]; sprintf(s, "<<%{}|%p>>", {}); show(s[1] == \'x\');'

# (the hint's words, the program, what it prints once mended, any input). The program is the body of
# main, and anything before a $ goes above that. <<old|new>> marks the change.
FORMATS = [
    ("for the address, use %p", "int n; " + ADDRESS.format("u", "&n"), "1"),
    ("for the address, use %p", "int n, *p = &n; " + ADDRESS.format("d", "p"), "1"),
    ("for the address, use %p", "char c; " + ADDRESS.format("x", "&c"), "1"),
    ("use %p", 'char t[] = "a"; ' + ADDRESS.format("u", "t"), "1"),
    ("'%u' needs 'unsigned int',", 'printf("<<%u|%f>>", 1.5);', "1.500000"),
    ("for the value, leave out the &", 'int n = 7; printf("%d", <<&|>>n);', "7"),
    ("for the value, leave out the &", 'char c = 65; printf("%c", <<&|>>c);', "A"),
    ("for the value, leave out the &", 'float x = 2; printf("%.0f", <<&|>>x);', "2"),
    ("for the value, leave out the &", 'char *s = "a"; printf("%s", <<&|>>s);', "a"),
    ("write *p", 'int n = 7, *p = &n; printf("%d", <<|*>>p);', "7"),
    ("write *(a + 1)", 'int a[] = {1, 2}; printf("%d", <<a + 1|*(a + 1)>>);', "2"),
    ("add ( )", 'int f(void) { return 4; } $ printf("%d", f<<|()>>);', "4"),
    ("use %lx", 'printf("<<%x|%lx>>", 1L << 36);', "1000000000"),
    ("use %ld", 'printf("<<%d|%ld>>", 1L << 32);', "4294967296"),
    ("use %d", 'printf("<<%f|%d>>", 3);', "3"),
    ("use %c", "char c = 'k'; printf(\"<<%s|%c>>\", c);", "k"),
    ("use %s", 'printf("<<%d|%s>>", "ab");', "ab"),
    ("array of char", '<<int|char>> s[] = {65, 66, 0}; printf("%s", s);', "AB"),
    ("add one after the format", 'printf("%d"<<|, 1>>);', "1"),
    ("write %%", 'printf("5<<%|%%>>!");', "5%!"),
    ("add one, such as %d", 'printf("n<<|%d>>", 1);', "n1"),
    ("with a backslash", 'printf("Hello<</n|\\n>>");', "Hello"),
    ("use %hhx", 'unsigned char b; scanf("<<%x|%hhx>>", &b); show(b);', "16", "10"),
    ("use %ho", 'short n; scanf("<<%o|%ho>>", &n); show(n);', "8", "10"),
    ("use %li", 'long n = 0; scanf("<<%i|%li>>", &n); show(n);', "-16", "-0x10"),
    ("use %lf", 'double x; scanf("<<%f|%lf>>", &x); show(x);', "1.5", "1.5"),
    ("'%u' needs 'unsigned int *'", 'float x; scanf("<<%u|%f>>", &x); show(x);', "2", "2"),
    ("%hhd for a number", 'char c; scanf("<<%d|%hhd>>", &c); show(c);', "12", "12"),
    ("use %s", 'char s[9]; scanf("<<%d|%s>>", s); puts(s);', "ab", "ab"),
    ("read into an int", '<<bool|int>> n; scanf("%d", &n); show(n);', "1", "1"),
    ("put & before the variable", 'int n; scanf("%d", <<|&>>n); show(n);', "5", "5"),
    ("and use %f", 'float x; scanf(<<"%d", |"%f", &>>x); show(x);', "0.5", ".5"),
    ("use %c and &", 'char c; scanf(<<"%s", |"%c", &>>c); putchar(c);', "k", "k"),
    ("leave out the &", 'int n, *p = &n; scanf("%d", <<&|>>p); show(n);', "5", "5"),
    ("in the first string", 'int a, b; scanf("%d<<", "|>>%d", &a, &b); show(a + b);', "3", "1 2"),
    ("make the width 2", 'char s[3]; scanf("%<<3|2>>s", s); puts(s);', "ab", "abc"),
    ("leave it out", 'float x; scanf("%<<.2|>>f", &x); show(x);', "1.5", "1.5"),
    ("remove it", 'int n; scanf("%d<<\\n|>>", &n); show(n);', "5", "5"),
    ("with printf first", 'int n = 0; <<scanf("Give n |printf("Give n "); scanf(">>%d", &n); '
     "show(n);", "Give n 5", "5"),
]
EXPRESSIONS = [
    ("write NULL", LINK + "for (struct link *p = &head; p != <<'\\0'|NULL>>; p = p->rest) n++; "
     "show(n);", "2"),
    ("put * before the pointer", "char *p = \"\"; show(<<|*>>p == '\\0');", "1"),
    ("returns one value", "<<int f(int a, int b) { return a, b; }|"
     "int f(int a, int b, int *p) { *p = a; return b; }>> $ "
     "int n = 0; show(f(1, 2<<|, &n>>)); show(n);", "2 1"),
    ("returns one value", "<<int f(int a) { return (a, a, 3); }|struct s { int a, b, c; } "
     "f(int a) { return (struct s){a, a, 3}; }>> $ show(f(1)<<|.a>>);", "1"),
    ("such as printf, missing", 'if (rand() < 0) puts("a"); else <<|printf>>("b");', "b"),
    ("such as printf, missing", 'int n = 1; <<|printf>>("%d%d", n, n);', "11"),
    ("write 'else if (...)'", "int n = 1; if (n < 0) show(0); else <<(n > 5);|if (n > 5)>>\n"
     "{ show(1); } show(2);", "2"),
    ("join tests with &&", "int n = 9; if (n < 5<<,| &&>> n > 0) show(0); show(1);", "1"),
    ("as [i][j]", "int a[2][2] = {{1, 2}, {3, 4}}, i = 1; i = <<*a[i, 1]|a[i][1]>>; show(i);",
     "4"),
    ("no commas", "int n; n = <<1,000|1000>>; show(n);", "1000"),
    ("add ( )", "void f(void) { show(1); } $ f<<|()>>;", "1"),
    ("write '='", "int n = 0; n <<==|=>> 5; show(n);", "5"),
    ("write (*p)++", "int n = 0, *p = &n; <<*p|(*p)>>++; show(n);", "1"),
    ("write '+='", "int n = 1; n <<+|+=>> 2; show(n);", "3"),
    ("assign the result", "int c = 'a'; <<|c = >>toupper(c); putchar(c);", "A"),
    ("to compare, write '=='", "int n = 1; if (n <<=|==>> 5) show(0); show(n);", "1"),
    ("round the assignment", "int c; while (<<c = getchar()|(c = getchar())>> != EOF) putchar(c);",
     "ab", "ab"),
    ("to call it, add ( )", "int f(void) { return 0; } $ if (f<<|()>>) return 1;", ""),
    ("such as s[0]", 'char s[] = ""; if (s<<|[0]>>) show(0); show(1);', "1"),
    ("did you mean &&", "int n = 1; show(n != 1 <<\\|\\||&&>> n != 2);", "0"),
    ("as in x != 1 && x != 2", "int n = 2; show(n != 1 && <<|n != >>2);", "0"),
    ("a < b && b < c", "int n = 20; show(1 < n <<|&& n >>< 10);", "0"),
    ("come first", "int n = 2; show(<<n & 1|(n & 1)>> == 0);", "1"),
    ("come first", "int n = 3; putchar(<<n & 1|(n & 1)>> + '0');", "1"),
    ("come first", "int n = 3; putchar('0' + <<n & 1|(n & 1)>>);", "1"),
    ("write !(a == b)", "int n = 2; show(!<<n == 5|(n == 5)>>);", "1"),
    ("use pow()", "int n = 3; show(<<n ^ 2|pow(n, 2)>>);", "9"),
    ("conversion such as %d", 'int n = 1; printf(<<"n=" + n|"n=%d", n>>);', "n=1"),
    ("write / (2 * a)", "double a = 2; show((4 + sqrt(16)) / <<2 * a|(2 * a)>>);", "2"),
    ("round the sum", "double a = 2, b = 4, mean; mean = <<a + b|(a + b)>> / 2; show(mean);", "3"),
    ("strcmp(a, b) == 0", 'char s[] = "a"; show(<<s == "a"|strcmp(s, "a") == 0>>);', "1"),
    ("strcmp(a, b) < 0", 'char s[] = "b", t[] = "a"; show(<<s < t|strcmp(s, t) < 0>>);', "0"),
    ("compare its result with 0", 'char s[] = "z"; show(strcmp(s, "a") <<== 1|> 0>>);', "1"),
    ("in its other case", "int c = 'y'; show(toupper(c) == <<'y'|'Y'>>);", "1"),
    ("use a signed type", "<<unsigned|int>> n = 0; n--; show(n < 0);", "1"),
    ("use a wider type", "<<char|int>> n = 300; show(n);", "300"),
    ("use a double", "<<int|double>> n = 3.5; show(n);", "3.5"),
    ("cast the unsigned side", 'int n = -1; show(<<|(int)>>strlen("a") > n);', "1"),
    ("as an int", "<<char|int>> c; while ((c = getchar()) != EOF) putchar(c);", "a", "a"),
    ("fabs(a - b) < 1e-6", "double x = 0.1; show(<<x + 0.2 == 0.3|fabs(x + 0.2 - 0.3) < 1e-6>>);",
     "1"),
    ("(double)a / b", "int n = 1; double x = <<|(double)>>n / 2; show(x);", "0.5"),
    ("use fabs()", "double x = -1.5; show(<<abs|fabs>>(x));", "1.5"),
    ("leave out the 0", "int n = <<010|10>>; show(n);", "10"),
    ("as '1'", "int c = getchar(); show(c == <<1|'1'>>);", "1", "1"),
    ("write (c - '0')", "int c = getchar(), n = 2; if (isdigit(c)) n *= <<c|(c - '0')>>; show(n);",
     "6", "3"),
    ("write (s[i] - '0')", 'char s[] = "42"; int n = 0; for (int i = 0; s[i]; i++) '
     "n = n * 10 + <<s[i]|(s[i] - '0')>>; show(n);", "42"),
    ("did you mean '+='", "int n = 1; n <<=+|+=>> 2; show(n);", "3"),
    ("statement of its own", "int a[2] = {0}, i = 0; a[i] = <<i++|i; i++>>; show(i);", "1"),
    ("keep the first result", ASK + "$ <<show(ask()|int n = ask(); show(n>> - ask());",
     "7", "9 2"),
    ("keep the first result", "int n; int next(void) { return ++n; } $ "
     "<<show(next()|int first = next(); show(first>> - next());", "-1"),
    ("use strlen()", 'char *s = "ab"; for (int i = 0; i < <<sizeof s|strlen(s)>>; i++) show(i);',
     "0 1"),
    ("another parameter", "int f(int a[]<<|, int n>>) { return <<sizeof a / sizeof *a|n>>; } $ "
     "int a[5] = {0}; show(f(a<<|, 5>>));", "5"),
    ("write sizeof(struct s)", "struct s { int a[9]; }; $ "
     "struct s *p = malloc(<<sizeof p|sizeof(struct s)>>); show(p->a[8] = 1);", "1"),
    ("put parentheses round", "#define TWICE(n) <<n + n|((n) + (n))>>\n$ show(TWICE(1) * 3);", "6"),
    ("remove the ';' from its #define", "#define N 5<<;|>>\n$ int n; n = N + 1; show(n);", "6"),
]
STATEMENTS = [
    ("as in n = 0", "int n<<| = 0>>; while (getchar() != EOF) n++; show(n);", "2", "ab"),
    ("as in n = 1", "int n<<| = 1>>; for (int i = 1; i < 4; i++) n = n * i; show(n);", "6"),
    ("start it at 1", "int n = <<0|1>>; for (int i = 1; i < 4; i++) n *= i; show(n);", "6"),
    ("above the loop", "int n<<| = 0>>; for (int i = 0; i < 4; i++) { <<n = 0;|>> n += i; } "
     "show(n);", "6"),
    ("third variable", "int a = 1, b = 2<<|, t = a>>; a = b; b = <<a|t>>; show(b);", "1"),
    ("leave out the type", "int n = 0; if (n < 1) { <<int |>>n = 1; } show(n);", "1"),
    ("pass a pointer", "void f(int <<|*>>n) { <<|*>>n = 1; } $ int n = 0; f(<<|&>>n); show(n);",
     "1"),
    ("use malloc()", "int *f(void) { int <<a[1]|*a = malloc(4)>>; a[0] = 1; return a; } $ "
     "show(*f());", "1"),
    ("add a return here", "int f(int n) { if (n) return 1; <<|return 2;>> } $ show(f(0));", "2"),
    ("give it one", "int f(int n) { if (n) return 1; return<<| 2>>; } $ show(f(0));", "2"),
    ("add 'break;'", "switch (rand() * 0) { case 0: show(0); <<|break;>> case 1: show(1); }", "0"),
    ("write 'default:'", "switch (rand() * 0) { case 1: break; <<defualt|default>>: show(1); }",
     "1"),
    ("move it above", "<<return 0; show(1);|show(1); return 0;>>", "1"),
    ("narrower test first", "int n = 95; if (n >= <<50|90>>) show(<<2|1>>); "
     "else if (n >= <<90|50>>) show(<<1|2>>);", "1"),
    ("below the loop", "int f(int n) { for (int i = 0; i < n; i++) { if (i == 2) return 1; "
     "<<else return 0; } return 0;|} return 0;>> } $ show(f(5));", "1"),
    ("remove it", "int n = 0; if (n)<<;|>>\n{ show(0); } show(1);", "1"),
    ("put braces round them", "int n = 0;\nif (n)<<| {>>\n    show(0);\n    show(1);<<| }>>\n"
     "show(2);", "2"),
    ("round the inner if", "int n = 0;\nif (n)<<| {>>\n    if (n > 1)\n        show(0);<<| }>>\n"
     "else\n    show(1);", "1"),
    ("put braces round it", "#define BOTH show(0); show(1)\n$ int n = 0; "
     "if (n) <<BOTH;|{ BOTH; }>> show(2);", "2"),
    ("reverse one of them", "for (int i = 0; i < 2; i<<--|++>>) show(i);", "0 1"),
    ("its own", "for (int i = 0; i < 2; i++) for (<<i = 0; i < 2; i++|int j = 0; j < 2; j++>>) "
     "show(1);", "1 1 1 1"),
    ("in the loop", "int n = 0; while (n < 2) show(n<<|++>>);", "0 1"),
    ("test the read itself", 'int n; while (<<!feof(stdin)|scanf("%d", &n) == 1>>) '
     '{ <<scanf("%d", &n);|>> show(n); }', "1 2", "1 2\n"),
    ("before the loop", "<<|srand(time(NULL));>> for (int i = 0; i < 2; i++) "
     "{ <<srand(time(NULL));|>> show(i); }", "0 1"),
]
OF_A_RUN = [
    ("put a space before the %c", 'int n; char c; scanf("%d", &n); scanf("<<| >>%c", &c); '
     "putchar(c);", "k", "1\nk"),
    ("s[strcspn(s, \"\\n\")] = '\\0'", "char s[9]; fgets(s, 9, stdin); "
     "<<|s[strcspn(s, \"\\n\")] = '\\0';>> show(!strcmp(s, \"a\"));", "1", "a\n"),
    ("test what the call returns", "int n; for (int i = 0; i < 2; i++) "
     '{ <<scanf("%d", &n);|if (scanf("%d", &n) != 1) break;>> show(n); }', "1", "1 x"),
    ("store a '\\0' there", "char s[9]; s[0] = 'a'; <<|s[1] = '\\0';>> puts(s);", "a"),
    ("store a '\\0' there", "char s[9]; s[0] = 'a'; <<|s[1] = '\\0';>> "
     "for (int i = 0; s[i] != '\\0'; i++) show(i);", "0"),
    ('with " %c"', 'char c; scanf("<<%s| %c>>", &c); putchar(c);', "k", " k"),
    ("cast it to unsigned char", 'char c = -100; printf("%02x", <<|(unsigned char)>>c);', "9c"),
    ("cast it to unsigned short", 'short n = -1; printf("%X", <<|(unsigned short)>>n);', "FFFF"),
    ("call getchar() until", ASK + "$ show(ask()); <<rewind(stdin);|"
     "for (int c = 0; c != '\\n' && c != EOF;) c = getchar();>> show(ask());", "1 2", "1 x\n2"),
]


def program(text, side):
    text = re.sub(r"<<(?! )(.*?)(?<!\\)\|(.*?)>>", lambda change: change[side], text, flags=re.S)
    before, _, body = text.replace("\\|", "|").rpartition("$")
    return f"{HEADERS}{before}\nint main(void) {{\n{body}\n}}\n"


class Hints(Case):
    def follow(self, rows):
        for words, text, out, *typed in rows:
            with self.subTest(text):
                faulty, mended = (self.run_c(program(text, side), "--max-steps=1000",
                                             typed="".join(typed)) for side in (1, 2))
                first, *others = faulty.messages() or [(0, "", "")]
                self.assertIn(words, first[2])
                self.assertNotIn("warning", [kind for _, kind, _ in others], faulty.err)
                self.assertEqual((mended.err, mended.out.strip(), mended.status), ("", out, 0))

    def test_formats(self):
        self.follow(FORMATS)

    def test_expressions(self):
        self.follow(EXPRESSIONS)

    def test_statements(self):
        self.follow(STATEMENTS)

    def test_hints_of_a_run(self):
        self.follow(OF_A_RUN)
