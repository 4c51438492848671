/* Counts the words of its input, and lists the commonest. */
#include <ctype.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#define MOST_WORDS 500
#define LONGEST 31

struct entry {
    char word[LONGEST + 1];
    int count;
};

static struct entry entries[MOST_WORDS];
static int entry_count;

static int read_word(char *word)
{
    int length = 0;
    int c;

    while ((c = getchar()) != EOF && (isalpha(c) || length == 0)) {
        if (isalpha(c) && length < LONGEST)
            word[length++] = (char)tolower(c);
    }
    word[length] = '\0';
    return length;
}

static void count(const char *word)
{
    int i = 0;

    while (i < entry_count && strcmp(entries[i].word, word) != 0)
        i++;
    if (i == MOST_WORDS)
        return;
    if (i == entry_count)
        strcpy(entries[entry_count++].word, word);
    entries[i].count++;
}

static int commonest_first(const void *first, const void *second)
{
    const struct entry *a = first, *b = second;

    return a->count != b->count ? b->count - a->count : strcmp(a->word, b->word);
}

int main(void)
{
    char word[LONGEST + 1];

    while (read_word(word) > 0)
        count(word);
    qsort(entries, entry_count, sizeof entries[0], commonest_first);
    for (int i = 0; i < entry_count && i < 5; i++)
        printf("%-10s %d\n", entries[i].word, entries[i].count);
    return 0;
}
