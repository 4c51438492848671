/* Guessing which word a misspelt one was meant to be. */
#ifndef GUESSES_H
#define GUESSES_H

#include <stddef.h>

struct guess {
    const char *written;
    size_t length;
    const char *text; /* the best so far; NULL while none is near enough */
    size_t cost;
};

struct guess no_guess(const char *written);
void consider(struct guess *guess, const char *text);
void consider_words(struct guess *guess, const char *const *words); /* ended by NULL */

/* "; did you mean 'x'?" or "", as say() gives it. */
const char *suggestion(const struct guess *guess);

#endif
