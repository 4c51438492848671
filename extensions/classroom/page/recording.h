/* The steps of a run, as the JSON that recording.js reads. That file describes the format. */
#ifndef RECORDING_H
#define RECORDING_H

#include "host/source.h"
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

#endif
