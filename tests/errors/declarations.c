int twice = 1;
int twice = 2;                  // error: duplicate variable name
long clash;
int clash;                      // error: conflicting declarations
int f(int);
int f(double x) { return x; }   // error: conflicting declarations
int g(void) { return 1; }
int g(void) { return 2; }       // error: duplicate function name
int g;                          // error: duplicate
int visible;
static int visible;             // error: static in one declaration
typedef int number;
typedef long number;            // error: already declared
enum { A, A };                  // error: already declared
int moving = twice;             // error: must be a constant
int called = g();               // error: must be a constant
int sized[twice];               // error: the length of an array must be a constant
int negative[-1];               // error: cannot be negative
int fractional[1.5];            // error: must be an integer
int gap[2][];                   // error: an array cannot be made of
void hollow;                    // error: cannot be void
struct nowhere lost;            // error: size of 'lost'
struct self { struct self me; };        // error: use a pointer
struct pair { int a; char a; };         // error: duplicate member
struct pair { int b; };                 // error: defined twice
union pair *wrong;                      // error: is the tag of
struct wide { int n : 33; };            // error: 33 bits wide
struct real { float n : 3; };           // error: integer type
struct early { int items[]; int n; };   // error: last member
int excess[2] = {1, 2, 3};              // error: too many initialisers
char text[2] = "abc";                   // error: too long
int outside[2] = {[2] = 1};             // error: index 2 is outside
struct wide named = {.m = 1};           // error: no member named
int bare[2] = 1;                        // error: list in braces
int divided = 1 / 0;
int zero_length[1 / 0];                 // error: division by zero
long char odd;                          // error: do not make one type
static extern int both;                 // error: one storage class
auto int automatic;                     // error: cannot be used here
int returns_array(void)[2];             // error: cannot return an array
int same(int a, int a) { return a; }    // error: already declared
int empty(void x);                      // error: cannot be void
_Complex double z;                      // error: '_Complex' is not supported
_Static_assert(sizeof(int) == 2, "small");  // error: static assertion failed
int promoted();
int promoted(char c);                   // error: conflicting declarations
restrict int loose;                     // error: only a pointer can be restrict
_Alignas(1) int crowded;                // error: cannot lower
enum { LARGEST = 2147483647, BEYOND };  // error: overflows
int cut = (int)&twice;                  // error: must be a constant
int *not_null = 2 - 1;                  // error: type mismatch
extern int never;
int bodiless(void);

int main(int n)
{
    int n;                              // error: duplicate variable name
    int open[];                         // error: size of 'open'
    int varying[n] = {0};               // error: cannot have an initialiser
    static int kept[n];                 // error: must be a constant
    static int copy = n;                // error: must be a constant
    extern int linked = 1;              // error: cannot have an initialiser
    int inner(void) { return 1; }       // error: cannot be defined inside another
    { int hidden; }
    hidden = 1;                         // error: not a variable
    for (int i = 0; ; ) ;
    i = 1;                              // error: not a variable
    below_too = (below)1;               // error: 'below_too' is not declared // error: 'below' is not declared
    return never + bodiless();          // error: never defined // error: function undefined
}

typedef int below;
double below_too;
