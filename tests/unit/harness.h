/* What the unit tests share: a fresh interpreter, with its output and messages kept. */
#ifndef HARNESS_H
#define HARNESS_H

#include <setjmp.h>
#include <stdarg.h>
#include <stddef.h>
#include <stdint.h>

#include <cmocka.h>

#include "tools/cli/session.h"

enum { KEPT_BYTES = 64 * 1024 };

struct outcome {
    int status;
    char output[KEPT_BYTES], messages[KEPT_BYTES];
};

/* What the present or the last session has written. */
extern struct outcome outcome;

/* Ends any session before it, starts one, and returns the text as a source file. */
const struct source_file *start_with(const struct options *options, const char *text,
                                     size_t length);

/* A session with the default options, and the text in p_buf. */
void load_text(const char *text);

/* Runs the text to its end; the session stays open to be looked at. */
void run_text(const char *text);

/* For cmocka: ends the last session. */
int end_last_session(void **state);

/* The same numbers on every run, so that a failure can be repeated. */
uint64_t random_bits(void);
size_t random_below(size_t bound);

#endif
