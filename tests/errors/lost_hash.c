define MOST 3                           // error: a '#' is missing

int main(void)
{
    int marks[MOST] = {1, 2, 3};
}
