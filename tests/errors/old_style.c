int add(a, b)
int a;
int c;                          // error: not one of the function's parameters
int b;
{
    return a + b;
}

int twice(int n)
int n;                          // error: between a function's heading and its {
{
    return 2 * n;
}

int scale(x, 3)                 // error: 'x' needs a type
int x;
{
    return x;
}

int main(void)
{
    return add(1, 2) + twice(1) + scale(1, 2);
}
