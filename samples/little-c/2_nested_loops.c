/* Three loops, one inside another: every seat in a small theatre, filled from the right. */
main()
{
    int tier, row, seat;

    for (tier = 0; tier <= 4; tier = tier + 1) {
        for (row = 0; row <= 2; row = row + 1) {
            for (seat = 3; seat > 0; seat = seat - 1) {
                print(tier);
                print(row);
                print(seat);
                putch('|');
            }
        }
        puts("");
    }
    puts("The house is full.");
}
