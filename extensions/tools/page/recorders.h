/* Each of these follows one side of a run, and adds what has changed to the recording. */
#ifndef RECORDERS_H
#define RECORDERS_H

#include "base/host/source.h"
#include "engine/errors/inspection.h"
#include "engine/run/observer.h"

/* boxes.c. The program's memory as the page draws it: a box for each variable and heap block, and
 * for any other object that one of them points to. Only what has changed is recorded. */
void reset_boxes(void);

/* Marks an object as written to. The innermost call is looked at in any case. */
void note_change(address place);

/* Only this many calls go on, so the next one at any greater depth is another. */
void note_calls_ended(size_t remaining);

/* Whether a call has begun or ended, or an argument has come or gone, since the last update. */
bool stacks_have_moved(void);

/* Records the changes since the last time. */
void update_boxes(void);

/* What the page calls the box of a variable in sight: the number of its object, or one below zero
 * if it has no address. */
long long key_of(const struct variable *variable);

/* stack_entries.c. local_var_stack as it really is, with its blank entries and its waiting
 * arguments. */
void reset_stack_entries(void);

/* Records the changes since the last time. None lies below the call at this index of call_stack. */
void update_stack_entries(size_t depth);

/* accesses.c. Which cells a step reads and writes, and which variables serve as subscripts. */

/* Begins the next step's list of reads. */
void forget_reads(void);

void record_read(address place);
void record_variable_read(const struct variable *variable);

/* For an EVENT_ASSIGN. */
void record_write(const struct event *event);

/* The k++ of a[k++] or a[k++].x; NOTHING if the operand has none such. */
const struct token *stepped_index(const struct token *operand);

/* For an EVENT_SUBSCRIPT. */
void record_subscript(const struct event *event);

void reset_accesses(void);

/* input_queue.c. Standard input as a queue. scanf() looks one character too far and gives it back,
 * so what a call takes is what it read, less what waits again afterwards. */
void reset_input_queue(void);
void note_bytes_read(const char *bytes, size_t length);

/* Records any change in the queue. Returns what was taken since the last time, or NULL if the queue
 * has not been touched. */
const struct text *update_input_queue(void);

/* open_files.c. Each file that the program has open: its name, its position and the bytes there. */
struct file_stream;
void reset_open_files(void);
const char *path_of_stream(const struct file_stream *stream); /* NULL if it has none */

/* Records any change, and tells of it in words that follow a function's name; NULL if none. */
const char *update_open_files(void);

/* moves.c. What the interpreter does on its way from one step to the next. There are a hundred such
 * moves to a step, so each is a character and at most a number; recording.js lists them. */
void reset_moves(void);

/* The prescan enters things in the order of the text, so its tables tell what it did. */
void record_prescan(void);

/* For EVENT_TOKEN, EVENT_PUTBACK, EVENT_ENTER, EVENT_LEAVE and EVENT_COMPARE. */
void record_move(const struct event *event);

/* For EVENT_LINE. */
void record_own_line(size_t line);

/* Makes it a move, if prog has been set since the last one. */
void record_jump(void);

/* One of the interpreter's functions has been left by a longjmp. */
void record_abandonment(void);

/* Appends the moves since the last time, as a JSON string, and the phrase of their route. */
void add_moves(struct text *out);

size_t size_of_moves(void);

/* given_values.c. The values that the rungs gave, so that nothing is worked out twice. */
void reset_operands(void);

/* Hears the interpreter's function `routine` enter or leave. */
void follow_operands(const char *routine, const struct event *event);

/* For an operand of the expression or the call that has just ended. No type if no rung gave it. */
struct value value_given_by(const struct token *operand);

/* test_values.c. Tells of a test with values in place of its operands: 7 > 3 for a[j] > a[j + 1].
 * Read as C, what it shows has the result that it states. */
const char *test_sentence(const struct token *test, bool holds, const char *consequence);

/* captions.c. What a step did, as say() gives it. A line end switches between words and code. */
const char *test_caption(const struct token *test, bool holds);
const char *switch_caption(const struct token *keyword, struct value value);
const char *declaration_caption(const struct variable *variable);
const char *change_clause(const struct event *assignment); /* with no full stop */

/* A library call is told with what it has written to since forget_results(). */
void forget_results(void);
void note_result(address place);
const char *library_caption(const struct token *call, const char *name, struct value result,
                            const struct text *written);

/* shapes.c. How a box divides into cells, one for each scalar that is drawn. */

struct cell {
    struct spot spot;
    bool given; /* these two are what the page last heard */
    uint64_t bits;
};

struct cells {
    struct cell *items;
    size_t count, capacity;
    bool are_characters; /* whatever their type */
};

/* Fills `cells`, and returns the number of the phrase that describes the shape, in JSON. */
unsigned divide_into_cells(struct spot spot, struct cells *cells);

/* wording.c. Values in words that agree with the picture. Each result lasts as say()'s does. */

/* As value_text(), but an enum is its name, a char is 'a', an array is its address, and a pointer
 * to a character is an address like any other: &buffer[3]. */
const char *drawn_text(struct value value);

/* An int or an unsigned char may be meant as a character. The evidence is what it is given, or
 * compared with. It is then shown as code_text() has it: 97 'a' for an int, and 'a' for a byte. */
bool gives_a_character(const struct token *operand);
bool holds_characters(const struct variable *variable);
const char *code_text(struct value value);

/* A value, or all that is at a spot, as the variable that holds it is drawn. That may be NULL. */
const char *held_text(struct value value, const struct variable *holder);
const char *contents_text(struct spot spot, const struct variable *holder);

/* What a pointer points to, such as "buffer[3]"; NULL unless it points to living memory. */
const char *pointee_text(struct value value);

/* The running call, such as "fact(n = 3)"; a pointer is shown with an arrow. */
const char *drawn_call(void);

/* Bytes of input or output, in quotes, cut short after LONGEST_QUOTE. */
enum { LONGEST_QUOTE = 60 };
struct text;
const char *quotation(const struct text *bytes);

/* narration.c. Listens to a run, and turns what it hears into steps, each with one sentence. */

/* `when_full` is called if the recording fills up before the program ends. */
void start_narration(const struct source_file *program, uint64_t most_steps,
                     void (*when_full)(void));

/* Each records the last step. */
void end_narration(int status);
void interrupt_narration(void);

#endif
