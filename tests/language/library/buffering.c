#include <stdio.h>
#include <stdlib.h>

static long bytes_arrived(void)
{
    FILE *file = fopen("buffered.txt", "r");

    fseek(file, 0, SEEK_END);
    long size = ftell(file);
    fclose(file);
    return size;
}

static void try_mode(int mode)
{
    static char buffer[BUFSIZ];
    FILE *file = fopen("buffered.txt", "w");

    printf("%d:", setvbuf(file, buffer, mode, sizeof buffer) != 0);
    fputs("line\npart", file);
    printf(" %ld of %ld,", bytes_arrived(), ftell(file));
    fflush(file);
    printf(" then %ld\n", bytes_arrived());
    fclose(file);
}

int main(void)
{
    try_mode(_IOFBF);
    try_mode(_IOLBF);
    try_mode(_IONBF);
    try_mode(99);

    /* The end of a file stays the end until clearerr, even if the file grows. */
    FILE *writer = fopen("buffered.txt", "w"), *reader = fopen("buffered.txt", "r");
    setbuf(writer, NULL);
    putw(1234, writer);
    printf("%d", getw(reader));
    printf(" %d", fgetc(reader));
    fputs("a:b", writer);
    printf(" %d", fgetc(reader));
    clearerr(reader);
    char *field = NULL;
    size_t size = 0;
    printf(" %zd", getdelim(&field, &size, ':', reader));
    printf(" %s %zu\n", field, sizeof(FILE));
    free(field);
    fclose(reader);

    /* More than a bufferful, in and out. */
    FILE *large = tmpfile();
    long sum = 0;
    for (int i = 0; i < 1500; i++)
        fprintf(large, "%6d\n", i);
    fseek(large, 7 * 585, SEEK_SET);
    fputs("100000", large);
    rewind(large);
    for (int n; fscanf(large, "%d", &n) == 1;)
        sum += n;
    printf("%ld %ld\n", sum, ftell(large));
    fclose(large);
    fclose(writer);
    remove("buffered.txt");

    /* A freopen that fails still closes the stream. */
    int n = 0;
    printf("%d", freopen("absent.txt", "r", stdin) == NULL);
    printf(" %d", scanf("%d", &n));
    printf(" %d\n", n);
    return 0;
}

/* input:
1 2
*/

/* output:
0: 0 of 9, then 9
0: 5 of 9, then 9
0: 9 of 9, then 9
1: 0 of 9, then 9
1234 -1 -1 2 a: 216
1223665 10500
1 -1 0
*/
