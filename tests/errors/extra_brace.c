int first(int n)
{
    if (n > 0)                  // error: '{' is missing here
        n--;
    }
    n = n * 2;
    return n;
}

int main(void)
{
    return first(1);
}
}                               // error: this } closes nothing
