/* Tries the repairs, and then has the errors of the unchanged program reworded. */
#include "advice/advice.h"
#include "advice/advisers.h"
#include "advice/repairs/repairs.h"
#include "base/host/limits.h"
#include "base/host/messages.h"
#include "base/lexicon/characters.h"
#include "base/memory/objects.h"
#include "engine/prescan/recovery.h"

enum {
    BUDGET = 2 * 1000 * 1000, /* characters checked in all; it is a third of a second or so */
    SETTING_UP = 2000,        /* what starting a check costs, in the same measure */
    COST_PER_ERROR = 10,
    COST_PER_WARNING = 4,
    LOOK_FURTHER = 8, /* at repairs that cost up to this much more than one that works */
    TEXT_BYTES = 300
};

struct fault {
    int line; /* 0 outside the draft's file */
    size_t offset;
    char text[TEXT_BYTES];
};

struct outcome {
    struct fault faults[MAX_ERRORS + 1];
    size_t count;
    int warnings;
    size_t skipped;
    bool is_odd;
};

static const struct source_file *program;
static void (*check)(const struct source_file *);
static long budget;
static size_t latest_change; /* where the repair on trial is, in the repaired text */
static struct outcome original, so_far, latest; /* with no repair, those chosen, and one more */
static struct repair made[MAX_ERRORS + 1]; /* for each of the original faults; most have none */
static bool is_cured[MAX_ERRORS + 1];

static struct fault fault_at(struct span span, const char *text)
{
    const bool is_in_draft = span.file != NULL && strcmp(span.file->name, draft.file->name) == 0;
    struct fault fault = {is_in_draft ? line_at(span.file, span.offset) : 0, span.offset, ""};

    snprintf(fault.text, sizeof fault.text, "%s", text);
    return fault;
}

static void take_message(enum severity severity, struct span span, const char *text)
{
    if (severity == SEVERITY_WARNING)
        latest.warnings++;
    else if (latest.count < COUNT_OF(latest.faults))
        latest.faults[latest.count++] = fault_at(span, text);
}

static const struct change *first_change_from(size_t offset, const struct change *done)
{
    const struct change *first = NULL;

    for (size_t i = 0; i < original.count; i++) {
        for (const struct change *each = made[i].changes; each < made[i].changes + 2; each++) {
            if (each->text != NULL && each != done && each->offset >= offset &&
                (each->offset > offset || done == NULL || done->offset < offset || each > done) &&
                (first == NULL || each->offset < first->offset))
                first = each;
        }
    }
    return first;
}

/* A copy of a file and of those after it, with the repairs made so far. */
static const struct source_file *repaired(const struct source_file *file,
                                          const struct repair *repair)
{
    struct text text = {0};
    size_t copied = 0;

    if (file == NULL)
        return NULL;
    for (const struct change *change = NULL;
         file == draft.file && (change = first_change_from(copied, change)) != NULL;) {
        add_bytes(&text, file->text + copied, change->offset - copied);
        latest_change = repair != NULL && change == repair->changes ? text.length : latest_change;
        add_string(&text, change->text);
        copied = change->offset + change->length;
    }
    add_string(&text, file->text + copied);

    struct source_file *const copy = source_of_text(file->name, text);
    copy->next = repaired(file->next, repair);
    return copy;
}

/* A comma that only joins, a statement that does nothing, or a * put in that does not multiply, is
 * seldom what was meant. */
static bool is_odd(const struct token *word, const struct repair *repair)
{
    if (word->code == '*' && *repair->changes[0].text == '*' && !is_binary(word))
        return span_of(word).offset == latest_change;
    return is_operand(word) &&
           (word->code == ',' ? statement_round(word)->code != FOR
                              : is_discarded(word) && !has_effect(word)) &&
           line_of(word) == position_of(repair->at).line;
}

/* `repair` is the one on trial, if any. */
static void check_with_repairs(const struct repair *repair)
{
    void *const mark = mark_arena();

    latest.count = 0;
    latest.warnings = 0;
    skipped_words = 0;
    reset_messages();
    message_taker = take_message;
    check(repaired(program, repair));
    latest.skipped = skipped_words;
    latest.is_odd = false;
    for (const struct token *word = token_records + 1; repair != NULL && word < token; word++)
        latest.is_odd |= is_odd(word, repair);
    budget -= (long)buffer_length() + SETTING_UP;
    reset_messages();
    reset_memory();
    free_since(mark);
}

static bool is_among_faults(const struct fault *fault, const struct outcome *outcome)
{
    for (size_t i = 0; i < outcome->count; i++) {
        if (outcome->faults[i].line == fault->line &&
            strcmp(outcome->faults[i].text, fault->text) == 0)
            return true;
    }
    return false;
}

/* The repair must cure the fault and its own line, and neither bring a fault nor hide one. */
static bool has_cured(const struct fault *fault, const struct repair *repair)
{
    for (size_t i = 0; i < latest.count; i++) {
        if (!is_among_faults(&latest.faults[i], &so_far) ||
            latest.faults[i].line == line_at(draft.file, repair->at.offset))
            return false;
    }
    return !latest.is_odd && latest.skipped <= so_far.skipped && !is_among_faults(fault, &latest);
}

static bool is_of_grammar(const struct fault *fault)
{
    static const enum error_msg errors[] = {
        SYNTAX,        UNBAL_PARENS, NO_EXP,         EQUALS_EXPECTED, SEMI_EXPECTED, UNBAL_BRACES,
        TYPE_EXPECTED, RET_NOCALL,   PAREN_EXPECTED, WHILE_EXPECTED,  COLON_EXPECTED};

    for (size_t i = 0; i < COUNT_OF(errors); i++) {
        if (strstr(fault->text, error_phrase(errors[i])) == fault->text)
            return true;
    }
    return false;
}

static bool breaks_grammar(int line)
{
    for (size_t i = 0; i < original.count; i++) {
        if (original.faults[i].line == line && is_of_grammar(&original.faults[i]))
            return true;
    }
    return false;
}

static int by_cost(const void *first, const void *second)
{
    const struct repair *const a = first, *const b = second;

    return a->cost != b->cost ? a->cost - b->cost : a->rank < b->rank ? -1 : 1;
}

/* A message less the user's strings that it quotes, which are never evidence. One that has been cut
 * short ends with three dots. */
static const char *own_words(const struct fault *fault)
{
    struct text words = {0};

    for (const char *at = fault->text; *at != '\0';) {
        const char *end = *at == '"' ? end_of_quoted(at) : NULL;

        if (*at == '"' && end == NULL)
            end = strstr(at, "...");
        add_char(&words, *at);
        at = end != NULL ? end : at + 1;
    }
    return said(&words);
}

/* A message gives its cure after a semicolon. One that asks a question is only guessing. */
static bool has_cure(const struct fault *fault)
{
    const char *const words = own_words(fault), *const cure = strstr(words, "; ");

    if (strstr(words, "not supported") != NULL)
        return true; /* it is no slip */
    return cure != NULL && (strchr(cure, '?') == NULL || strstr(cure, "did you mean") != NULL);
}

/* The likeliest come first, and of those the nearest. */
static struct repairs guesses_for(const struct fault *fault)
{
    const struct fault *const next =
        fault + 1 < original.faults + original.count ? fault + 1 : NULL;
    struct repairs guesses = {0};
    size_t kept = 0;

    guess_braces(&guesses, word_near(fault->offset));
    guess_slips(&guesses, word_near(fault->offset), breaks_grammar(fault->line));
    /* An unclosed { is reported where it opens, and its } may be the next thing that is wrong. */
    if (next != NULL && next->line > fault->line && surplus_of('{') != 0)
        guess_slips(&guesses, word_near(next->offset), is_of_grammar(next));
    for (size_t i = 0; i < guesses.count; i++) {
        struct repair guess = guesses.items[i];

        guess.rank = llabs((long long)guess.at.offset - (long long)fault->offset) *
                         (long long)guesses.count +
                     (long long)i;
        if (guess.overrules || !has_cure(fault) || (next != NULL && next->line == fault->line))
            guesses.items[kept++] = guess;
    }
    guesses.count = kept;
    if (kept > 0)
        qsort(guesses.items, kept, sizeof *guesses.items, by_cost);
    return guesses;
}

static void seek_repair(size_t index)
{
    static struct outcome after_best;
    const struct fault *const fault = &original.faults[index];
    const struct repairs guesses = guesses_for(fault);
    struct repair best = {.cost = INT16_MAX};
    int least = INT16_MAX;

    budget -= (long)(guesses.count + draft.words.count); /* the guessing itself */
    for (size_t i = 0; i < guesses.count && budget > 0; i++) {
        made[index] = guesses.items[i];
        if (made[index].cost >= least || made[index].cost > best.cost + LOOK_FURTHER)
            break;
        check_with_repairs(&made[index]);

        const int total = made[index].cost + COST_PER_ERROR * (int)latest.count +
                          COST_PER_WARNING * latest.warnings;
        if (total < least && has_cured(fault, &made[index])) {
            least = total;
            best = made[index];
            after_best = latest;
        }
    }
    made[index] = best;
    so_far = best.text != NULL ? after_best : so_far;
    for (size_t i = 0; i < original.count; i++)
        is_cured[i] |= !is_among_faults(&original.faults[i], &so_far);
}

static bool says_enough(const struct fault *fault, const struct repair *repair)
{
    if (line_at(draft.file, repair->at.offset) != fault->line)
        return has_cure(fault);
    return (has_cure(fault) && !repair->overrules) ||
           (repair->gist != NULL && strstr(own_words(fault), repair->gist) != NULL &&
            strstr(own_words(fault), "; or ") == NULL);
}

static bool reword(struct span span, const char *text)
{
    const struct fault fault = fault_at(span, text);

    for (size_t i = 0; i < original.count; i++) {
        const struct repair *const repair = &made[i];

        if (original.faults[i].offset != fault.offset ||
            strcmp(original.faults[i].text, fault.text) != 0)
            continue;
        if (repair->text == NULL)
            return is_cured[i];
        if (says_enough(&fault, repair))
            return false;
        post_message(SEVERITY_ERROR, repair->at,
                     say("%s: %s", error_phrase(repair->error), repair->text));
        return true;
    }
    return false;
}

void seek_repairs(const struct source_file *files, const struct source_file *faulty,
                  void (*check_files)(const struct source_file *))
{
    bool (*const tap)(const char *) = message_tap;
    void (*const taker)(enum severity, struct span, const char *) = message_taker;

    program = files;
    check = check_files;
    budget = BUDGET;
    original.count = 0;
    memset(made, 0, sizeof made);
    memset(is_cured, 0, sizeof is_cured);
    read_draft(faulty);
    reset_memory();
    check_with_repairs(NULL);
    original = so_far = latest;
    for (size_t i = 0; i < original.count && draft.first <= draft.last; i++) {
        const int line = original.faults[i].line;

        /* With no repair for the first, what else is said of a broken line is seldom true. */
        is_cured[i] |= i > 0 && line != 0 && line == original.faults[i - 1].line &&
                       made[i - 1].text == NULL && !has_cure(&original.faults[i]) &&
                       breaks_grammar(line);
        if (!is_cured[i] && line != 0 && budget > 0)
            seek_repair(i);
    }
    message_tap = tap;
    message_taker = taker;
    error_rewriter = reword;
}
