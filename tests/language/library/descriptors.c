#include <errno.h>
#include <fcntl.h>
#include <stdio.h>
#include <string.h>
#include <sys/types.h>
#include <unistd.h>

static void show(const char *what, long result)
{
    printf("%s: %ld%s%s\n", what, result, result < 0 ? ", " : "", result < 0 ? strerror(errno) : "");
}

static void show_file(const char *name)
{
    char text[40];
    int fd = open(name, O_RDONLY, 0);
    ssize_t length = read(fd, text, sizeof text);

    printf("[%.*s]\n", (int)length, text);
    close(fd);
}

int main(void)
{
    char text[8] = "";
    int fd = creat("notes.txt", 0644);

    show("the first descriptor", fd);
    show("write", write(fd, "hello, world", 12));
    show("read what is only for writing", read(fd, text, 1));
    show_file("notes.txt");
    close(fd);
    show("close twice", close(fd));
    show("open a missing file", open("absent.txt", O_RDWR));
    show("make it again", open("notes.txt", O_WRONLY | O_CREAT | O_EXCL, 0644));

    fd = open("notes.txt", O_RDWR);
    off_t size = lseek(fd, 0, SEEK_END);
    show("size", size);
    show("seek before the start", lseek(fd, -99, SEEK_CUR));
    show("seek from nowhere", lseek(fd, 0, 99));
    lseek(fd, 7, SEEK_SET);
    show("read more than is left", read(fd, text, 7));
    show("read at the end", read(fd, text, 7));
    pwrite(fd, "J", 1, 0);
    pread(fd, text, 2, 0);
    printf("%s\n", text);
    printf("%d ", (int)(stpcpy(stpcpy(text, "ab"), "cde") - text));
    puts(text);
    int twin = dup(fd);
    lseek(fd, 5, SEEK_SET);
    close(fd);
    show("a duplicate shares the position", lseek(twin, 0, SEEK_CUR));
    show("ftruncate", ftruncate(twin, 5));
    show("isatty", isatty(twin));
    show("fsync", fsync(twin));
    close(twin);

    fd = open("notes.txt", O_WRONLY | O_APPEND);
    show("fdopen for reading", fdopen(fd, "r") == NULL ? -1 : 0);
    FILE *stream = fdopen(fd, "a");
    fputs(" stream", stream);
    dprintf(fileno(stream), " %s", "first");
    fclose(stream);
    show("fclose closed the descriptor", write(fd, "x", 1));
    show_file("notes.txt");

    fflush(stdout);
    int saved = dup(STDOUT_FILENO);
    fd = open("notes.txt", O_WRONLY | O_TRUNC);
    dup2(fd, STDOUT_FILENO);
    printf("diverted");
    fflush(stdout);
    dup2(saved, STDOUT_FILENO);
    write(STDOUT_FILENO, "back\n", 5);
    show_file("notes.txt");

    show("standard input", read(STDIN_FILENO, text, 4));
    close(STDIN_FILENO);
    show("the lowest free number", open("notes.txt", O_RDONLY));
    printf("%c %d %d\n", getchar(), fileno(stdin), fileno(stderr));
    close(STDIN_FILENO);
    close(fd);
    show("access", access("notes.txt", R_OK | W_OK));
    show("unlink", unlink("notes.txt"));
    show("access", access("notes.txt", F_OK));
    return 0;
}

/* input:
typed
*/

/* output:
the first descriptor: 3
write: 12
read what is only for writing: -1, Bad file descriptor
[hello, world]
close twice: -1, Bad file descriptor
open a missing file: -1, No such file or directory
make it again: -1, File exists
size: 12
seek before the start: -1, Invalid argument
seek from nowhere: -1, Invalid argument
read more than is left: 5
read at the end: 0
Jerld
5 abcde
a duplicate shares the position: 5
ftruncate: 0
isatty: 0
fsync: 0
fdopen for reading: -1, Invalid argument
fclose closed the descriptor: -1, Bad file descriptor
[Jello first stream]
back
[diverted]
standard input: 4
the lowest free number: 0
d 0 2
access: 0
unlink: 0
access: -1, No such file or directory
*/
