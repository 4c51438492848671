/* Listens to a run, and turns what it hears into steps, each with one sentence. */
#ifndef NARRATION_H
#define NARRATION_H

#include <stdint.h>

#include "base/host/source.h"

/* `when_full` is called if the recording fills up before the program ends. */
void start_narration(const struct source_file *program, uint64_t most_steps,
                     void (*when_full)(void));

/* Each records the last step. */
void end_narration(int status);
void interrupt_narration(void);

#endif
