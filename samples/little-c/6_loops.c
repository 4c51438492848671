/* The three loops, with a number and then keys read from the keyboard. */
squares_down_from(int n)
{
    while (n > 0) {
        print(n);
        print(n * n);
        puts("");
        n = n - 1;
    }
}

main()
{
    int digit;

    puts("Largest square?");
    squares_down_from(getnum());
    puts("Press keys; a full stop ends.");
    do {
    } while (getche() != '.');
    for (digit = 0; digit <= 9; digit = digit + 1) {
        print(digit);
    }
    puts("");
}
