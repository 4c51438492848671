int first(int n)
{
    if (n > 0)
        n--;
    }
    n = n * 2;                  // error: unbalanced braces
    return n;
}

int main(void)
{
    return first(1);
}
}                               // error: this } closes nothing
