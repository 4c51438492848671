#include <ctype.h>

#include "engine/run/checked_calls.h"
#include "library/console.h"
#include "library/course/course.h"

/* What stands between two commands on a line. */
static const char separators[] = "&|;\n";

/* Each gets what follows its name, up to the end of the line. */
struct command {
    const char *name;
    void (*act)(const char *rest); /* NULL if there is nothing to do on a terminal */
};

/* `pause > nul` waits without a word. */
static void act_pause(const char *rest)
{
    const bool silent = *rest == '>';

    console_print(silent ? "" : "Press any key to continue . . . ");
    console_take_key(false);
    console_print(silent ? "" : "\n");
}

static void act_clear(const char *rest)
{
    (void)rest;
    clear_screen();
}

/* `color 1F` is white on blue, and `color` alone brings back the usual colours. */
static void act_color(const char *rest)
{
    set_colours(isxdigit((unsigned char)*rest) ? (unsigned)strtoul(rest, NULL, 16) : USUAL_COLOURS);
}

static const struct command commands[] = {
    {"pause", act_pause}, {"cls", act_clear}, {"clear", act_clear}, {"color", act_color},
    {"title", NULL},      {"chcp", NULL},     {"mode", NULL},
};

static const struct command *command_at(const char *text)
{
    for (size_t i = 0; i < COUNT_OF(commands); i++) {
        const char *const name = commands[i].name;
        size_t length = 0;

        while (name[length] != '\0' && tolower((unsigned char)text[length]) == name[length])
            length++;
        if (name[length] == '\0' && strchr(" \t>&|;\n", text[length]) != NULL)
            return &commands[i];
    }
    library_error(say("the command \"%.100s\" is refused: only pause, cls, clear, color, title, "
                      "chcp and mode are supported",
                      text));
}

void act_out_commands(const char *line)
{
    for (line += strspn(line, " \t@"); *line != '\0'; line += strspn(line, " \t@&;\n")) {
        const struct command *const command = command_at(line);

        line += strlen(command->name);
        if (command->act != NULL)
            command->act(line + strspn(line, " \t"));
        line += strcspn(line, separators);
        if (strncmp(line, "||", 2) == 0) /* what follows is for when the command fails */
            return;
    }
}
