#include <stdio.h>

int total = 0                   // error: semicolon expected
struct point { int x, y; }      // error: a struct, union or enum ends with };

int sum(int n)
{
    int i, count = 0            // error: semicolon expected
    for (i = 0; i < n; i++ {    // error: parentheses expected
        count = count +;        // error: no expression present
        if (count > 9) break;
    }
    if (n > 3))                 // error: this ')' closes nothing
        n = 1;
    n = (n + 1;                 // error: parentheses expected
    n = n + 1);                 // error: unbalanced parentheses
    do n--; until (n == 0);     // error: while expected
    while n > 0 {               // error: parentheses expected
        continue;
    }
    if (n = ) {                 // error: no expression present
        n = cuont;              // error: not a variable: 'cuont' is not declared; did you mean 'count'?
    } else {
        n = cuont + 1;
    }
    switch (n) {
    case 1                      // error: colon expected
        break;
    }
    puts("unfinished);          // error: closing quote expected
    n = 'ab;                    // error: closing quote expected
    int 2x = 1;                 // error: syntax error
    int y 5;                    // error: equals sign expected
    int for;                    // error: 'for' is a keyword
    n = 08 + y;                 // error: octal
    n = 3 @ 4;                  // error: stray '@'
    if (n); n++; else n--;      // error: this ';' ends the if
    return count
}                               // error above: semicolon expected

return 0;                       // error: return without call

itn twice(int n)                // error: type specifier expected: 'itn' is not a type; did you mean 'int'?
{
    whlie (n) {                 // error: did you mean 'while'?
        break;
    }
    retrun n;                   // error: did you mean 'return'?
}

int area(int w, h)              // error: type specifier expected
{
    return w;
}

int main()
{
    Point p;                    // error: 'Point' is not a type
    p.x = 1;
    point q;                    // error: did you mean 'struct point'?
    prinft("%d", sum(total));   // error: function undefined: 'prinft' is not declared; did you mean 'printf'?
    return twice(1) + area(1, 2) + missing + absent;   // error: 'missing' // error: 'absent'
}
