#include <limits.h>
#include <locale.h>
#include <stdio.h>

int main(void)
{
    const struct lconv *const c = localeconv();

    printf("[%s] [%s] [%s] [%s]\n", c->decimal_point, c->thousands_sep, c->currency_symbol,
           c->negative_sign);
    printf("%d %d\n", c->int_frac_digits == CHAR_MAX, c->int_n_sign_posn == CHAR_MAX);
    printf("%zu %d\n", sizeof *c, c == localeconv());
    return 0;
}
/* output:
[.] [] [] []
1 1
96 1
*/
