/* flags: --dialect=littlec */
Int Total, long;

char Next(char c) { RETURN c + 1; }
nothing(void) { }

MAIN()
{
    char wide;
    int fresh;

    wide = 1000; // a char holds any int
    print(NEXT(wide)); print(fresh); print(nothing()); print(010); print(wide);
    for (total = 0; TOTAL < 9; total = total + 1) {
        if (total == 1) { continue; }
        while (1) { break; }
        if (total == 3) { puts("Kept\tCase"); end; }
        long = -total;
        print(long + late);
    }
    return 5;
}

int late;

/* output:
1001 0 0 10 1000 0 -2 Kept	Case
*/
