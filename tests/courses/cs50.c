/* flags: --leaks */
#include <cs50.h>
#include <stdio.h>

int main(void)
{
    string first = get_string("Name %i: ", 1), empty = get_string("Name %i: ", 2);

    first[0] = 'A';
    printf("%s [%s]\n", first, empty);
    printf("%i\n", get_int("i "));
    printf("%li\n", get_long("l "));
    printf("%c\n", get_char("c "));
    printf("%.2f\n", get_float("f "));
    printf("%.2f\n", get_double("d "));
    printf("%i\n", GetInt());

    bool ended = get_string("") == NULL && get_int("") == INT_MAX && get_long("") == LONG_MAX &&
                 get_char("") == CHAR_MAX && get_float("") == FLT_MAX && get_double("") == DBL_MAX;
    printf("%i\n", ended);
}
/* input:
ada lovelace

cat
 1
1.5
2147483647

-12
9999999999
no
y
1e3
inf
.5
0x10
-2.25
x
7
*/
/* output:
Name 1: Name 2: Ada lovelace []
i i i i i i -12
l 9999999999
c c y
f f f 0.50
d d -2.25
Retry: 7
1
*/
