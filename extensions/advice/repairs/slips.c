/* The slips of one token, or of one pair, that may have caused an error. */
#include "advice/repairs/repairs.h"
#include "base/lexicon/characters.h"

enum {
    WORDS_BEFORE = 40, /* how far from the error a slip is looked for */
    WORDS_AFTER = 6,
    WORDS_PER_COST = 4
};

/* Where a mark may have been left out, put in, or typed for another. */
static const struct {
    const char *typed, *meant;
    int cost;
    bool passes_as_grammar; /* it is still guessed at when the error is one of meaning */
} slips[] = {
    /* clang-format off */
    {"", ";", 1, true},   {"", ",", 3, true},   {"", ")", 2, false},  {"", "]", 2, false},
    {"", "(", 5, false},  {"", "[", 4, false},  {"", "}", 3, false},  {"", "{", 3, false},
    {"", "*", 5, true},   {"", "=", 7, false},  {"", ":", 4, false},
    {";", ",", 3, true},  {",", ";", 2, true},  {".", ",", 2, true},  {".", ";", 2, true},
    {":", ";", 1, false}, {";", ":", 2, false}, {",", ".", 5, false}, {"==", "=", 2, false},
    {"and", "&&", 0, false}, {"or", "||", 0, false},
    /* clang-format on */
};

enum { COST_OF_DELETING = 3, COST_OF_PAIR = 2, COST_OF_BRACKET = 4, COST_IN_MID_LINE = 3 };

#define TYPE_WORDS " int char float double long "

static const char opening[] = "([{", closing[] = ")]}";
static int surpluses[sizeof opening - 1];

struct repair *add_repair(struct repairs *repairs, struct change change, int cost, const char *text)
{
    const char mark = *(change.length > 0 ? draft.file->text + change.offset : change.text);

    APPEND(*repairs, ((struct repair){
                         .changes = {change},
                         .cost = cost,
                         .at = {draft.file, change.offset, change.length > 0 ? change.length : 1},
                         .error = SYNTAX,
                         .text = copy_text(text, strlen(text))}));

    struct repair *const repair = &repairs->items[repairs->count - 1];
    if (strcmp(change.text, ";") == 0)
        repair->error = SEMI_EXPECTED;
    else if (strcmp(change.text, ":") == 0 || strcmp(change.text, "=") == 0)
        repair->error = *change.text == ':' ? COLON_EXPECTED : EQUALS_EXPECTED;
    else if (strchr("{}", mark) != NULL || strpbrk(change.text, "{}") != NULL)
        repair->error = UNBAL_BRACES;
    else if (mark == '(' || mark == ')')
        repair->error = change.length == 0 ? PAREN_EXPECTED : UNBAL_PARENS;
    return repair;
}

static struct change in_place_of(const struct word *word, const char *text)
{
    return (struct change){word->offset, word->length, text};
}

/* How much better the file's brackets match with this change; it may be negative. */
static int gain_in_brackets(char typed, char meant)
{
    int gain = 0;

    for (size_t i = 0; i < COUNT_OF(surpluses); i++) {
        const int added = (meant == opening[i]) - (meant == closing[i]) - (typed == opening[i]) +
                          (typed == closing[i]);
        gain += abs(surpluses[i]) - abs(surpluses[i] + added);
    }
    return gain;
}

static bool ends_value(const struct word *word)
{
    return word->kind != PUNCTUATION_MARK || is_one_of(word, " ) ] } ++ -- ");
}

static bool may_be_missing(char mark, const struct word *after, bool is_grammar)
{
    const struct word *const next = after + 1;

    if (strchr("([{", mark) != NULL)
        return true;
    if (mark == '*')
        return ends_value(after) && after->kind != QUOTED_TEXT && !next->starts_line &&
               (next->mark == '(' || (next->kind == NAME_OR_NUMBER &&
                                      (after->mark == ')' || is_digit(*text_of_word(after)))));
    if (is_one_of(after, TYPE_WORDS) || (mark == ';' && next->mark == '{'))
        return false;
    if (mark == ';' && !is_grammar)
        return ends_value(after) && next->starts_line;
    if (mark == ',' && after->mark == '}')
        return next->mark == '{';
    if (mark == ',' && !is_grammar)
        return ends_value(after) && (after->kind == QUOTED_TEXT || !is_one_of(next, " + - * "));
    return ends_value(after) || (is_grammar && strchr(";)]}", mark) != NULL);
}

/* An operator between a value and a ; more likely lacks its operand. */
static bool may_be_extra(const struct word *word)
{
    if (word->mark == '{' && word[1].starts_line)
        return word[-1].mark == '{'; /* otherwise the layout is the better judge */
    return word->kind == PUNCTUATION_MARK &&
           (is_one_of(word, " ( ) [ ] { } , ; . : ") || !ends_value(word - 1) ||
            (word[1].kind == PUNCTUATION_MARK && !is_one_of(word + 1, " ; , ) ] ")));
}

static void guess_missing(struct repairs *repairs, const struct word *after, const char *mark,
                          int cost)
{
    const struct word *const next = after + 1;
    const bool leads = *mark == '(' || *mark == '[';
    const size_t offset = leads ? next->offset : after->offset + after->length;
    const char *const where = next->starts_line && !leads ? say("after '%s'", text_of_word(after))
                                                          : say("before '%s'", text_of_word(next));

    if (*mark == ';' && !next->starts_line)
        cost += COST_IN_MID_LINE;

    struct repair *const repair =
        add_repair(repairs, (struct change){offset, 0, mark}, cost,
                   *mark == '*' ? say("an operator is missing %s; to multiply, write '*'", where)
                                : say("'%s' is missing %s", mark, where));
    repair->gist = strchr(";:=", *mark) != NULL ? error_phrase(repair->error) : repair->text;
}

static void guess_other(struct repairs *repairs, const struct word *word, const char *meant,
                        int cost)
{
    add_repair(repairs, in_place_of(word, meant), cost,
               say("this '%s' should be '%s'", text_of_word(word), meant));
}

/* Any mark may stand for a bracket that is lacking, and a bracket too many for another mark. */
static void guess_mistyped_bracket(struct repairs *repairs, const struct word *word, int distance)
{
    static const char *const marks[] = {"(", ")", "[", "]", "{", "}", ";", ","};

    for (size_t i = 0; i < COUNT_OF(marks) && word->mark != '\0'; i++) {
        const int gain = gain_in_brackets(word->mark, *marks[i]);

        if (gain > 0)
            guess_other(repairs, word, marks[i], COST_OF_BRACKET / gain + distance);
    }
}

static void guess_one_mark(struct repairs *repairs, const struct word *word, int distance,
                           bool is_grammar)
{
    for (size_t i = 0; i < COUNT_OF(slips); i++) {
        const char *const typed = slips[i].typed, *const meant = slips[i].meant;

        if ((!is_grammar && !slips[i].passes_as_grammar) || gain_in_brackets(*typed, *meant) < 0)
            continue;
        if (*typed == '\0' && may_be_missing(*meant, word, is_grammar))
            guess_missing(repairs, word, meant, slips[i].cost + distance);
        else if (*typed != '\0' && strcmp(text_of_word(word), typed) == 0 &&
                 (is_grammar || !word[1].starts_line || *meant == ';'))
            guess_other(repairs, word, meant, slips[i].cost + distance);
    }
    if (is_grammar && may_be_extra(word) && gain_in_brackets(word->mark, ' ') >= 0)
        add_repair(repairs, in_place_of(word, " "), COST_OF_DELETING + distance,
                   say("this '%s' does not belong here; remove it", text_of_word(word)))
            ->gist = "closes nothing";
}

static void add_pair(struct repairs *repairs, struct change one, struct change other, int distance,
                     const char *text)
{
    struct repair *const repair = add_repair(repairs, one, COST_OF_PAIR + distance, text);

    repair->changes[1] = other;
    repair->error = *one.text == ';' ? SEMI_EXPECTED : *one.text == '(' ? PAREN_EXPECTED : SYNTAX;
}

static void guess_other_brackets(struct repairs *repairs, const struct word *open, int distance)
{
    static const char *const uses[] = {"a call's arguments go", "a subscript or a length goes",
                                       "a list of values goes"};
    static const char *const marks[][2] = {{"(", ")"}, {"[", "]"}, {"{", "}"}};
    const struct word *const close = closer_of(open);
    const bool follows_name =
        open[-1].kind == NAME_OR_NUMBER && !is_one_of(open - 1, " if while for switch return ");

    for (size_t i = 0;
         i < COUNT_OF(marks) && close != NULL && (close > open + 1 || open->mark == '{'); i++) {
        if (open->mark != opening[i] && (opening[i] != '{' || open[-1].mark == '='))
            add_pair(repairs, in_place_of(open, marks[i][0]), in_place_of(close, marks[i][1]),
                     distance,
                     say("%s in %c %c, not in %c %c", i > 0 || follows_name ? uses[i] : "this goes",
                         opening[i], closing[i], open->mark, close->mark));
    }
}

static void guess_commas_in_for(struct repairs *repairs, const struct word *open, int distance)
{
    const struct word *const close = closer_of(open);

    for (const struct word *one = open; close != NULL && close - open < WORDS_BEFORE && one < close;
         one++) {
        for (const struct word *other = one + 1; other < close && is_one_of(one, " , : ");
             other++) {
            if (other->mark == one->mark)
                add_pair(
                    repairs, in_place_of(one, ";"), in_place_of(other, ";"), distance,
                    say("the three parts of a for are divided by ';', not by '%c'", one->mark));
        }
    }
}

/* "She said "stop" twice" */
static void guess_inner_quotes(struct repairs *repairs, const struct word *first, int distance)
{
    const struct word *second = first + 1;

    if (second->offset != first->offset + first->length || second->kind != NAME_OR_NUMBER)
        return;
    while (second->line == first->line && second->kind != QUOTED_TEXT)
        second++;
    if (second->line == first->line)
        add_pair(repairs, (struct change){first[1].offset - 1, 0, "\\"},
                 (struct change){second->offset, 0, "\\"}, distance,
                 "this quote ends the string; a quote inside a string is written \\\"");
}

static void guess_longer_slips(struct repairs *repairs, const struct word *word, int distance)
{
    if (is_one_of(word, " ( [ { "))
        guess_other_brackets(repairs, word, distance);
    if (word->mark == '(' && is_one_of(word - 1, " for "))
        guess_commas_in_for(repairs, word, distance);
    if (word->kind == QUOTED_TEXT)
        guess_inner_quotes(repairs, word, distance);
    if (word->mark == '=' && is_one_of(word + 1, " < > ! "))
        add_pair(repairs, in_place_of(word, ""), (struct change){word[1].offset + 1, 0, "="},
                 distance, say("this comparison is written '%c='", word[1].mark));
    if (is_one_of(word, " < > ! = ") && word[1].mark == '=')
        add_pair(repairs, (struct change){word->offset + 1, 0, "="}, in_place_of(word + 1, ""),
                 distance, say("'%c=' is written with no space in it", word->mark));
    if (is_one_of(word, TYPE_WORDS) && word < draft.last && word[2].mark == '[')
        add_repair(repairs, in_place_of(word, " "), COST_OF_DELETING + distance,
                   say("'%s' makes this a new declaration of '%s'; to use an element, remove it",
                       text_of_word(word), text_of_word(word + 1)))
            ->overrules = true;
}

void guess_slips(struct repairs *repairs, const struct word *at, bool is_grammar)
{
    const struct word *word = at;

    for (size_t i = 0; i < COUNT_OF(surpluses); i++)
        surpluses[i] = surplus_of(opening[i]);
    while (word > draft.first && at - word < WORDS_BEFORE && word->line == at->line)
        word--;
    for (; word <= draft.last && word - at <= WORDS_AFTER && word->line <= at->line; word++) {
        const int distance = abs((int)(at - word)) / WORDS_PER_COST;

        guess_one_mark(repairs, word, distance, is_grammar);
        guess_longer_slips(repairs, word, distance);
        if (is_grammar)
            guess_mistyped_bracket(repairs, word, distance);
    }
}
