/* The program's standard input, output and error. Every reader and writer comes through here. */
#ifndef CONSOLE_H
#define CONSOLE_H

#include "base/host/basics.h"

struct console_options {
    FILE *input;     /* NULL for no input at all */
    bool echo_input; /* write each line of input as it is first read */
    bool muted;      /* only the observer gets the output */
};

void reset_console(struct console_options options);
void reset_console_input(struct console_options options); /* a part of that */

/* These stop the run at --max-output, on a full disk and on a closed pipe. */
void console_write(const char *bytes, size_t length);
void console_write_error(const char *bytes, size_t length);
void console_flush(void);
void console_print(const char *string);

/* For a tool that is about to speak: ends any line that the program has left unfinished. */
void end_output_line(void);

/* Sends an escape sequence, if the output is a terminal. Returns whether it did. */
bool console_control(const char *sequence);

/* Counts bytes that the program writes elsewhere against --max-output. */
void count_output(uint64_t length);

/* A byte or EOF; CRLF reads as LF. Waiting output is shown before any wait. A program that keeps
 * reading after the end is stopped. Ctrl-C runs any handler, and the wait goes on. */
int console_read(void);
void console_unread(int c);

/* It rises whenever the program asks for input, even if there is none left. */
uint64_t console_reads(void);

/* Copies input that has arrived, leaving it unread, and says how much. It never waits. */
size_t console_peek_waiting(char *bytes, size_t most);
size_t console_given_back(void); /* how many of those bytes came from console_unread() */

/* As read() does: it waits for one byte, and takes as many as have come. Gives 0 at the end. */
size_t console_read_some(char *bytes, size_t most);

/* Where input comes from a file. Each gives the position, or -1 with the host's errno set. */
int64_t console_position(void);
int64_t console_seek(int64_t offset, int whence);

/* What reset_console() was given. */
FILE *console_input(void);
bool console_is_muted(void);
bool console_input_is_typed(void); /* at a terminal */

/* Counts a read that cannot succeed, such as one from a cin that has failed. */
void count_futile_read(void);
/* The same for a scanf that has taken nothing, since the input does not suit its format. */
void count_stuck_scan(void);

/* On a terminal, one key without Enter, shown if `echo`; otherwise console_read(). The second is
 * for getch() and getche(), which may give Enter as DOS does. */
int console_take_key(bool echo);
int console_read_key(bool echo);

/* Whether console_read_key() would have to wait for someone at a terminal. */
bool console_awaits_key(void);

/* Forgets what has arrived for the program, and has not been taken. */
void console_drop_unread(void);

/* screen.c. The text screen of DOS and Windows, acted out on a terminal. Other output gets no
 * escape sequences, but the cursor and the colours are followed all the same. */

enum { SCREEN_COLUMNS = 80, SCREEN_ROWS = 25 };

/* The colours are one byte: four bits for the text, and above them four for its background. */
enum { TEXT_BITS = 0x0F, BRIGHT_BIT = 0x08, BACKGROUND_SHIFT = 4, USUAL_COLOURS = 0x07 };

struct screen {
    int64_t column, row; /* of the cursor, from 0 */
    unsigned colours;
    bool cursor_hidden;
    bool has_had_sequences; /* of any kind, from the library or in the program's own output */
};

struct screen current_screen(void);

/* Moves the cursor's recorded place over bytes that the screen has shown. */
void follow_cursor(const char *bytes, size_t length);

/* False, and nothing moves, if the place is above or to the left of the screen. */
bool move_cursor(int64_t column, int64_t row);
void show_cursor(bool shown);
void set_colours(unsigned colours);
void clear_screen(void);

/* Sends any other escape sequence. It counts against --max-output. */
void control_screen(const char *sequence);

/* Each gives the terminal back its own colours and its cursor. At the end of a run, what the
 * program has done with sequences of its own stays; after Ctrl-C it cannot have meant that. */
void reset_screen(void);
void give_terminal_back(void);

/* readers.c. Bytes that have arrived on a stream, and have not been taken yet. CRLF reads as LF. */

enum { READER_BYTES = 16 * 1024 };

struct reader {
    FILE *stream;
    char buffer[READER_BYTES];
    const char *bytes; /* the buffer, or all of the input if it had to be decoded */
    size_t next, end;
    bool started, ended, decoded;
    bool is_in_paste; /* the line editor is, so the rest is its own and not the program's */
};

/* A tool's commands come from here, and piped ones take turns with the program. At a terminal the
 * program has a reader of its own, so that what it leaves unread is not taken for a command. */
extern struct reader standard_reader;

/* Each waits if need be, and gives EOF at the end or on Ctrl-C. */
int peek_byte(struct reader *reader);
int read_byte(struct reader *reader);

/* A line that was typed straight after a command may have arrived with it. */
bool has_line_typed_ahead(void);

#endif
