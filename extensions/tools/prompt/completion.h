/* What Tab could make of the word before the cursor. */
#ifndef COMPLETION_H
#define COMPLETION_H

#include "base/host/text.h"
#include "mccommon.h"

struct completion {
    const char *line;
    size_t start, end; /* of the word, in the line */
    bool is_command;   /* so a blank follows it */
    const char **items;
    size_t count, capacity;
};

/* Keeps a candidate, if it begins with the word. It must last as long as the completion. */
void offer(struct completion *completion, const char *candidate);

/* The names known at `at` in `function`, which may be NULL; after . or ->, those of members. */
void offer_names(struct completion *completion, const struct function *function,
                 const struct token *at);

void offer_functions(struct completion *completion);

/* The files that a path could name, which starts at this offset in the line. */
void offer_files(struct completion *completion, size_t start);

#endif
