/* What is passed over: by a note, or under --literal by counting braces and parentheses. */
#include <stdio.h>

struct pair {
    int a, b;
};

static void choose(int n)
{
    if (n == 0) {
        if (n) { printf("}"); } else { putchar('{'); }
    } else if (n == (struct pair){1, (2)}.a) <%
        printf("one");
    %> else if (n == 2)
        do printf("two"); while (0);
    else
        if (n == 3) if (n > 3) printf("never"); else printf("three"); else { printf("many"); }
    printf(" ");
}

static void else_after_a_loop(int n)
{
    if (n > 0)
        while (n-- > 0)
            if (n % 2) printf("odd "); else printf("even ");
    else
        printf("none ");
}

int main(void)
{
    int i = 0;

    for (int n = 0; n < 5; n++)
        choose(n);
    else_after_a_loop(2);
    else_after_a_loop(0);
    while (i) { /* } */ char s[] = {'}', 0}; puts(s); }
    for (; i < 2; i += (int)sizeof(char[1]) * ((1)), printf(")")) { continue; }
    do { { if (++i < 4) continue; } printf("%d", i); } while (i < 5);
    do if (++i < 7) continue; else printf("%d", i); while (i < 7);
    switch (i) { case 0: { puts("no"); } }
    goto inside;
    if (i) { puts("no"); } else if (i) { inside: printf(" in"); } else { puts("no"); }
    puts("");
}

/* output:
{ one two three many odd even none ))457 in
*/
/* flags: -Wno-loop-analysis */
