/* Recursion: the ways to seat seven people in a row, in either of two rooms. */
orders(int people)
{
    if (people > 1) {
        return orders(people - 1) * people;
    }
    return 1;
}

main()
{
    print(2 * orders(7));
    puts("");
}
