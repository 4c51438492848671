/* The start of a run: filling p_buf, the two ends of the prescan, and the call of main(). */
#ifndef LOADING_H
#define LOADING_H

#include "base/preprocessor/preprocessor.h"
#include "mccommon.h"

struct run {
    const struct source_file *file;
    bool check_only;
    int argument_count;
    char *const *arguments; /* the program's argv */
};

struct language_options {
    const struct dialect *dialect;
    struct preprocessor_options preprocessor;
    bool literal;
    bool tool_takes_interrupts;
    size_t typed_room; /* bytes that a prompt or a debugger may add to p_buf */
};

/* Where advice is called on. The interpreter is whole without it, and then these are NULL. */
extern struct adviser {
    void (*before_run)(const struct token *last); /* the whole program has passed the prescan */
    void (*on_leftover_newline)(const struct token *left_by, const struct value *target,
                                const char *remedy);
    void (*on_kept_newline)(const struct token *read_by, address line, address other);
    bool (*on_kept_value)(const struct token *argument, address place, const char *reason);
    void (*on_negative_hex)(const struct token *argument);
} adviser;

/* Frees the program and all its memory. The arena must be reset between this and the next. */
void end_language(void);
void start_language(const struct language_options *options);

/* If set, is called when the prescan has found errors, which have not been shown yet. */
extern void (*before_errors)(void);

void begin_prescan(void);
void end_prescan(void);

/* The name "main", as if it stood after all of the text. */
const struct token *name_of_main(void);

/* Checks that there is a main(), and says whether to run it. */
bool is_ready(const struct run *run);
int checked_status(void);

/* Runs the program to its end. */
_Noreturn void call_main(const struct function *main, const struct run *run);

#endif
