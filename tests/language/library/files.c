#include <errno.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

struct entry { char name[5]; double weight; };

int main(void)
{
    FILE *file = fopen("scratch.txt", "w");
    struct entry out[2] = {{"one", 1.5}, {"two", 2.5}}, in[3];
    char line[8], *whole = NULL;
    size_t size = 0;
    fpos_t mark;
    int n;

    fprintf(file, "%d apples\n", 12);
    fputs("a rather long line\n", file);
    fputc('z', file);
    printf("%d", fgetc(file)); /* warning: open only for writing */
    printf(" %d", ferror(file) != 0);
    printf(" %d\n", fclose(file));
    file = fopen("scratch.txt", "r+");
    printf("%d", fscanf(file, "%d", &n));
    printf(" %d %ld", n, ftell(file));
    ungetc('!', file);
    fgetpos(file, &mark);
    while (fgets(line, sizeof line, file))
        printf("[%s]", line);
    printf(" %d\n", feof(file) != 0);
    fsetpos(file, &mark);
    fputc('X', file);
    rewind(file);
    printf("%zd ", getline(&whole, &size, file));
    printf("%s", whole);
    fseek(file, -1, SEEK_END);
    printf("%c ", getc(file));
    printf("%d\n", fseek(file, -99, SEEK_CUR));
    file = freopen("scratch.txt", "a", file);
    fputs("++", file);
    printf("%ld\n", ftell(file));
    fclose(file);
    free(whole);

    file = tmpfile();
    printf("%zu ", fwrite(out, sizeof *out, 2, file));
    rewind(file);
    printf("%zu ", fread(in, sizeof *in, 3, file));
    printf("%s %g %d\n", in[1].name, in[1].weight, feof(file) != 0);
    fclose(file);

    printf("%d ", rename("scratch.txt", "moved.txt"));
    printf("%d ", fopen("scratch.txt", "r") == NULL);
    printf("%d %s ", errno == ENOENT, strerror(errno));
    printf("%d ", fopen("moved.txt", "wx") == NULL && errno == EEXIST);
    printf("%d ", remove("moved.txt"));
    printf("%d\n", remove("moved.txt"));
    return 0;
}

/* output:
-1 1 0
1 12 2[! apple][s
][a rathe][r long ][line
][z] 1
10 1X apples
z -1
32
2 2 two 2.5 1
0 1 1 No such file or directory 1 0 -1
*/
