int main(void)
{
    int n = 1;

    break;                      // error: not inside a loop or a switch
    switch (n) {
    case 1: continue;           // error: not inside a loop
    case 2 - 1: break;          // error: duplicate case 1
    case n: break;              // error: must be an integer constant
    case 1.5: break;            // error: must be an integer constant
    default: break;
    default: break;             // error: duplicate default
    }
    case 3: n++;                // error: not inside a switch
again:
again:                          // error: duplicate label
    goto nowhere;               // error: there is no label 'nowhere'
    goto inside;                // error: scope of a variable-length array
    {
        int varying[n];
inside: varying[0] = 1;
    }
    if (n) int m;               // error: cannot be a body
    if (0) {
        never_run = 1;          // error: not a variable
    }
    return ({ return 1; 2; });  // error: not supported
}
