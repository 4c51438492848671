#define TWICE(x) ((x) + (x) + unknown)
#define LONG(a, b) \
    a + \
    b
int main(void)
{
    int n = TWICE(1);           // error: 'unknown' is not declared
    n = LONG(1,
             absent);           // error: 'absent' is not declared
    n = n \
        + missing;              // error: 'missing' is not declared
    return n;
}
