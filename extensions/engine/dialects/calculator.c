#include "engine/dialects/dialects.h"
#include "engine/prescan/declarations.h"
#include "engine/prescan/recovery.h"
#include "engine/queries/outline.h"
#include "engine/run/assignment.h"
#include "engine/run/control.h"
#include "library/console.h"

static struct token *before_first;

static void declare_letters(void)
{
    for (const char *letter = "abcdefghijklmnopqrstuvwxyz"; *letter != '\0'; letter++) {
        struct variable *const variable = new_hidden_variable(basic_type(TYPE_INT), NULL);

        variable->name = intern(letter, 1);
        add_symbol(SYMBOL_VARIABLE, variable->name, NULL)->variable = variable;
        APPEND(global_vars, variable);
    }
}

/* The variable after ? or !. The prescan makes it a target, which can be both read and assigned. */
static struct token *read_letter(struct token *op)
{
    expect(NAME);
    if (!executing)
        make_target(op, check_atom());
    return token;
}

static void show(const struct token *name, const char *text)
{
    const char *const line = say("%c%s", name->name->text[0] - 'a' + 'A', text);

    console_write(line, strlen(line));
}

static bool at_the_end(void)
{
    return peek()->code == FINISHED || peek()->code == '.';
}

static void exec_line(void *unused)
{
    (void)unused;
    get_token();
    begin_statement();
    struct token *const first = token;
    if (tok == '?' || tok == '!') {
        struct token *const name = read_letter(first);
        if (executing && first->code == '?') {
            show(name, "? ");
            assign_to(name, no_value(), int_value(read_number_line()));
        } else if (executing) {
            show(name, say(" -> %lld\n", (long long)find_var(name).i));
        }
    } else {
        putback();
        expect(NAME);
        expect('=');
        go_to(first - 1);
        eval_exp();
    }
    if (!executing)
        note_statement(first);
    if (!at_the_end())
        expect(EOL);
}

static bool has_next_line(void)
{
    while (accept(EOL))
        continue;
    return !at_the_end();
}

void check_calculation(void)
{
    before_first = token;
    if (intern_string("a")->meaning == NULL)
        declare_letters();
    while (has_next_line()) {
        if (try_reading(exec_line, NULL))
            continue;
        while (peek()->code != EOL && peek()->code != FINISHED)
            get_token();
    }
    if (peek()->code == FINISHED && context.typed == NULL)
        report(SYNTAX, peek(),
               token == before_first
                   ? "the file is empty"
                   : "the program must end with a full stop; is the file cut off?");
    mend_token(peek(), FINISHED); /* nothing after the full stop is read */
}

void run_calculation(void)
{
    for (go_to(before_first); has_next_line();)
        exec_line(NULL);
}
