#include <setjmp.h>
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>

static volatile sig_atomic_t seen;
static jmp_buf env;

static void note(int number)
{
    seen += number;
}

static void escape(int number)
{
    longjmp(env, number);
}

int main(void)
{
    printf("%d", signal(SIGINT, note) == SIG_ERR);
    printf(" %d", raise(SIGINT));
    raise(SIGINT);
    printf(" %d", signal(SIGINT, SIG_IGN) == note);
    raise(SIGINT);
    printf(" %d", signal(SIGTERM, note) == SIG_DFL);
    raise(SIGTERM);
    printf(" %d %d %d\n", seen, signal(99, note) == SIG_ERR, signal(SIGKILL, note) == SIG_ERR);
    signal(SIGABRT, escape);
    if (setjmp(env) != SIGABRT)
        abort();
    puts("on after abort");
}

/* output:
0 0 1 1 19 1 1
on after abort
*/
