/* What the interpreter offers a library function: checked access to the program's memory, and
 * errors placed at the call. Each check either passes or reports the mistake and does not return.
 * A host pointer from here is good only until the next callback or release of that object. */
#ifndef CHECKED_CALLS_H
#define CHECKED_CALLS_H

#include "base/types/value.h"

/* One function of the library. The prototype is C with the name left out, such as
 * "char *(char *, const char *)". It may use the basic types, const, `...`, size_t, FILE,
 * va_list, struct TAG, `compare` (qsort's callback), `action` (atexit's), `handler` (signal's) and
 * `any` (an argument that is passed as it is). It starts with `pure` if the result depends on the
 * arguments alone, and ends with `... shown` if the rest may only be printed.
 *
 * `run` gets the arguments converted to the prototype, then any others promoted, then one whose
 * type is NULL. An array keeps its array type, so that its own length can be checked. */
struct intern_func_type {
    const char *name;
    const char *prototype;
    struct value (*run)(const struct value *args);
};

/* strcmp() for one step in the search of a table, which --stats counts and the trace can show. */
bool is_same_name(const char *entry, const char *name, const char *table);

/* Of the running function, for code that serves several rows. */
const char *running_name(void);
const struct type *result_type(void);

/* The message opens with the function's name: "strcpy: ...". Build `text` with say(). */
_Noreturn void library_error(const char *text);
_Noreturn void library_limit(const char *text);
_Noreturn void library_limit_in_loop(const char *text); /* one that an endless loop comes to */
/* Once at each place: the first for undefined behaviour, the second for legal C. */
void library_warn(const char *name, const char *text);
void library_advise(const char *name, const char *text);

/* scanf has stopped short of `target`. If that is read while unset, the warning gives `reason`. */
void note_unfilled(address target, const char *reason);
/* The first such argument of a read from a stream. It may still hold an old value. */
void note_kept_value(const struct value *target, const char *reason);
/* printf is about to show this argument, a negative int, in hexadecimal. */
void note_negative_hex(const struct value *argument);
/* scanf has stopped just before a newline, and then a call has read nothing but that, into the
 * argument `target` or, if that is NULL, into its result. The text shows whether that was meant. */
void note_newline_left(void);
void note_newline_taken(const struct value *target, const char *remedy);
/* fgets has filled `line`, and later strcmp has found it to differ from `other` by a '\n'. */
void note_line_read(address line);
void note_difference_of_newline(address line, address other);

/* Stops the run if it is past --max-time. Call it after a wait, which that limit cuts short. */
void check_time(void);

/* Bytes whose values matter: it warns if one was never given a value. */
const unsigned char *bytes_to_read(address pointer, size_t length);
/* Bytes that are only passed on, such as a structure with padding: no warning. */
const unsigned char *bytes_to_copy(address pointer, size_t length);
/* For bytes that have been searched or compared: it warns as above, unless they may be padding. */
void check_compared(address pointer, size_t length);
/* The bytes count as given a value from now on. */
unsigned char *bytes_to_write(address pointer, size_t length);
/* As bytes_to_write(), but a string must also stay inside its own row or member array. */
char *string_to_write(struct value destination, size_t length);
/* Checks that `length` bytes could be written, and leaves them as they are. */
void check_room(struct value destination, size_t length);
/* How many bytes lie between a valid pointer and the end of its object. */
size_t room_at(address pointer);
/* Whether it points to a variable that is a single char. */
bool is_lone_character(address pointer);

/* A terminated string. `length` may be NULL. */
const char *string_at(address pointer, size_t *length);
/* At most `most` characters, which need no terminator if they are all there. */
const char *string_prefix_at(address pointer, size_t most, size_t *length);

/* memmove, carrying along which bytes were never given a value. */
void copy_bytes(address to, address from, size_t length);

/* One scalar. write_scalar() converts the value to `type` first. */
struct value read_scalar(address pointer, const struct type *type);
void write_scalar(address pointer, const struct type *type, struct value value);

/* The heap. A size that no object can have gives 0; going past --max-memory stops the run. */
address heap_allocate(uint64_t size, bool zeroed);
address heap_allocate_string(uint64_t size);       /* one that is known to be for characters */
address heap_resize(address block, uint64_t size); /* `block` is not 0; kept when 0 is returned */
void heap_release(address block);                  /* `block` is not 0 */

/* Zeroed memory that lasts for the run, such as errno. `name` is a literal, for messages. */
address library_object(const char *name, size_t size);
address shared_object(const char *name, size_t size); /* made only once for each name */
address library_string(const char *name, const char *contents);

/* The same, lasting until the running library function ends, even by a longjmp. It may have one. */
address working_memory(const char *name, size_t size);

/* Ends such an object early. */
void end_library_object(address object);

/* A FILE *: the program holds a pointer that it cannot look through. */
address open_file_handle(void *stream);
void *file_at(address handle);
void close_file_handle(address handle);

/* A va_list for what the running function's `...` received. */
address start_arguments(void);

/* The arguments that a va_list has left, ended by one whose type is NULL. */
const struct value *arguments_at(address list);

/* setjmp() and longjmp(). The value is 0 unless a jump has just come back. */
void save_return_point(address buffer);
_Noreturn void return_to(address buffer, int value);
int take_longjmp_value(void);

/* Has `deliver` called soon after each Ctrl-C, unless a debugger or a prompt takes that key. */
void deliver_interrupts_to(void (*deliver)(void));

/* Does so now, if one is waiting. False if none is, or if it is not the program's. If it ends the
 * run, the first says where that was. The second is for a wait for input, where the user knows. */
bool deliver_interrupt(void);
bool deliver_interrupt_to_reader(void);

/* Ends the process as Ctrl-C does when nothing handles it. */
void end_by_interrupt(void);

/* Has Ctrl-C come to that, so that the terminal is put right and any `action` can save its work. */
void before_end_by_interrupt(void (*action)(void));

/* False for a pointer to a function with no parameters. */
bool takes_arguments(address pointer);

/* Calls a function of the program, or of the library, through a pointer. */
struct value call_back(address pointer, const struct value *args, size_t count);

/* What getch() gives for Enter. Unless --enter says, the prescan decides it for each call. */
extern enum enter_key { ENTER_AS_COMPARED, ENTER_CR, ENTER_LF } enter_key;
void decide_enter_keys(const struct token *first, const struct token *last);
bool caller_expects_dos_enter(void);

/* Tells any tool that listens of the program's standard output and input. */
void note_output(const char *bytes, size_t length);
void note_input(const char *bytes, size_t length);

#endif
