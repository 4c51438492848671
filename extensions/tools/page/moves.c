#include "engine/tokens/cursor.h"
#include "tools/page/recorders.h"
#include "tools/page/recording.h"

enum { MOST_NAMES_SHOWN = 8 };

static struct moves {
    struct text text;
    struct text route; /* the lines of the chapter that lead to each move, and to the step */
    const struct token *cursor; /* as the page will have it */
    size_t changes_made, last_line;
    struct value last_value;
    unsigned last_text;

    /* The search in hand, which is one move for each table. */
    const char *table, *sought;
    struct text names_passed;
    size_t passed_count;
} moves;

void reset_moves(void)
{
    moves = (struct moves){0};
}

static void add_coded(struct text *out, char code, int64_t number)
{
    add_char(out, code);
    add_decimal(out, number);
}

static void move_cursor(const struct token *word)
{
    if (word != moves.cursor)
        add_coded(&moves.text, '@', number_of_token(word));
    moves.cursor = word;
}

/* The lines since the last move have led to this one. */
static void add_move(char code)
{
    add_char(&moves.text, code);
    add_char(&moves.route, ';');
    moves.last_line = 0;
}

void record_prescan(void)
{
    for (size_t f = 0, g = 0; f < func_table.count || g < global_vars.count;) {
        if (g < global_vars.count &&
            (f == func_table.count ||
             global_vars.items[g]->note.declared < func_table.items[f]->note.declared)) {
            const struct token *const name = global_vars.items[g++]->note.declared;
            const bool is_own = name != NULL && !span_of(name).file->built_in;
            if (is_own)
                move_cursor(name);
            add_char(&moves.text, is_own ? 'g' : 'h');
        } else {
            move_cursor(func_table.items[f]->note.before_body);
            add_char(&moves.text, 'f');
            move_cursor(func_table.items[f++]->note.end);
            add_char(&moves.text, 'e');
        }
    }
}

static void end_search(bool found)
{
    if (moves.table == NULL)
        return;
    add_coded(&moves.text, '?',
              phrase(say("%s\n%d\n%zu\n%s\n%s", moves.table, found, moves.passed_count,
                         moves.sought, string_of(&moves.names_passed))));
    cut_text(&moves.names_passed, 0);
    moves.table = NULL;
    moves.passed_count = 0;
}

/* One library function may look for another, at no name of the program's. */
static void record_comparison(const struct event *event)
{
    if (moves.table != NULL && strcmp(moves.table, event->table) != 0)
        end_search(false);
    if (event->at->name == NULL)
        return;
    if (moves.table == NULL)
        add_char(&moves.route, ';');
    moves.table = event->table;
    moves.sought = event->at->name->text;
    if (event->value.i != 0)
        end_search(true);
    else if (++moves.passed_count <= MOST_NAMES_SHOWN)
        add_format(&moves.names_passed, "%s%s", moves.passed_count > 1 ? ", " : "", event->text);
}

/* Most rungs only hand on the value that they were given, and then it is not written again. */
static void record_result(struct value value)
{
    const bool has_value = value.type != NULL && !is_void(value.type);

    add_move(')');
    if (has_value && is_arithmetic(value.type) && value.type == moves.last_value.type &&
        value.u == moves.last_value.u)
        return;

    const unsigned text = has_value ? phrase(drawn_text(value)) : 0;
    if (text != moves.last_text)
        add_decimal(&moves.text, text);
    moves.last_value = value;
    moves.last_text = text;
}

static void note_changes_made(void)
{
    end_search(false);
    if (changes.count != moves.changes_made)
        add_coded(&moves.text, '!', (int64_t)changes.count);
    moves.changes_made = changes.count;
}

static void jump_to(const struct token *word)
{
    if (word == moves.cursor)
        return;
    note_changes_made();
    move_cursor(word);
    add_move('j');
}

void record_jump(void)
{
    jump_to(record_before_prog());
}

void record_own_line(size_t line)
{
    record_jump();
    if (line != moves.last_line)
        add_coded(&moves.route, ' ', (int64_t)line);
    moves.last_line = line;
}

void record_move(const struct event *event)
{
    if (event->kind == EVENT_COMPARE) {
        record_comparison(event);
        return;
    }
    note_changes_made();
    jump_to(event->at - (event->kind == EVENT_TOKEN));
    if (event->kind == EVENT_ENTER) {
        add_move('(');
        add_decimal(&moves.text, phrase(event->text));
    } else if (event->kind == EVENT_LEAVE) {
        record_result(event->value);
    } else {
        add_move(event->kind == EVENT_TOKEN ? '+' : '-');
        moves.cursor += event->kind == EVENT_TOKEN ? 1 : -1;
        number_of_token(moves.cursor);
    }
}

void record_abandonment(void)
{
    add_move('^');
}

void add_moves(struct text *out)
{
    end_search(false);
    add_format(out, "\"%s\",%u", string_of(&moves.text), phrase(string_of(&moves.route)));
    cut_text(&moves.text, 0);
    cut_text(&moves.route, 0);
    moves.changes_made = 0;
}

size_t size_of_moves(void)
{
    return moves.text.length + moves.route.length;
}
