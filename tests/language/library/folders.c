#include <dirent.h>
#include <errno.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <time.h>
#include <unistd.h>

static void write_file(const char *name, const char *text)
{
    FILE *file = fopen(name, "w");

    fputs(text, file);
    fclose(file);
}

/* Adds up the sizes of the files in a folder and in those within it. */
static long total_size(const char *path)
{
    struct stat status;
    long total = 0;

    stat(path, &status);
    if ((status.st_mode & S_IFMT) != S_IFDIR)
        return status.st_size;
    DIR *folder = opendir(path);
    for (struct dirent *entry; (entry = readdir(folder)) != NULL;) {
        char inner[300];
        snprintf(inner, sizeof inner, "%s/%s", path, entry->d_name);
        if (entry->d_name[0] != '.')
            total += total_size(inner);
    }
    closedir(folder);
    return total;
}

int main(void)
{
    struct stat status;

    printf("%d ", mkdir("tree", 0755));
    printf("%d ", mkdir("tree", 0755) < 0 && errno == EEXIST);
    mkdir("tree/branch", S_IRWXU);
    write_file("tree/año.txt", "four");
    write_file("tree/branch/葉.txt", "twelve bytes");
    printf("%ld %zu\n", total_size("tree"), sizeof status);

    printf("%d ", rename("tree/branch/葉.txt", "tree/año.txt"));
    FILE *file = fopen("tree/año.txt", "r");
    fstat(fileno(file), &status);
    printf("%ld %d %d ", (long)status.st_size, S_ISREG(status.st_mode), S_ISDIR(status.st_mode));
    printf("%d\n", labs(status.st_mtime - time(NULL)) < 600);
    printf("%d ", rename("tree/año.txt", "tree/still open.txt"));
    fclose(file);
    chmod("tree/still open.txt", 0444);
    lstat("tree/still open.txt", &status);
    printf("%o\n", status.st_mode & 0777);
    chmod("tree/still open.txt", 0644);

    printf("%d ", rmdir("tree") < 0 && errno == ENOTEMPTY);
    printf("%d ", fopen("tree", "w") == NULL && errno == EISDIR);
    printf("%d ", opendir("absent") == NULL && errno == ENOENT);
    printf("%d ", stat("absent", &status) < 0 && errno == ENOENT);
    printf("%d ", remove("tree/still open.txt"));
    printf("%d ", remove("tree/branch"));
    printf("%d\n", rmdir("tree"));
    return 0;
}

/* output:
0 1 16 144
0 12 1 0 1
0 444
1 1 1 1 0 0 0
*/
