int first(int n)
{
    if (n > 0) {
        n--;
    else {                      // error: '}' is missing here, to close the block that opens at line 3
        n++;
    }
    return n;
}

int second(int n)
{
    return n +;                 // error: no expression present
}

int main(void)
{
    return first(1) + second(2);
}
