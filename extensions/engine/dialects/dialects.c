#include "engine/dialects/dialects.h"

#include "base/lexicon/characters.h"
#include "engine/prescan/scopes.h"
#include "engine/tokens/cursor.h"

#define HAS(feature) (UINT64_C(1) << FEATURE_##feature)
#define ALL_TEXTS_HAVE (HAS(COMMENTS) | HAS(FREE_LINES) | HAS(LONG_NAMES) | HAS(INNER_SIGNS))
#define SCHILDT_HAS                                                                                \
    (ALL_TEXTS_HAVE | HAS(LINE_COMMENTS) | HAS(ANY_NAME) | HAS(CHARACTERS) | HAS(STRINGS) |        \
     HAS(DECLARATOR_LISTS) | HAS(EMPTY_PARAMETERS) | HAS(LATE_DECLARATIONS) | HAS(ANY_MAIN) |      \
     HAS(LOOSE_RETURNS) | HAS(LOOSE_ARRAYS) | HAS(OWN_LIBRARY_NAMES) | HAS(SIGNS) |                \
     HAS(STRAY_SEMICOLONS))
#define COMMON_OPERATORS " = == != < <= > >= + - * / "
#define COMMON_PUNCTUATION " ; , ( ) { } "

static const struct dialect dialects[] = {
    {.name = "c", .title = "C", .features = UINT64_MAX, .status_from_main = true},
    {.name = "littlec",
     .title = "Little C",
     .features = SCHILDT_HAS | HAS(IMPLICIT_INT),
     .words[KEYWORDS] = " int char if else while do for break continue return ",
     .words[OPERATORS] = COMMON_OPERATORS "% ",
     .words[PUNCTUATION] = COMMON_PUNCTUATION,
     .words[LIBRARY_NAMES] = " getche putch putchar puts print getnum end ",
     .folds_case = true,
     .wide_chars = true,
     .zeroed_locals = true},
    {.name = "minicpp",
     .title = "Mini C++",
     .features = SCHILDT_HAS | HAS(BLOCK_LOCALS) | HAS(LATE_LOCALS),
     .words[KEYWORDS] = " int char if else while do for switch case break return ",
     .words[OPERATORS] = COMMON_OPERATORS "% ++ -- << >> ",
     .words[PUNCTUATION] = COMMON_PUNCTUATION ": ",
     .words[LIBRARY_NAMES] = " getchar putchar abs rand cin cout ",
     .folds_case = true,
     .chars_as_numbers = true,
     .zeroed_locals = true,
     .status_from_main = true},
    {.name = "cminus",
     .title = "C-Minus",
     .features = ALL_TEXTS_HAVE | HAS(BARE_BODIES) | HAS(BLOCK_LOCALS),
     .words[KEYWORDS] = " int void if else while return ",
     .words[OPERATORS] = COMMON_OPERATORS "[ ] ",
     .words[PUNCTUATION] = COMMON_PUNCTUATION,
     .words[LIBRARY_NAMES] = " input output ",
     .zeroed_locals = true},
    {.name = "crenshaw",
     .title = "Crenshaw's calculator",
     .features = HAS(SIGNS) | HAS(LOOSE_ARRAYS) | HAS(LATE_DECLARATIONS),
     .words[KEYWORDS] = " ",
     .words[OPERATORS] = " + - * / = ? ! ",
     .words[PUNCTUATION] = " ( ) . ",
     .words[LIBRARY_NAMES] = " ",
     .folds_case = true,
     .zeroed_locals = true,
     .is_calculator = true},
};

/* What a text lacks completes "... is not part of C-Minus", and its rule "in C-Minus, ...". */
static const struct {
    const char *lacked, *rule;
} refusals[FEATURE_COUNT] = {
    [FEATURE_PREPROCESSOR] = {"a preprocessor line", "there are no headers and no macros"},
    [FEATURE_LINE_COMMENTS] = {"a // comment", "a comment goes between /* and */"},
    [FEATURE_ANY_NAME] = {NULL, "a name cannot have anything but letters in it"},
    [FEATURE_LONG_NAMES] = {NULL, "a name is a single letter"},
    [FEATURE_ANY_NUMBER] = {NULL, "a number is a plain decimal int"},
    [FEATURE_CHARACTERS] = {"a character constant", "write its number"},
    [FEATURE_STRINGS] = {"a string", "the only values are integers"},
    [FEATURE_STRING_VALUES] = {NULL, "a string can only be printed"},
    [FEATURE_BARE_BODIES] = {NULL, "the body of an if, an else or a loop must be in braces"},
    [FEATURE_BLOCK_LOCALS] = {"a declaration in an inner block",
                              "locals go at the top of their function"},
    [FEATURE_LATE_LOCALS] = {"a declaration after a statement", "declarations come first"},
    [FEATURE_DECLARATOR_LISTS] = {NULL, "a declaration cannot have more than one variable"},
    [FEATURE_INITIALIZERS] = {"an initialiser", "assign the value in a statement"},
    [FEATURE_POINTERS] = {"a pointer", "a variable is reached only by its name"},
    [FEATURE_PROTOTYPES] = {"a function prototype", "a function is declared only with its body"},
    [FEATURE_IMPLICIT_INT] = {NULL, "a function's type must be written before its name"},
    [FEATURE_EMPTY_PARAMETERS] = {NULL, "an empty parameter list is written (void)"},
    [FEATURE_LATE_DECLARATIONS] = {NULL, "a name cannot be used before its declaration"},
    [FEATURE_ANY_MAIN] = {NULL, "the last declaration of a program must be void main(void)"},
    [FEATURE_LOOSE_RETURNS] = {NULL, "an int function must return a value, and a void function "
                                     "must not"},
    [FEATURE_LOOSE_ARRAYS] = {NULL, "an array must be subscripted, or be a whole argument"},
    [FEATURE_OWN_LIBRARY_NAMES] = {"declaring 'input' or 'output' again", "both are built in"},
    [FEATURE_CHAINED_COMPARISONS] = {NULL, "a second comparison needs parentheses"},
    [FEATURE_SIGNS] = {"a unary minus or plus", "write 0 - n"},
    [FEATURE_INNER_SIGNS] = {NULL, "a sign can only start an expression"},
    [FEATURE_CASTS] = {"a cast", "a value is converted only when it is stored or passed"},
    [FEATURE_SHIFTS] = {"a shift", "<< and >> are only for cout and cin"},
    [FEATURE_LOGICAL_NOT] = {NULL, "a ! can only start a line, to print a variable"},
    [FEATURE_COMMA_OPERATOR] = {"the comma operator", "write separate statements"},
    [FEATURE_ANY_SUBSCRIPT] = {NULL, "only an array's name can be subscripted"},
    [FEATURE_ENCLOSED_TARGETS] = {NULL, "what is assigned to cannot be in parentheses"},
    [FEATURE_INNER_ASSIGNMENTS] = {NULL, "an assignment must be a whole line"},
    [FEATURE_BLOCK_VALUES] = {NULL, "a block cannot be part of an expression"},
    [FEATURE_NAMESPACES] = {"a namespace", "the library's names need no declaration"},
    [FEATURE_LABELS] = {"a label", "there is no goto"},
    [FEATURE_STRAY_SEMICOLONS] = {NULL, "there cannot be a semicolon after a function"},
    [FEATURE_ANY_LENGTH] = {NULL, "an array's length is a plain number, and a parameter has none"},
    [FEATURE_NESTED_DECLARATORS] = {NULL,
                                    "a declared name has no parentheses round it, and at most "
                                    "one pair of brackets after it"},
    [FEATURE_FOR_DECLARATIONS] = {"a declaration in a for", "declare the counter before the loop"},
};

enum default_verdict default_verdict;
const struct dialect *dialect = &dialects[0];

const struct dialect *find_dialect(const char *name)
{
    for (size_t i = 0; i < COUNT_OF(dialects); i++) {
        if (strcmp(dialects[i].name, name) == 0)
            return &dialects[i];
    }
    return NULL;
}

static const char *refusal_of(const char *lacked, const char *rule)
{
    const char *const way_out =
        default_verdict == DEFAULT_ACCEPTS ? "; the default dialect accepts it" : "";

    if (default_verdict == DEFAULT_CAN_BE_ASKED && context.typed == NULL) {
        default_verdict = DEFAULT_IS_AWAITED;
        stop(STATUS_ERROR);
    }
    if (lacked == NULL)
        return say("in %s, %s%s", dialect->title, rule, way_out);
    return say("%s is not part of %s: %s%s", lacked, dialect->title, rule, way_out);
}

void refuse_word(const struct token *word, enum word_list lacking)
{
    static const char *const kinds[WORD_LIST_COUNT] = {
        [KEYWORDS] = "keywords", [OPERATORS] = "operators", [LIBRARY_NAMES] = "built-in names"};
    const char *const list = dialect->words[lacking];
    const int length = (int)strlen(list) - 1;
    const char *const rule = length > 0 ? say("its only %s are%.*s", kinds[lacking], length, list)
                                        : say("it has no %s", kinds[lacking]);

    report_refusal(word, refusal_of(say("'%s'", spelling(word)), rule));
}

void require(enum feature feature, const struct token *at)
{
    if (allows(feature))
        return;

    const char *const text = refusal_of(refusals[feature].lacked, refusals[feature].rule);
    if (feature == FEATURE_BARE_BODIES || feature == FEATURE_IMPLICIT_INT)
        report(feature == FEATURE_BARE_BODIES ? BRACE_EXPECTED : TYPE_EXPECTED, at, text);
    else
        report_refusal(at, text);
}

void hold_main_to_dialect(const struct function *main)
{
    const struct token *const name = main->note.declared;
    const struct token *offender = NULL;

    for (size_t i = func_table.count; func_table.items[--i] != main;)
        offender = func_table.items[i]->note.declared;
    for (size_t i = global_vars.count; i-- > 0 && global_vars.items[i]->note.declared > name;) {
        if (offender == NULL || global_vars.items[i]->note.declared < offender)
            offender = global_vars.items[i]->note.declared;
    }
    if (!is_void(main->type->base) || main->parameter_count > 0)
        offender = name;
    if (offender != NULL)
        require(FEATURE_ANY_MAIN, offender);
}

static bool is_listed(enum word_list list, const char *word)
{
    return dialect->words[list] == NULL || is_among(dialect->words[list], word);
}

bool library_has(const char *name)
{
    return is_listed(LIBRARY_NAMES, name);
}

struct name *name_in_dialect(const char *text, size_t length)
{
    if (!dialect->folds_case)
        return intern(text, length);

    struct text folded = {0};
    for (size_t i = 0; i < length; i++)
        add_char(&folded, (char)(text[i] >= 'A' && text[i] <= 'Z' ? text[i] - 'A' + 'a' : text[i]));
    struct name *const name = intern(folded.bytes, length);
    free_text(&folded);
    return name;
}

/* A text that lacks `for` or `long` lets a program declare a variable of that name. */
static bool is_being_declared(const struct token *word)
{
    const char *next = word->end;
    const int before = word[-1].code;

    while (is_blank(*next))
        next++;
    return (before == INT || before == CHAR || before == VOID ||
            (before == ',' && strchr(",;", *next) != NULL)) &&
           !is_letter(*next);
}

static void hold_word(struct token *word)
{
    const char *const text = word->name->text;

    if (word->code != NAME) {
        if (is_listed(KEYWORDS, text))
            return;
        word->note.is_mended = true; /* it stays as it is here, even if it is freed later */
        /* (void) says only that there are no parameters, which every text can mean. */
        if (word->code == VOID && word[-1].code == '(' && *word->end == ')')
            return;
        if (!is_being_declared(word)) {
            refuse_word(word, KEYWORDS);
            return;
        }
        word->name->is_freed = true;
        word->name->keyword = word->code = NAME;
        word->category = IDENTIFIER;
    }
    if (word->length > 1 && !allows(FEATURE_LONG_NAMES))
        require(FEATURE_LONG_NAMES, word);
    else if (word->name->seen_by == NULL &&
             strspn(text, "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ") < word->length)
        require(FEATURE_ANY_NAME, word);
    word->name->seen_by = dialect; /* so that a bad name is reported once */
}

void hold_token_to_dialect(struct token *word)
{
    if (!is_a_text() || word->code >= EOL)
        return;
    if (dialect->is_calculator && (word->code == '.' || word->code == '?')) {
        word->level = LEVEL_NONE; /* statements there, not operators */
        word->note.is_mended = true;
    }
    if (word->name != NULL) {
        hold_word(word);
    } else if (word->code == CHARACTER) {
        require(FEATURE_CHARACTERS, word);
    } else if (word->code == QUOTED) {
        require(FEATURE_STRINGS, word);
    } else if (word->code == NUMERAL) {
        if (dialect->is_calculator && word->length > 1 && word->text[word->length - 1] == '.') {
            word->end--;
            word->length--; /* the full stop that ends the program */
            word->note.is_mended = true;
        }
    } else if (*word->text != '#' && (unsigned char)*word->text < 0x80 &&
               !is_listed(OPERATORS, spelling(word)) && !is_listed(PUNCTUATION, spelling(word))) {
        refuse_word(word, OPERATORS);
    }
}
