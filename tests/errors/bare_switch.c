void no_braces(int n)
{
    switch (n)                  // error: the cases of a switch go between { and }
    case 1: n++; break;
    case 2: n--; break;
    default: n = 0;
}

int main(void)
{
    switch (1)                  // error: the cases of a switch go between { and }
    case 1:
        break;
    case 2:
        break;
    }
    return 0;
}

void no_switch(void)
{
    break;                      // error: not inside a loop or a switch
}
