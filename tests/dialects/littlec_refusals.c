/* flags: --dialect=littlec */
#include <stdio.h>              // error: a preprocessor line is not part of Little C: there are no headers and no macros; the default dialect accepts it
int table[3];                   // error: '[' is not part of Little C
int helper(int n);              // error: prototype

void quiet() {}                 // error: 'void'

main()
{
    int a, b;
    int c = 1;                  // error: initialiser
    int *p;                     // error: pointer
    a = 1;
    int late;                   // error: a declaration after a statement
    if (a) b = 1;               // error: { expected (control statements must use blocks)
    if (a) { int inner; }       // error: inner block
    if (a) { } else if (b) { }  // error: { expected
    a++;                        // error: '++'
    a += 2;                     // error: '+='
    a = a && b;                 // error: '&&'
    a = !b;                     // error: '!'
    a = a < b < 3;              // error: a second comparison
    a = (a < b) == (b > 1);
    a = 0x10;                   // error: plain decimal
    a = (char)b;                // error: a cast is not part
    a = 1, b = 2;               // error: the comma operator
    switch (a) { }              // error: 'switch'
    printf("%d", a);            // error: 'printf' is not part of Little C
    cout;                       // error: 'cout'
}
