#include <stdio.h>

int missing(int);
int (*table[])(int) = {missing};        // warning: 'missing' is declared but has no body
greet();                                // warning: this only declares 'greet'

int main(int argc, char argv[])         // warning: write char *argv[]
{
    char one = '\q';                    // warning: '\q' is no escape
    int first, second;

    printf("C:\data\\%c\n", one);       // warning: '\d' is no escape
    printf("%d\n", (unsigned)&first != (unsigned)&second);
}

/* output:
C:data\q
1
*/
