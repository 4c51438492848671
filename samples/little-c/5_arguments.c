/* A call among another call's arguments runs first, and its result takes its place. */
area(int width, int depth)
{
    int left;

    print("measuring:");
    for (left = width; left; left = left - 1) {
        print(left);
    }
    puts("");
    print(width);
    print(depth);
    print(width * depth);
    puts("");
    return width * depth;
}

quote(int strips, int size, int price)
{
    print(strips);
    print(size);
    print(size / strips);
    print(size * price);
    puts("");
}

main()
{
    quote(10, area(10, 20), 99);
}
