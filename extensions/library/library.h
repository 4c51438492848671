/* The standard library: one file for each header, each a table of functions. */
#ifndef LIBRARY_H
#define LIBRARY_H

#include "base/lexicon/names.h"
#include "engine/run/checked_calls.h"

/* Most headers start with this. */
#define SIZE_AND_NULL "#include <crtdefs.h>\ntypedef unsigned long size_t;\n#define NULL __null\n"

/* For what is a macro in the real header: a constant that gives way, and that #if can test. */
#define OFFER(name, value)                                                                         \
    "enum { " OFFERED_PREFIX #name " = " #value " };\n#define " OFFERED_PREFIX #name " " #value "\n"

struct standard_header {
    const char *name;
    const char *text;                         /* its macros and types; no prototypes are needed */
    const struct intern_func_type *functions; /* ended by a NULL name; may be NULL */
    void (*reset)(void);                      /* forgets its state; may be NULL */
};

extern const struct standard_header assert_header, conio_header, ctype_header, errno_header,
    inttypes_header, iostream_header, locale_header, math_header, stdarg_header, stdbit_header,
    stdckdint_header, stddef_header, stdio_header, stdlib_header, string_header, time_header,
    unistd_header, wchar_header;

/* A header with many functions has further tables, in files of their own. */
extern const struct standard_header stdio_formatted_part, stdio_plain_part;

/* From POSIX. */
extern const struct standard_header dirent_header, fcntl_header, getopt_header, sys_resource_header,
    sys_stat_header, sys_time_header;

/* plain_headers.c: the headers that have only macros and types. Ended by a NULL name. */
extern const struct standard_header plain_headers[];

/* What courses are taught with: Visual Studio, Turbo C and CS50. */
extern const struct standard_header cs50_header, dos_header, dos_strings_header, stdio_s_header,
    string_s_header, wincon_header, windows_header, course_headers[];

/* other_names.c: "strdup" for "_strdup"; NULL for a name that stands for no other. */
const char *usual_name(const char *name);

extern const struct standard_header setjmp_header, signal_header, strings_header;

/* signal.c: runs any handler for SIGABRT. */
void raise_abort(void);
bool ignores_interrupts(void); /* whether SIGINT is set to SIG_IGN */

/* The text of a header such as "stdio.h", or NULL. */
const char *built_in_header(const char *name);

/* The function of that name in any header, or NULL. */
const struct intern_func_type *standard_function(const char *name);

/* getopt.c: the place and type of one of the library's variables; no type for any other name. */
struct value standard_variable(const char *name);

/* Runs one library function for another. `args` already have the types of its prototype. */
struct value call_standard(const char *name, const struct value *args);

/* Each function's name in turn, for suggestions; NULL after the last. */
const char *standard_function_name(size_t index);

/* The header that defines a macro or type such as NULL or FILE; NULL if none does. */
const char *header_defining(const char *name);

/* Closes what the program left open and forgets all state. Call it before reset_arena(). */
void reset_library(void);

/* In lclib.c: one of the texts' functions, or else standard_function(). */
const struct intern_func_type *internal_func(const char *name);

/* In lclib.c, since the texts have them too: the generator behind rand(). */
void seed_random(unsigned seed);

/* The program's errno. Its numbers and words are Linux's on every host. */

/* `host_number` is one of the host's own, such as ERANGE. */
void set_errno(int host_number);
int get_errno(void);

/* Each passes on the outcome of a call to the host, and after a failure the host's errno too. */
bool host_succeeded(bool succeeded);
struct value host_status(bool succeeded); /* 0 or -1 */
struct value host_count(int64_t count);   /* -1 is a failure */

/* The words for one of the program's numbers. */
const char *error_words(int number);

/* The program's structures whose members are integers of one type, such as COORD. */
static inline int64_t read_integer_at(address first, enum type_kind kind, size_t index)
{
    return read_scalar(first + index * (uint64_t)basic_type(kind)->size, basic_type(kind)).i;
}

static inline void write_integers(address first, enum type_kind kind, const int64_t *numbers,
                                  size_t count)
{
    for (size_t i = 0; i < count; i++)
        write_scalar(first + i * (uint64_t)basic_type(kind)->size, basic_type(kind),
                     long_value(numbers[i]));
}

/* numbers.c. Numbers read from the program's strings, for stdlib.h and inttypes.h. Each takes the
 * arguments of the standard function of its name. */

struct value call_strtol(const struct value *args);
struct value call_strtod(const struct value *args);
struct value call_atol(const struct value *args);
struct value call_atof(const struct value *args);
struct value call_labs(const struct value *args);
struct value call_div(const struct value *args);

/* An arithmetic value as print() and cout show it, as say() gives it. */
const char *number_text(struct value number);

/* iostream.c. Mini C++'s cout << and cin >>. */

void exec_cout(struct value stream, struct value item, bool as_character);

/* Reads a character or a number. The result has no type if nothing is to be stored. */
struct value exec_cin(const struct type *type);

/* Reads a word into an array of char. */
void exec_cin_word(struct value array);

/* True until a read fails. */
struct value cin_value(void);

#endif
