/* Each slip draws one error, at its own line. */
#define MOST 3
struct pupil { char name[9; int mark; }; // error: ']' is missing
struct pair { int a; int b };           // warning: the last member needs a semicolon

int main(void)
{
    int marks[MOST] = {1, 2, 3}, n = 1;
    struct pupil first = {"Al", 50};

    if (n > 0)) {                       // error: closes nothing
        n++;
    } else {
        n--;
    }
    switch (n)) {                       // error: closes nothing
    case 1:
        break;
    }
    for (int i = 0; i < n; i++))        // error: closes nothing
        marks[i] = i;
    if (n > 0);                         // error: the else at line 26 has no if
    {
        n++;
    }
    else
        n--;
    if (n)
        n++;
        n++;
    else                                // error: are braces missing
        n--;
}

void last(void)
{
    int pair[2] = {1, 2;                // error: this { is never closed
}
