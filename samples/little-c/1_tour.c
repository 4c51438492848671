/* A tour of Little C: globals, locals that hide them, calls, and every statement. */
int limit;
char letter;

show_letters()
{
    letter = 'A';
    while (letter <= 'Z') {
        putch(letter);
        letter = letter + 1;
    }
    puts("");
}

triangle(int side)
{
    int dots, row;

    dots = 0;
    for (row = 1; row <= side; row = row + 1) {
        dots = dots + row;
    }
    return dots;
}

main()
{
    int limit, side; /* this limit hides the global one */

    show_letters();
    do {
        puts("How many triangular numbers? (0 ends)");
        limit = getnum();
        if (limit >= 0) {
            for (side = 0; side < limit; side = side + 1) {
                print("triangle");
                print(side);
                print("has");
                print(triangle(side));
                puts("dots");
            }
        } else {
            puts("That cannot be negative.");
        }
    } while (limit);
}
