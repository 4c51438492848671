#include <stdio.h>

void copy(char *to, const char *from, int count)
{
    int rounds = (count + 3) / 4;
    switch (count % 4) {
    case 0: do { *to++ = *from++;
    case 3:      *to++ = *from++;
    case 2:      *to++ = *from++;
    case 1:      *to++ = *from++;
            } while (--rounds > 0);
    }
    *to = 0;
}

int main(void)
{
    char text[12];

    for (int i = -1; i < 7; i++) {
        switch (i) {
            int scratch[2];
        default:
            printf("d");
        case 1: case 1 + 1:
            printf("a");
            break;
        case 3:
            continue;
        case 4:
            scratch[0] = 4;
            switch (scratch[0]) { case 4: printf("n"); break; default: printf("?"); }
            if (0) {
        case 5:
                printf("i");
            } else
                printf("e");
        case -1:;
        }
        printf("|");
    }
    copy(text, "Duff's dev", 10);
    switch (text[0]) case 'A' ... 'Z': printf(" %s", text);
    switch (4294967295u) { case -1: printf(" wraps"); }
    switch (1L << 40) { case 0: printf(" no"); break; case 1L << 40: printf(" long"); }
    switch (0) { }
    switch (9) { case 1: printf("never"); default: }
    puts("");
    return 0;
}

/* output:
|da|a|a|ne|i|da| Duff's dev wraps long
*/
/* flags: -Wno-implicit-fallthrough */
