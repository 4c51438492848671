/* Source files as the user wrote them, and places in them. */
#ifndef SOURCE_H
#define SOURCE_H

#include "base/host/basics.h"
#include "base/host/system.h"

/* The text is decoded: UTF-8 (or bytes passed through), LF line ends, no byte-order mark, no
 * closing Ctrl-Z, and no zero byte but the one after its end. */
struct source_file {
    const char *name;
    const char *text;
    size_t length;
    bool built_in;                  /* one of the standard headers */
    const struct source_file *next; /* in a program of several files */
    struct lines *lines;            /* private to source.c */
};

struct span {
    const struct source_file *file; /* NULL for "nowhere in particular" */
    size_t offset, length;
};

/* Lines and columns count from 1, columns in characters. `#line` changes name and line. */
struct position {
    const char *name;
    int line, column;
};

enum read_problem { READ_OK, READ_UNREADABLE, READ_NOT_TEXT, READ_TOO_LARGE };

struct reading {
    struct source_file *file; /* NULL when there is a problem */
    enum read_problem problem;
    const char *reason; /* completes "cannot read 'NAME': " */
};

/* Reads a file as it is, stopping soon after `most` bytes. Returns NULL, or why it could not. */
const char *read_bytes(const char *path, size_t most, struct text *bytes);

/* Reads and decodes a file; "-" is standard input, named "<stdin>". */
struct reading read_source(const char *path);

/* The name of a file that read_source() has read, if `path` leads to it or to a folder that holds
 * it; otherwise NULL. */
const char *source_file_at(const char *path);
void reset_sources(void);

/* Decodes a copy of bytes that are already in memory. */
struct reading make_source(const char *name, const char *bytes, size_t length);
/* The same for text that needs no decoding, which the file then owns. */
struct source_file *source_of_text(const char *name, struct text text);

struct position position_of(struct span span);

/* Lines as they stand in the file, whatever `#line` says. A line's span leaves out its LF. */
int line_count(const struct source_file *file);
int line_at(const struct source_file *file, size_t offset);
struct span span_of_line(const struct source_file *file, int line);

/* For `#line`: the line that starts at `offset` is called line `line` of `name`. */
void renumber_lines(const struct source_file *file, size_t offset, int line, const char *name);

const char *without_folders(const char *path);
const char *folder_of(const char *path); /* in the arena; "." if the path names none */

/* encodings.c. Text as people save it and paste it. */

/* Fills an empty text with a file's bytes: UTF-16 and UTF-32 become UTF-8, line ends become LF, and
 * a byte-order mark and closing Ctrl-Z go. Returns NULL, or why the bytes are not text. */
const char *decode_text(const char *bytes, size_t length, struct text *decoded);

/* The length of the UTF-8 character at `text`, or 0 if there is none. A zero byte ends `text`. */
size_t read_utf8(const char *text, uint32_t *code_point);
void add_utf8(struct text *text, uint32_t code_point);

/* How many columns of a terminal the character at `text` takes. */
size_t width_at(const char *text);

/* The length of the no-break or other exotic space at `text`, or 0. A lone 0xA0 byte counts. */
size_t exotic_space_length(const char *text);

/* A character that word processors and PDFs put in place of plain punctuation. */
struct look_alike {
    const char *name;  /* "left double quotation mark" */
    const char *plain; /* what to type: "\"" */
};

/* The name is NULL for any other character. */
struct look_alike look_alike_of(uint32_t code_point);

/* folders.c. Lists of paths. They outlast a reset of the arena, since they say what to run next. */

struct paths {
    char **items;
    size_t count;
};

void add_path_to(struct paths *paths, const char *path);
void free_paths(struct paths *paths);

/* These add what `wanted` accepts in a folder, in order of name. Each returns NULL, or why a folder
 * cannot be listed. The first takes everything there, and the second only ordinary files. The third
 * also goes into each folder that it takes, but through no link. */
typedef bool path_test(const char *path);
const char *add_entries_to(struct paths *paths, const char *folder, path_test *wanted);
const char *add_folder_to(struct paths *paths, const char *folder, path_test *wanted);
const char *add_tree_to(struct paths *paths, const char *folder, path_test *wanted);

bool has_ending(const char *path, const char *endings); /* one of, say, " .c .cpp " */
bool is_header(const char *path);
bool is_visible(const char *path); /* editors and macOS leave hidden files beside the real ones */

/* Without following a link. Where there is nothing at all, it is none of the kinds. */
bool is_of_kind(const char *path, enum file_kind kind);

#endif
