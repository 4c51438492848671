/* An odd number steps straight over the test for zero. */
/* status: 3 */
int halves(int n)
{
    if (n == 0)
        return 0;
    return 1 + halves(n - 2); // error: too many nested function calls
}

int main(void)
{
    return halves(7);
}
