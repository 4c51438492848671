#include <stdio.h>
#include <stdlib.h>

struct point { int x, y; unsigned flag : 1; };
struct other { int x; const int fixed; };
struct unknown;
void nothing(void) {}
int two(int a, int b) { return a + b; }

int main(void)
{
    int n = 0, a[3], *p = a;
    const int c = 1, *view = &c;
    double d = 1;
    struct point s, *ps = &s;
    struct other o = {1, 2};
    register int r = 0;
    void *any = p;

    n = s;                      // error: type mismatch: 'n' is 'int', but is given 'struct point'
    s = o;                      // error: type mismatch
    p = d;                      // error: type mismatch
    p = n;                      // error: is & missing?
    n = p;                      // error: type mismatch
    char letter = "a";          // error: single quotes
    5 = n;                      // error: not a variable
    n + 1 = 2;                  // error: not a variable
    (n + 1)++;                  // error: not a variable
    two(1, 2) = 3;              // error: not a variable
    (long)n = 1;                // error: not a variable
    p = &3;                     // error: not a variable
    a = p;                      // error: an array cannot be assigned
    a++;                        // error: an array cannot be assigned
    c = 2;                      // error: 'c' is const
    *view += 1;                 // error: '*view' is const
    o = o;                      // error: has a const member
    o.fixed--;                  // error: 'o.fixed' is const
    n = nothing();              // error: void
    n = *any;                   // error: void
    if (nothing()) ;            // error: void
    while (s) ;                 // error: a condition must be
    n = d % 2;                  // error: fmod
    n = d << 1;                 // error: cannot be applied
    n = ~d;                     // error: cannot be applied
    n = -p;                     // error: cannot be applied
    p = p + p;                  // error: cannot be applied
    p = 1 - p;                  // error: cannot be applied
    p *= 2;                     // error: cannot be applied
    n = p - &d;                 // error: cannot be applied
    n = s == s;                 // error: cannot be applied
    n = p < d;                  // error: cannot be applied
    s++;                        // error: cannot be applied
    n = *n;                     // error: * needs a pointer
    n = n[0];                   // error: cannot be subscripted
    n = a[d];                   // error: a subscript must be an integer
    n = s.z;                    // error: has no member named 'z'
    n = s.falg;                 // error: did you mean 'flag'?
    n = ps.x;                   // error: use ->
    n = s->x;                   // error: use .
    n = n.x;                    // error: has no members
    n = n();                    // error: 'n' is not a function
    n = two(1);                 // error: parameter error: 'two' takes 2 arguments, but is given 1
    n = two(1, 2, 3);           // error: parameter error
    nothing(1);                 // error: parameter error
    n = two(s, 1);              // error: parameter 1 of 'two'
    puts(n);                    // error: not a string
    printf();                   // error: at least 1 argument
    n = (int)s;                 // error: cannot be cast
    d = (double)p;              // error: cannot be cast
    s = (struct point)n;        // error: cannot be cast
    n = n ? s : 1;              // error: do not match
    n = sizeof(struct unknown); // error: size of 'struct unknown'
    n = sizeof s.flag;          // error: bit-field
    any = &s.flag;              // error: bit-field
    p = &r;                     // error: register
    ((struct unknown *)any)->x; // error: incomplete
    (struct unknown *)any + 1;  // error: size of 'struct unknown'
    n = _Generic(d, int: 1);    // error: no type in this _Generic
    n = _Generic(n, int: 1, signed: 2); // error: has this choice already
    any = L"a" u"b";            // error: different prefixes
    switch (d) { case 1: ; }    // error: a switch needs an integer
    p = &d;                     // warning: incompatible pointer types
    p = view;                   // warning: const is discarded
    n = p == 1;                 // warning: a pointer is compared with an integer
    return s;                   // error: the result of 'main'
}
