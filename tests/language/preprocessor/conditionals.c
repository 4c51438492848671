#include <limits.h>
#include <stdio.h>
#include "included/once.h"
#include "included/once.h"
#define WHICH "included/guarded.h"
#include WHICH
#include WHICH

#define TWO 2
#define HAS_TWO defined(TWO)
  #
int main(void)
{
#if TWO * 3 == 6 && defined TWO && !defined(THREE) && UNKNOWN == 0 && HAS_TWO
    puts("arithmetic");
#endif
#if -1 < 0u
    puts("wrong");
#elif 0 && 1 / 0
    puts("wrong");
#elif (1 ? -1 : 0) < 0 && 'A' == 65 && 1 << 40 > INT_MAX && -7 / 2 == -3 && (~0 ^ 1 | 4) == -2
    puts("elif");
#elif 1 / 0
#else
    puts("wrong");
#endif
#ifdef THREE
#error it's not read
#  if nonsense (
#  else
#unknown
#  endif
#else /* a comment
         over two lines */
    puts("else");
#endif
#ifndef THREE
    printf("%d %d\n", once, guarded);
#endif
    return 0;
}

/* output:
arithmetic
elif
else
1 2
*/
