/* Which variable a name means. A run finds each by searching, so every way of hiding one is here. */
#include <stdio.h>

int n = 1, length = 2;

static void blocks(void)
{
    for (int turn = 0; turn < 2; turn++) {
        printf("%d", n);
        int n = 2;
        {
            int n[length + 1];
            {
                int length[sizeof n / sizeof *n + turn];
                printf(" %zu", sizeof length / sizeof *length);
            }
        }
        for (int n = 3; n < 4; n++)
            printf(" %d", n);
        printf(" %d\n", n);
    }
}

static void own_length(void)
{
    int n = 3;

    for (int turn = 0; turn < 2; turn++) {
        int n[n + turn];
        printf("%zu ", sizeof n / sizeof *n);
    }
    printf("%d\n", n);
}

static void statics(int n)
{
    {
        static int n = 10, *self = &n;
        {
            extern int n;
            printf("%d", n);
        }
        printf(" %d", *self);
        n++;
        {
            int n = 20;
            printf(" %d", n);
        }
    }
    printf(" %d\n", n);
}

static void backwards(void)
{
    int turns = 0;

again:
    printf("%d ", n);
    int n = 5;
    printf("%d ", n);
    if (++turns < 2)
        goto again;
    puts("");
}

static void past_declarations(int choice)
{
    switch (choice) {
        int n;
    case 0:
        n = 6;
        int length;
    case 1:
        n = length = 7 + choice;
        printf("%d %d ", n, length);
    }
}

static void into_a_loop(void)
{
    goto inside;
    for (int n = 0; n < 10; n++) {
        int length = 0;
    inside:
        n = length = 9;
        printf("%d %d ", n, length);
    }
    printf("%d %d\n", n, length);
}

static int callee(void)
{
    return n; /* not the caller's */
}

static int abs(int number)
{
    return number + 100;
}

int main(void)
{
    int n = 30;

    blocks();
    own_length();
    statics(4);
    statics(4);
    backwards();
    past_declarations(1);
    into_a_loop();
    printf("%d %d %d", n, callee(), abs(-1));
    {
        int (*abs)(void) = callee, callee = 8;
        printf(" %d %d\n", abs(), callee);
    }
}

/* output:
1 3 3 2
1 4 3 2
3 4 3
1 10 20 4
1 11 20 4
1 5 1 5 
8 8 9 9 1 2
30 1 99 1 8
*/
/* flags: -Wno-implicit-fallthrough */
