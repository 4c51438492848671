int main(void)
{
    printf(Hello, world\n");            // error: is an opening
    puts(Hello, world");                // error: closing quote expected
    return missing;                     // error: not a variable
}
