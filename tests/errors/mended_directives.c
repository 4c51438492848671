#include <studio.h>             // error: did you mean <stdio.h>?
#include <stdlib>               // error: did you mean <stdlib.h>?
int early = 1                   // error: semicolon expected
#defnie SIZE 3                  // error: did you mean 'define'?

int main(void)
{
    FILE *file = NULL;
    int row[SIZE];
    int k == 0;                 // error: '==' compares
    string pet = "cat";         // error: add #include <cs50.h>
    )                           // error: this ')' closes nothing
    k = 1; { }
    == 2;                       // error: a statement cannot start with '=='
    return missing + k;         // error: 'missing' is not declared
}
)                               // error: this ')' closes nothing
