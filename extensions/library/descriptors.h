/* The program's file descriptors: its own small numbers, each for the console or for a file of the
 * host. Nothing is buffered here. Streams are built on them, as in K&R's last chapter. */
#ifndef DESCRIPTORS_H
#define DESCRIPTORS_H

#include "base/host/system.h"
#include "base/types/value.h"

/* The first three are also the descriptors that a program starts with. */
enum stream_kind { STANDARD_INPUT, STANDARD_OUTPUT, STANDARD_ERROR, HOST_FILE };

/* A program may give a file only the plain ones: never the right to run as its owner. */
enum { PLAIN_PERMISSIONS = 0777, USUAL_PERMISSIONS = 0666 };

/* What dup() gives a second number to. */
struct open_file {
    enum stream_kind kind;
    FILE *host; /* NULL for the console */
    struct file_use how;
    bool was_writing;
    int users;
};

/* Stops the run under --no-files. */
void require_files(void);

/* A string of the program's that names a file, which --no-files forbids. */
const char *path_at(address string);

/* False, with a warning and errno set, for the program's own source files and their folders. */
bool may_change(const char *path);
FILE *open_programs_file(const char *path, struct file_use how); /* open_path(), held to that */

/* On failure, all of these give NULL, -1 or false, and leave the reason in the host's errno. */
struct open_file *file_numbered(int64_t descriptor);

/* Takes over `host`, which may be the NULL of a failed opening. Gives the lowest free number. */
int new_descriptor(FILE *host, struct file_use how);
int duplicate_descriptor(int64_t descriptor);
int duplicate_descriptor_as(int64_t descriptor, int64_t number);
bool close_descriptor(int64_t descriptor);

/* Waits for one byte at least. Gives 0 at the end. */
int64_t read_descriptor(int64_t descriptor, char *bytes, size_t most);

/* Counts the bytes against --max-output. */
bool write_descriptor(int64_t descriptor, const char *bytes, size_t length);

/* For a stream, which counts what goes to a host's file when it takes it in. */
bool write_open_file(struct open_file *file, const char *bytes, size_t length);

/* `whence` is the host's. Gives the new position. */
int64_t seek_descriptor(int64_t descriptor, int64_t offset, int whence);

/* The host's number for the program's SEEK_SET, SEEK_CUR or SEEK_END; -1 for any other. */
int host_whence(int64_t whence);

bool describe_descriptor(int64_t descriptor, struct file_facts *facts);
bool is_terminal_descriptor(int64_t descriptor);

/* Closes every file, and gives 0, 1 and 2 back to the console. */
void reset_descriptors(void);

#endif
