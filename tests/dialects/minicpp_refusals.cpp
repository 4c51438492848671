/* flags: --dialect=minicpp */
untyped() { return 1; }         // error: type specifier expected
int twice;
int twice;                      // error: duplicate variable name

int main()
{
    int n;
    n = 1;
    int late;
    while (n) n--;              // error: { expected
    while (n) { continue; }     // error: 'continue' is not part of Mini C++
    switch (n) {
    case 1: break;
    default: break;             // error: 'default'
    }
    n = n << 1;                 // error: << and >> are only for cout and cin
    cout << n << endl;          // error: 'endl'
    print(n);                   // error: 'print'
    end;                        // error: 'end'
}
