#define SIZE 10;
#define LIMIT = 10

int marks[SIZE];                        // error: ']' is missing before ';'
int rows[2][2] = {{1, 2} {3, 4}};       // error: ',' is missing
enum light { RED; GREEN };              // error: this ';' should be ','
struct point { int x = 0; int y; };     // error: a member cannot have an initialiser

void greet()                            // error: '{' is missing
    puts("hello");
    if (GREEN) { puts("again"); }
}

int answer {                            // error: needs ( ) after its name
    return 42;
}

int main(void)
{
    int i = LIMIT;                      // error: a value is missing before '='
    for (i = 0, i < 3, i++)             // error: divided by ';'
        greet();
    For (int k = 0; k < 3; k++) {       // error: did you mean 'for'?
        greet();
    }
    printf("%d" i);                     // error: a comma
    printf("%d", SIZE);                 // error: ')' is missing before ';'
    if (i > 2) {
        greet();
    } else (i < 2) {                    // error: did you mean else if?
        greet();
    }
}
