int first(int n)
{
    if (n > 0) {                // error: unbalanced braces: this { is never closed
        n--;
    else {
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
