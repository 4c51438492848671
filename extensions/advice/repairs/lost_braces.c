/* A lost or an extra brace. Many places for it would let the program pass, so the layout decides:
 * the best leaves the fewest lines indented otherwise than the braces say. */
#include "advice/repairs/repairs.h"

enum {
    MOST_WORK = 2 * 1000 * 1000, /* words looked at, so in a long file only the nearer places are */
    BEST_KEPT = 6,
    DEEPEST = 64,
    COST_PER_MISFIT = 3,
    NOT_YET = -1
};

/* The draft with a brace put in after a word, or with that word taken out. */
struct variant {
    const struct word *at;
    char brace; /* 0 to take it out */
    int misfits;
    const struct word *opener; /* of the block that a } put in would close */
};

struct layout {
    struct block {
        const struct word *opener;
        int of_heading, of_body; /* indentations */
    } blocks[DEEPEST];
    int depth, parentheses, of_statement, misfits;
    char before;
};

static void follow_layout(struct layout *layout, const struct word *word)
{
    struct block *const block = &layout->blocks[layout->depth];

    if (word->mark != '}' && layout->parentheses == 0 && layout->before != '\0' &&
        strchr(";{}", layout->before) != NULL) {
        layout->of_statement = word->indentation;
        if (word->starts_line && !word->is_aside) {
            layout->misfits += block->of_body == NOT_YET ? word->indentation <= block->of_heading
                                                         : word->indentation != block->of_body;
            block->of_body = block->of_body == NOT_YET ? word->indentation : block->of_body;
        }
    }
    if (word->mark == '{' && layout->depth + 1 < DEEPEST) {
        layout->blocks[++layout->depth] = (struct block){word, layout->of_statement, NOT_YET};
    } else if (word->mark == '}' && layout->depth > 0) {
        layout->misfits += word->starts_line && word->indentation != block->of_heading &&
                           word->indentation != block->opener->indentation;
        layout->depth--;
    }
    layout->parentheses += (word->mark == '(') - (word->mark == ')' && layout->parentheses > 0);
    layout->before = word->mark;
}

static void weigh(struct variant *variant)
{
    const struct word brace = {
        .mark = variant->brace, .line = variant->at->line, .indentation = variant->at->indentation};
    struct layout layout = {.blocks = {{NULL, NOT_YET, NOT_YET}}, .before = ';'};

    for (const struct word *word = draft.first; word <= draft.last; word++) {
        if (word != variant->at || variant->brace != '\0')
            follow_layout(&layout, word);
        if (word == variant->at && variant->brace != '\0') {
            variant->opener = layout.blocks[layout.depth].opener;
            follow_layout(&layout, &brace);
        }
    }
    variant->misfits = layout.misfits;
}

/* Of two that fit as well, the later comes first, since the braces agree up to there. */
static int by_fit(const void *first, const void *second)
{
    const struct variant *const a = first, *const b = second;

    if (a->misfits != b->misfits)
        return a->misfits - b->misfits;
    if ((a->brace == '{') != (b->brace == '{'))
        return a->brace == '{' ? -1 : 1;
    return a->at != b->at ? (a->at > b->at ? -1 : 1) : b->brace - a->brace;
}

/* Where a brace would be typed: on an empty line if there is one, or else before an else. */
static size_t place_after(const struct word *word)
{
    size_t place = is_one_of(word + 1, " else ") ? word[1].offset : word->offset + word->length;

    for (int line = word->line + 1; line < word[1].line && line <= line_count(draft.file); line++) {
        const struct span span = span_of_line(draft.file, line);

        if (strspn(draft.file->text + span.offset, " \t") < span.length)
            break;
        place = span.offset + span.length;
        if (span.length > 0) /* it is indented for something */
            break;
    }
    return place;
}

static void add_variant(struct repairs *repairs, const struct variant *variant, int cost)
{
    const struct word *const at = variant->at;
    const struct change after = {at->offset + at->length, 0, variant->brace == '{' ? "{" : "}"};

    if (variant->brace == '\0') {
        add_repair(repairs, (struct change){at->offset, 1, " "}, cost,
                   say("by the layout, this '%c' is one too many; remove it", at->mark))
            ->gist = "closes nothing";
        return;
    }
    struct repair *const repair = add_repair(
        repairs, after, cost,
        variant->brace == '{'
            ? "'{' is missing here, to open the block that follows"
            : say("'}' is missing here, to close the block that opens at line %d",
                  position_of((struct span){draft.file, variant->opener->offset, 1}).line));
    repair->at.offset = place_after(at);
    repair->gist = "between { and }";
    repair->overrules = true;
}

/* The brace that may have been lost after this word; 0 if none. */
static char lost_after(const struct word *word, int surplus)
{
    if (surplus > 0)
        return is_one_of(word, " ; } { ") &&
                       (word[1].starts_line || is_one_of(word + 1, " else while "))
                   ? '}'
                   : 0;
    return is_one_of(word, " else do ) ") && (word[1].starts_line || word[1].kind == NAME_OR_NUMBER)
               ? '{'
               : 0;
}

void guess_braces(struct repairs *repairs, const struct word *at)
{
    const int surplus = surplus_of('{');
    const ptrdiff_t reach = MOST_WORK / (ptrdiff_t)draft.words.count;
    LIST_OF(struct variant) variants = {0};

    for (const struct word *word = at - draft.first > reach ? at - reach : draft.first;
         word <= draft.last && word - at <= reach && surplus != 0; word++) {
        if (word->mark == (surplus > 0 ? '{' : '}'))
            APPEND(variants, ((struct variant){.at = word}));
        if (lost_after(word, surplus) != 0)
            APPEND(variants, ((struct variant){.at = word, .brace = lost_after(word, surplus)}));
    }
    for (size_t i = 0; i < variants.count; i++)
        weigh(&variants.items[i]);
    if (variants.count > 0)
        qsort(variants.items, variants.count, sizeof *variants.items, by_fit);
    for (size_t i = 0; i < variants.count && i < BEST_KEPT; i++) {
        const struct variant *const variant = &variants.items[i];

        if (variant->brace != '}' || variant->opener != NULL)
            add_variant(repairs, variant,
                        2 + (int)i +
                            (variant->misfits - variants.items[0].misfits) * COST_PER_MISFIT);
    }
}
