/* The text screen of DOS and Windows, acted out on a terminal. Other output gets no escape
 * sequences, but the cursor and the colours are followed all the same. */
#ifndef SCREEN_H
#define SCREEN_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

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

#endif
