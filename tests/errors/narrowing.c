/* A value that changes on its way into a smaller type, and the ways in which that is meant. */
#include <stdio.h>

static char same(char c) { return c; }
static short least(int n);

int main(void)
{
    int big = 300, byte = 200;
    long wide = 5000000000;
    char text[2] = "z";

    for (int i = 0; i < 3; i++) {
        int rise = i == 2 ? 10 : 0;
        char moved = text[0] + rise;            // warning: 132 does not fit in char, and becomes -124
        text[1] = big * rise;                   // warning: 3000 does not fit in char
        moved = same(big * rise);               // warning: 3000 does not fit in char
        text[0] += rise;                        // warning: 132 does not fit in char
        int part = rise * wide;                 // warning: 50000000000 does not fit in int
        part = least(4000 * rise);

        int value = byte;
        char cast = (char)big, kept = value, low = big & 0x1FF;
        unsigned char level = big;
        int hash = wide * 31;
        printf("%d", moved + part + cast + kept + low + level + hash != 0);
    }
    puts("");
}

static short least(int n) { return n; }         // warning: 40000 does not fit in short

/* output:
111
*/
