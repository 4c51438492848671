#define _CRT_SECURE_NO_WARNINGS
#pragma warning(disable : 4996)
#include "stdafx.h"
#include <Stdlib.H>

int _tmain(int argc, _TCHAR *argv[])
{
    char line[8], word[5], letter, pair[2];
    int n = 0;
    double x = 0;
    FILE *file = stdin;

    printf_s("[%s]\n", gets_s(line, sizeof line));
    n = scanf_s("%s %c %*s %lf", word, (unsigned)_countof(word), &letter, 1, &x);
    printf("%d %s %c %g\n", n, word, letter, x);
    sscanf_s("ab,cd 7", "%[^,],%2c%d", word, sizeof word, pair, 2, &n);
    printf("%s %.2s %d\n", word, pair, n);
    n = scanf_s("%s", word, 5); /* warning: buffer for '%s' is too small */
    printf("%d [%s]\n", n, word);
    scanf_s("%s", word, 50); /* warning: given as 50, but the buffer has only 5 bytes */
    printf("%s %d\n", word, gets_s(line, 8) != NULL);
    printf("%d\n", gets_s(line, 8) != NULL);

    errno_t error = fopen_s(&file, "absent.txt", "r");
    printf("%d %d\n", error, file == NULL);
    printf("%d\n", fopen_s(&file, "made.txt", "w"));
    fprintf_s(file, "%d pear xyz", 12);
    printf("%d\n", freopen_s(&file, "made.txt", "r", file));
    fscanf_s(file, "%d %s ", &n, word, 5);
    printf("%d %s %zu\n", n, word, fread_s(line, sizeof line, 1, 8, file));
    fclose(file);
    printf("%d\n", tmpfile_s(&file));
    return fclose(file);
}
/* input:
7 chars
pear k skipped 2.5
apple fig
*/
/* output:
[7 chars]
3 pear k 2.5
ab cd 7
0 []
fig 1
0
2 1
0
0
12 pear 3
0
*/
