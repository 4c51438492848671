/* An assignment has a value, so it can be chained, or be a loop's condition. */
int fuel, height;

sink()
{
    do {
        print(height);
    } while (0 - 10 < (height = height - 1));
    puts("");
}

main()
{
    print(fuel = height = 10);
    print(height);
    puts("");
    while (fuel = fuel - 1) {
        print(fuel);
        sink();
    }
}
