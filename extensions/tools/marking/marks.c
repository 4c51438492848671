#include "tools/marking/marks.h"

static const struct {
    const char *word, *phrase;
} names[] = {[PASSES] = {"ok", ""},
             [DOES_NOT_COMPILE] = {"error", "does not compile"},
             [WRONG_OUTPUT] = {"wrong", "wrong output"},
             [MAKES_MISTAKE] = {"mistake", "mistake"},
             [REACHES_LIMIT] = {"limit", "limit"}};

const char *outcome_word(enum outcome outcome)
{
    return names[outcome].word;
}

const char *outcome_phrase(enum outcome outcome)
{
    return names[outcome].phrase;
}
