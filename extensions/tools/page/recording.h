/* The steps of a run, as the JSON that recording.js reads. That file describes the format. */
#ifndef RECORDING_H
#define RECORDING_H

#include "base/host/source.h"
#include "mccommon.h"

enum step_kind {
    STEP_PLAIN,
    STEP_TRUE,
    STEP_FALSE,
    STEP_CALL,
    STEP_RETURN,
    STEP_END,
    STEP_CUT, /* the recording is full */
    STEP_ERROR
};

/* In a sentence, a line end switches between words and code. */
struct step {
    enum step_kind kind;
    const struct token *first, *last; /* what it is about; NULL for nothing in the source */
    const char *sentence;             /* in terms of C alone */
    const char *routine;              /* the interpreter's function that does it, or NULL */
    const char *mechanism;            /* how it does it: a sentence that goes on from its name */
};

void start_recording(const struct source_file *program, uint64_t most_steps);

/* What has happened since the last step, apart from moves and changes. */
void record_output(const char *bytes, size_t length);
void record_message(const char *text);

void record_step(struct step step);

/* Whether it has reached its number of steps, or the size that goes with that number. */
bool recording_is_full(void);
size_t recorded_steps(void);

void add_recording(struct text *out);

/* What has changed since the last step, as the items of a JSON list. recording.js lists
 * the kinds of change. */
extern struct changes {
    struct text json;
    size_t count;
} changes;

/* Opens a change, and returns the text to which its details and its closing ] must be added. */
struct text *begin_change(const char *kind);

/* phrases.c. A run says the same things again and again, so the page stores each text once, by
 * number. */
void reset_phrases(void);

/* The number of a text. That of "" is 0. */
unsigned phrase(const char *text);

/* All of them, as the items of a JSON list. */
const struct text *all_phrases(void);

/* tables.c. The parts of a recording that hold for the whole run: texts, tokens and the prescan's
 * tables. */
void reset_tables(const struct source_file *program);

/* The next token has the next number, and NULL has -1. The page describes only those asked for. */
long number_of_token(const struct token *word);
size_t number_of_function(const struct function *function);

/* The bytes that the tokens asked for so far will take. */
size_t size_of_tokens(void);

/* Appends them all, as members of a JSON object, each followed by a comma. */
void add_tables(struct text *out);

#endif
