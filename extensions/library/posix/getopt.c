/* Reading a program's short options. As in glibc, options may come after other arguments, which
 * are moved behind them. */
#include "library/library.h"
#include "library/streams.h"

/* The four variables that it shares with the program. */
enum slot { OPTARG, OPTIND, OPTERR, OPTOPT, SLOT_COUNT };
static const char *const names[SLOT_COUNT] = {"optarg", "optind", "opterr", "optopt"};

static address places[SLOT_COUNT];
static size_t letters_taken; /* from the word in hand, as -abc has three options */

static const struct type *type_of(enum slot slot)
{
    return slot == OPTARG ? pointer_to(basic_type(TYPE_CHAR)) : basic_type(TYPE_INT);
}

static address place_of(enum slot slot)
{
    if (places[slot] == 0) {
        places[slot] = library_object(names[slot], (size_t)size_of(type_of(slot)));
        write_scalar(places[slot], type_of(slot), long_value(slot == OPTIND || slot == OPTERR));
    }
    return places[slot];
}

struct value standard_variable(const char *name)
{
    for (enum slot slot = OPTARG; slot < SLOT_COUNT; slot++) {
        if (strcmp(names[slot], name) == 0)
            return make_value(place_of(slot), type_of(slot));
    }
    return (struct value){0};
}

static void set_number(enum slot slot, int64_t number)
{
    write_scalar(place_of(slot), type_of(slot), long_value(number));
}

static int64_t number_in(enum slot slot)
{
    return read_scalar(place_of(slot), basic_type(TYPE_INT)).i;
}

static struct value word_at(address words, int64_t index)
{
    return read_scalar(words + (uint64_t)index * sizeof(address), basic_type(TYPE_ULONG));
}

static bool is_option(address words, int64_t index)
{
    const char *const word = string_at(word_at(words, index).p, NULL);

    return word[0] == '-' && word[1] != '\0';
}

/* Moves one word to an earlier place, and those between them one place on. */
static void move_word(address words, int64_t from, int64_t to)
{
    const struct value word = word_at(words, from);
    const address place = words + (uint64_t)to * sizeof(address);

    if (from > to) {
        copy_bytes(place + sizeof(address), place, (size_t)(from - to) * sizeof(address));
        write_scalar(place, word.type, word);
    }
}

/* Takes the word at `index` out of those that are left, and gives it. */
static address take_word(address words, int64_t index)
{
    const int64_t first = number_in(OPTIND);

    move_word(words, index, first);
    set_number(OPTIND, first + 1);
    letters_taken = 0;
    return word_at(words, first).p;
}

/* A list of letters that starts with ':' asks for no messages. */
static bool is_quiet(const char *letters)
{
    return letters[letters[0] == '+'] == ':';
}

static int complain(const struct value *args, const char *problem, char letter)
{
    const char *const letters = string_at(args[2].p, NULL);

    set_number(OPTOPT, letter);
    if (number_in(OPTERR) != 0 && !is_quiet(letters)) {
        const char *const text =
            say("%s: %s -- '%c'\n", string_at(word_at(args[1].p, 0).p, NULL), problem, letter);
        write_to(standard_stream(STANDARD_ERROR), text, strlen(text));
    }
    return '?';
}

/* In the list of letters, "a:" takes an argument, and "a::" takes one only in the same word. */
static int read_option(const struct value *args, int64_t index)
{
    const char *const letters = string_at(args[2].p, NULL);
    const address at = word_at(args[1].p, index).p + ++letters_taken;
    const char *const rest = string_at(at, NULL);
    const char letter = rest[0];
    const char *const known = letter != ':' && letter != '\0' ? strchr(letters, letter) : NULL;
    const bool has_argument = known != NULL && known[1] == ':';
    const bool ends_word = letter == '\0' || rest[1] == '\0';
    const bool takes_next_word = has_argument && ends_word && known[2] != ':';

    if (has_argument || ends_word)
        take_word(args[1].p, index);
    if (known == NULL)
        return complain(args, "invalid option", letter);
    if (takes_next_word && index + 1 >= args[0].i) {
        complain(args, "option requires an argument", letter);
        return is_quiet(letters) ? ':' : '?';
    }
    if (takes_next_word)
        set_number(OPTARG, (int64_t)take_word(args[1].p, index + 1));
    else if (has_argument && !ends_word)
        set_number(OPTARG, (int64_t)at + 1);
    return letter;
}

static struct value call_getopt(const struct value *args)
{
    const bool in_order = string_at(args[2].p, NULL)[0] == '+';

    if (number_in(OPTIND) < 1) { /* the way to start again */
        set_number(OPTIND, 1);
        letters_taken = 0;
    }
    set_number(OPTARG, 0);

    int64_t index = number_in(OPTIND);
    while (!in_order && index < args[0].i && !is_option(args[1].p, index))
        index++;
    if (index >= args[0].i || !is_option(args[1].p, index))
        return int_value(-1);
    if (strcmp(string_at(word_at(args[1].p, index).p, NULL), "--") != 0)
        return int_value(read_option(args, index));
    take_word(args[1].p, index);
    return int_value(-1);
}

static void reset(void)
{
    memset(places, 0, sizeof places);
    letters_taken = 0;
}

static const struct intern_func_type functions[] = {
    {"getopt", "int (int, const void *, const char *)", call_getopt},
    {0},
};

const struct standard_header getopt_header = {"getopt.h", "\n", functions, reset};
