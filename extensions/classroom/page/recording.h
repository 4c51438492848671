/* The steps of a run, as the JSON that page.js reads. That file describes the format. */
#ifndef RECORDING_H
#define RECORDING_H

#include "host/source.h"
#include "mccommon.h"

enum step_kind { STEP_PLAIN, STEP_TRUE, STEP_FALSE, STEP_CALL, STEP_END, STEP_ERROR };

struct step {
    enum step_kind kind;
    const struct token *first, *last; /* what it is about; NULL for nothing in the source */
    const char *sentence;             /* a line end in it switches between words and code */
    bool keeps_memory;                /* show memory as the step before left it */
};

void start_recording(const struct source_file *program, uint64_t most_steps);

/* What has happened since the last step. */
void record_token(const struct token *word, bool put_back);
void record_entry(const char *routine);
void record_exit(void);
void record_new_call(void);
void record_output(const char *bytes, size_t length);
void record_input(const char *bytes, size_t length);
void record_message(const char *text);

void record_step(struct step step);

/* Whether it has reached its number of steps, or the size that goes with that number. */
bool recording_is_full(void);
size_t recorded_steps(void);

void add_recording(struct text *out);

#endif
