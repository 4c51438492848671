const char data[] = {
#embed "data.bin" /* error: #embed is not supported */
};
#if __has_embed("data.bin") /* error: '__has_embed' is not supported */
#endif
#if __has_include(stdio.h) /* error: __has_include needs <header.h> */
#endif
unsigned _BitInt(7) small = 1; /* error: '_BitInt' is not supported */
_Decimal32 price;              /* error: '_Decimal32' is not supported */
int bits = 3wb;                /* error: _BitInt, which is not supported */
double money = 1.5df;          /* error: _Decimal type, which is not supported */

const int three = 3;
constexpr int none;                    /* error: a constexpr needs a value */
constexpr unsigned char byte = 300;    /* error: cannot hold this one */
constexpr int whole = 2.5;             /* error: constexpr */
constexpr int copy = three;            /* error: must be an integer constant */
constexpr int one(void) { return 1; }  /* error: a function cannot be constexpr */
enum tiny : char { LAST = 127, OVER }; /* error: does not fit in 'char' */
enum real : double { HALF };           /* error: must be an integer type */
static_assert(sizeof(int) == 2);       /* error: static assertion failed */
auto *guess = &three;                  /* error: 'auto' takes the type from a value */
auto int old;                          /* error: 'auto' cannot be used here */

int main(int argc, char **argv)
{
    constexpr int size = 3;
    constexpr int count = argc; /* error: must be a constant */
    size = 4;                   /* error: const */
    argc = u8'a';               /* error: u8 character constant is not supported */
    return argv[size] != 0;
}
