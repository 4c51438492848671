/* Advice on loops that ask feof() before they read. The cursor is on the loop's last token. */
#include "advice/advisers.h"

static const char reads[] = " scanf fscanf fgets fgetc getc getchar fread ";

/* The ( of the first such call from `first` to `last`; NULL if there is none nearby. */
static struct token *find_call(struct token *first, const struct token *last, const char *names)
{
    for (struct token *word = first; word <= last && word - first < NEARBY; word++) {
        if (calls_one_of(word, names))
            return word;
    }
    return NULL;
}

/* !feof(f) or feof(f) == 0 */
static bool is_negated(const struct token *open)
{
    const struct token *const after = open->note.jump + 1;

    return open[-2].code == '!' || (after->code == EQ && (after[1].note.facts & FACT_ZERO));
}

/* A character must be compared with EOF or 0. A count or a pointer need only be looked at. */
static bool is_kept_result_tested(const struct token *read)
{
    const bool gives_character = reads_a_character(read);

    for (const struct token *word = read->note.jump; word < token && word - read < NEARBY; word++) {
        if (word->name != read[-3].name)
            continue;
        if (!gives_character || word[-2].code == SWITCH || is_comparison_operator(word - 1) ||
            (is_comparison_operator(word + 1) && word[2].code != CHARACTER))
            return true;
    }
    return false;
}

/* putchar(fgetc(f)) */
static bool is_argument(const struct token *read)
{
    return (opens_call(read - 2) || read[-2].code == ',') &&
           (read->note.jump[1].code == ')' || read->note.jump[1].code == ',');
}

static bool is_result_tested(const struct token *read)
{
    const struct token *const next = read->note.jump + 2;

    if (is_argument(read))
        return calls_one_of(read, " fread ");
    if (read->note.jump[1].code != ';' || read[-2].code == UPDATE)
        return true;
    /* An if that is all the rest of the body picks out what it wants. */
    return read[-2].code == '=' && ((next->code == IF && next->note.jump == token - 1) ||
                                    (read[-3].code == NAME && is_kept_result_tested(read)));
}

/* The right way reads once before the loop, and again after each item has been used. */
static bool reads_ahead(const struct construct *loop, const struct token *read)
{
    const struct words call = {read - 1, read->note.jump};
    const struct token *const end = semicolon_after(read);
    const bool comes_last = end != NULL && end + 1 >= token && !is_argument(read);

    for (const struct token *word = loop->test_first;
         word > context.function->note.before_body && loop->start - word < NEARBY; word--) {
        if (calls_one_of(word, reads) &&
            (comes_last || are_same_words((struct words){word - 1, word->note.jump}, call)))
            return true;
    }
    /* With nothing to count the turns, a last read that fails does no harm. */
    return comes_last && loop->start->code == WHILE && semicolon_after(loop->body + 1) == end &&
           is_steady((struct words){read + 1, read->note.jump});
}

void advise_on_end_of_file(const struct construct *loop)
{
    struct token *const test = find_call(loop->test_first, loop->test_last, " feof ");

    if (test == NULL || !is_negated(test) || loop->start->code == DO || loop->exit.possible ||
        find_call(loop->test_first, loop->body, reads) != NULL ||
        find_call(loop->body, token, " feof ") != NULL)
        return;

    const struct token *const read = find_call(loop->body, token, reads);
    if (read != NULL && !is_result_tested(read) && !reads_ahead(loop, read))
        suggest(test, "feof-loop",
                "feof() is true only after a read has failed, so this loop goes round once too "
                "often; test the read itself, as in while (fscanf(...) == 1)");
}
