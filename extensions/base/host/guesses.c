#include "base/host/messages.h"

#include <ctype.h>

enum { LONGEST_COMPARED = 40 };

static size_t least(size_t a, size_t b)
{
    return a < b ? a : b;
}

/* Two for each letter added, dropped or changed; one for a swap or a change of case. */
static size_t distance(const char *a, size_t a_length, const char *b, size_t b_length)
{
    size_t cost[LONGEST_COMPARED + 1][LONGEST_COMPARED + 1];

    for (size_t i = 0; i <= a_length; i++) {
        for (size_t j = 0; j <= b_length; j++) {
            if (i == 0 || j == 0) {
                cost[i][j] = 2 * (i + j);
                continue;
            }
            const bool alike = tolower((unsigned char)a[i - 1]) == tolower((unsigned char)b[j - 1]);
            const size_t change = a[i - 1] == b[j - 1] ? 0 : alike ? 1 : 2;
            cost[i][j] =
                least(cost[i - 1][j - 1] + change, least(cost[i - 1][j], cost[i][j - 1]) + 2);
            if (i > 1 && j > 1 && a[i - 1] == b[j - 2] && a[i - 2] == b[j - 1])
                cost[i][j] = least(cost[i][j], cost[i - 2][j - 2] + 1);
        }
    }
    return cost[a_length][b_length];
}

/* About one slip in three letters is allowed. */
struct guess no_guess(const char *written)
{
    const size_t length = strlen(written);

    return (struct guess){written, length, NULL, length < 3 ? 2 : 2 * ((length + 1) / 3) + 1};
}

void consider(struct guess *guess, const char *text)
{
    const size_t length = strlen(text), written = guess->length;

    if (length > LONGEST_COMPARED || written > LONGEST_COMPARED ||
        2 * (length > written ? length - written : written - length) >= guess->cost)
        return;
    const size_t cost = distance(guess->written, written, text, length);
    if (cost > 0 && cost < guess->cost)
        *guess = (struct guess){guess->written, written, text, cost};
}

void consider_words(struct guess *guess, const char *const *words)
{
    for (; *words != NULL; words++)
        consider(guess, *words);
}

const char *suggestion(const struct guess *guess)
{
    return guess->text != NULL ? say("; did you mean '%s'?", guess->text) : "";
}
