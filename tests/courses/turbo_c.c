#include <ALLOC.H>
#include <conio.h>
#include <dos.h>
#include <process.h>
#include <stdio.h>

void main()
{
    char s[70] = "MiXed";
    struct date today;
    struct time now;
    int below = 1;

    textmode(C80);
    textcolor(YELLOW + BLINK);
    textbackground(BLUE);
    gotoxy(5, 3);
    gotoxy(0, 9);
    cputs("here");
    cprintf(" %d,%d\n", wherex(), wherey());
    window(10, 10, 40, 20);
    cprintf("%d,%d\n", wherex(), wherey());
    clreol();
    sound(440);
    delay(1000000);
    nosound();

    puts(strlwr(s));
    puts(strrev(strupr(s)));
    puts(strnset(s, '*', 2));
    puts(strset(s, '-'));
    printf("%d %d %d\n", stricmp("a", "A"), strcmpi("a", "B") < 0, strnicmp("abX", "ABy", 2));
    puts(itoa(-2147483647 - 1, s, 10));
    puts(itoa(-1, s, 16));
    puts(itoa(0, s, 2));
    puts(ltoa(35, s, 36));
    puts(ultoa(-1, s, 2));
    puts(gcvt(3.14159, 3, s));

    randomize();
    for (int i = 0; i < 100; i++)
        below &= random(6) < 6;
    getdate(&today);
    gettime(&now);
    printf("%d %d\n", below, today.da_year > 2000 && today.da_mon <= 12 && now.ti_hour < 24);

    ungetch('u');
    while (kbhit() && (s[0] = getch()) != '\n')
        putch(s[0]);
    putch('\n');
    /* After the end of input neither loop spins. */
    while (!kbhit())
        ;
    while (kbhit())
        getch();
    while (!kbhit())
        ;
}
/* input:
keys
*/
/* output:
here 9,3
1,1
mixed
DEXIM
**XIM
-----
0 1 0
-2147483648
ffffffff
0
z
1111111111111111111111111111111111111111111111111111111111111111
3.14
1 1
ukeys
*/
