/* A run says the same things again and again, so the page stores each text once, by number. */
#ifndef PHRASES_H
#define PHRASES_H

#include "host/text.h"

void reset_phrases(void);

/* The number of a text. That of "" is 0. */
unsigned phrase(const char *text);

/* All of them, as the items of a JSON list. */
const struct text *all_phrases(void);

#endif
