/* A pointer to get_int has the type that CS50 documents. */
#include <stdio.h>
#include <cs50.h>
int main(void) { int (*ask)(const char *, ...) = get_int; printf("%d\n", ask("")); }
/* input:
4
*/
/* output:
4
*/
