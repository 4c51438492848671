#include <stdio.h>
#define SECOND

int main(void)
{
#ifdef FIRST
    puts("first");
#elifdef SECOND
    puts("second");
#elifndef THIRD
    puts("late");
#endif
#if 0
#elifndef SECOND
    puts("not second");
#elifndef THIRD
    puts("not third");
#else
    puts("else");
#endif
}
/* output:
second
not third
*/
