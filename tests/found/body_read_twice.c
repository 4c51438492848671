/* Recovery takes a function's last brace, and reads on into the next function. */
first() { ""-> }                // error: a member's name must follow

struct pair { int a, b; };

main()
{
    struct pair n = (struct pair){
        1 2};                   // error: ',' is missing
}
