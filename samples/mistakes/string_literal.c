/* char name[] = "ada" would make a copy that can be changed. */
int main(void)
{
    char *name = "ada";

    name[0] = 'A'; // error: writing to a string literal
    return 0;
}
