#include "base/host/messages.h"
#include "tools/debugger/debugger.h"

struct display {
    const char *text;     /* as typed; "" once it is removed */
    const char *function; /* the name of the one whose locals it uses, or "" */
    bool is_read;         /* after a restart, it is read again where it can first be shown */
    struct question question;
};

static LIST_OF(struct display) displays;

void reset_displays(void)
{
    CLEAR(displays);
}

static bool can_be_shown(struct display *display)
{
    const struct function *const function = selected_function();

    if (display->text[0] == '\0' ||
        (display->function[0] != '\0' &&
         (function == NULL || strcmp(function->name->text, display->function) != 0)))
        return false;
    display->is_read = display->is_read || read_question(display->text, &display->question);
    return display->is_read && has_its_locals(&display->question.value, selected_place()) &&
           (display->question.count.before == NULL ||
            has_its_locals(&display->question.count, selected_place()));
}

/* What cannot be read, or has no value yet, is shown as ?. */
static void show_display(size_t index)
{
    struct display *const display = &displays.items[index];
    const struct question *const question = &display->question;
    const enum warning_mode mode = warning_mode;
    struct text answer = {0};

    message_tap = swallow_message;
    warning_mode = WARNINGS_ARE_ERRORS;
    if (can_be_shown(display)) {
        const bool known = add_answer(&answer, question);
        printf("%zu: %s%s = %s\n", index + 1,
               question->format != 0 ? say("/%c ", question->format) : "", question->expression,
               known ? string_of(&answer) : "?");
    }
    warning_mode = mode;
    message_tap = NULL;
    free_text(&answer);
}

void show_displays(void)
{
    for (size_t i = 0; i < displays.count; i++)
        show_display(i);
}

void add_display(const char *text)
{
    struct display display = {
        .text = copy_text(text, strlen(text)), .function = "", .is_read = true};

    if (text[0] == '\0') {
        show_displays();
    } else if (read_question(text, &display.question)) {
        if (display.question.value.uses_locals || display.question.count.uses_locals)
            display.function = selected_function()->name->text;
        APPEND(displays, display);
        show_display(displays.count - 1);
    }
}

void remove_displays(const char *numbers)
{
    for (size_t i = 0; numbers[0] == '\0' && i < displays.count; i++)
        displays.items[i].text = "";
    while (numbers[0] != '\0') {
        const size_t length = strcspn(numbers, " \t,");
        const unsigned long number = strtoul(numbers, NULL, 10);

        if (number == 0 || number > displays.count || displays.items[number - 1].text[0] == '\0')
            printf("No display number %.*s.\n", (int)length, numbers);
        else
            displays.items[number - 1].text = "";
        numbers += length + strspn(numbers + length, " \t,");
    }
}

void list_displays(void)
{
    bool any = false;

    for (size_t i = 0; i < displays.count; i++) {
        if (displays.items[i].text[0] != '\0') {
            printf("%zu: %s\n", i + 1, displays.items[i].text);
            any = true;
        }
    }
    if (!any)
        puts("There are no auto-display expressions now.");
}

void pack_displays(struct text *out)
{
    for (size_t i = 0; i < displays.count; i++)
        add_format(out, "@%s %s\n", displays.items[i].function, displays.items[i].text);
}

bool unpack_display(const char *line)
{
    const size_t length = strcspn(line, " ");

    if (line[0] != '@')
        return false;
    APPEND(displays, ((struct display){.text = line + length + 1,
                                       .function = copy_text(line + 1, length - 1)}));
    return true;
}
