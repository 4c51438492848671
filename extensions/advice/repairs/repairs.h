/* Saying what to change at a compile error.
 *
 * The prescan can only tell where it got into trouble. So the small slips that could have led there
 * are guessed at, and the program is checked again with each one mended. A repair that makes the
 * error go away is reported in its place, and any other errors that it cures are left out. The
 * program is never run with a repair, and its file is never changed. */
#ifndef REPAIRS_H
#define REPAIRS_H

#include "base/host/basics.h"
#include "base/host/source.h"
#include "mccommon.h"

/* draft.c. The file as it was typed, with no macro expanded and its # lines left out. */

enum word_kind { PUNCTUATION_MARK, NAME_OR_NUMBER, QUOTED_TEXT };

struct word {
    size_t offset, length;
    enum word_kind kind;
    char mark; /* if it is one character of punctuation; otherwise 0 */
    int line;
    int indentation; /* of its line, with a tab as four */
    bool starts_line;
    bool is_aside; /* case, default or else, which need not line up with the statements round it */
};

/* An empty word stands at each end, so that every other has two neighbours. */
extern struct draft {
    const struct source_file *file;
    LIST_OF(struct word) words;
    const struct word *first, *last;
} draft;

void read_draft(const struct source_file *file);
const struct word *word_near(size_t offset); /* the first that ends after it */
const char *text_of_word(const struct word *word);
bool is_one_of(const struct word *word, const char *words); /* between spaces */
const struct word *closer_of(const struct word *open);      /* NULL if its line has none */
int surplus_of(char open);                                  /* over its closing brackets */

/* A repair is one or two changes to that file. */

struct change {
    size_t offset, length; /* what goes */
    const char *text;      /* what comes in its place; NULL if there is no change */
};

struct repair {
    struct change changes[2];
    struct span at;
    const char *text;
    const char *gist; /* an error on that line that has these words says the same already */
    long long rank;   /* it settles a tie */
    int cost;         /* the less likely the slip, the higher */
    enum error_msg error;
    bool overrules; /* even an error on that line that has a cure of its own */
};

struct repairs {
    struct repair *items;
    size_t count, capacity;
};

/* slips.c */
struct repair *add_repair(struct repairs *repairs, struct change change, int cost,
                          const char *text);
/* Slips close to an error. If the text has passed as grammar, only the likeliest are guessed. */
void guess_slips(struct repairs *repairs, const struct word *at, bool is_grammar);

/* lost_braces.c */
void guess_braces(struct repairs *repairs, const struct word *at);

#endif
