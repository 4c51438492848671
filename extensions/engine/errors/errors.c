#include "engine/errors/errors.h"

#include "base/host/messages.h"
#include "engine/queries/outline.h"
#include "engine/run/observer.h"

enum { MOST_NOTES = 3, NOTE_BYTES = 200 };

static struct {
    struct span span;
    char text[NOTE_BYTES];
} notes[MOST_NOTES];
static size_t note_count;
static const struct token *last_error; /* a second error at one token is an echo of the first */
static LIST_OF(const struct token *) spoilers;

void reset_errors(void)
{
    note_count = 0;
    last_error = NULL;
    CLEAR(spoilers);
}

void drop_notes(void)
{
    note_count = 0;
}

void attach_note_in_source(struct span span, const char *text)
{
    if (span.file == NULL || note_count == MOST_NOTES)
        return;
    notes[note_count].span = span;
    snprintf(notes[note_count++].text, NOTE_BYTES, "%s", text);
}

void attach_note(const struct token *at, const char *text)
{
    if (at != NULL)
        attach_note_in_source(span_of(at), text);
}

static void show(enum severity severity, const struct token *at, struct span span, const char *text)
{
    const size_t count = note_count;

    note_count = 0;
    set_message_key(at != NULL ? offset_in_buffer(at) : SIZE_MAX);
    show_message(severity, span, text);
    if (executing)
        show_line_values(at);
    for (size_t i = 0; i < count; i++)
        show_message(SEVERITY_NOTE, notes[i].span, notes[i].text);
    if (executing)
        show_call_stack();
}

/* Whether get_token() has already explained what is wrong here. */
static bool is_explained(const struct token *at)
{
    if (at == token && at->code == BAD && at[1].code == UNREAD)
        return false; /* this is its own report */
    return at->code == BAD || at[1].code == BAD || (at->code == FINISHED && at[-1].code == BAD);
}

static bool is_on_spoiled_line(const struct token *at)
{
    for (size_t i = 0; i < spoilers.count; i++) {
        if (span_of(spoilers.items[i]).file == span_of(at).file &&
            line_of(spoilers.items[i]) == line_of(at))
            return true;
    }
    return false;
}

/* These point at the gap after their token, where something is missing. */
static bool points_after(enum error_msg error)
{
    return error == NO_EXP || error == EQUALS_EXPECTED || error == SEMI_EXPECTED ||
           error == PAREN_EXPECTED || error == WHILE_EXPECTED || error == COLON_EXPECTED;
}

void report(enum error_msg error, const struct token *at, const char *detail)
{
    const char *const phrase = error_phrase(error);
    struct span span = extent_of(at);

    if (!executing && at != NULL && error_count > 0 &&
        (at == last_error || is_explained(at) || is_on_spoiled_line(at))) {
        note_count = 0;
        return;
    }
    last_error = at;
    if (points_after(error)) {
        span = span_of(at);
        span = (struct span){span.file, span.offset + span.length, 1};
    }
    if (phrase != NULL && detail != NULL)
        show(SEVERITY_ERROR, at, span, say("%s: %s", phrase, detail));
    else
        show(SEVERITY_ERROR, at, span, phrase != NULL ? phrase : detail);
}

void spoil_line(const struct token *at)
{
    APPEND(spoilers, at);
}

void report_refusal(const struct token *at, const char *text)
{
    if (is_on_spoiled_line(at)) {
        note_count = 0;
        return;
    }
    spoil_line(at);
    show(SEVERITY_ERROR, at, span_of(at), text);
}

struct value bad_operand(struct token *at)
{
    return (struct value){.origin = at, .type = basic_type(TYPE_BAD)};
}

struct value reject(struct token *at, const char *text)
{
    report(MISTAKE, at, text);
    return bad_operand(at);
}

/* Where the token has this warning noted, or else has room to. NULL if it has neither. */
static uint8_t *note_of_warning(const struct token *at, const char *name)
{
    uint8_t *const given = outline_of(at)->warnings;

    for (size_t i = 0; i < WARNINGS_AT_A_TOKEN; i++) {
        if (given[i] == 0 || strcmp(warning_names[given[i]], name) == 0)
            return &given[i];
    }
    return NULL;
}

bool should_warn(const struct token *at, const char *name)
{
    const uint8_t *const note = is_warning_wanted(name) ? note_of_warning(at, name) : NULL;

    return note != NULL && *note == 0;
}

void close_matter(const struct token *at, const char *name)
{
    if (should_warn(at, name))
        *note_of_warning(at, name) = number_of_warning(name);
}

static void give_warning(const struct token *at, const char *name, const char *text,
                         enum gravity gravity)
{
    const bool is_fatal = is_warning_fatal(name, gravity);

    if (!should_warn(at, name)) {
        drop_notes();
    } else if (is_fatal && executing) {
        sntx_err(MISTAKE, at, with_warning_name(text, name, true));
    } else if (is_fatal) {
        report(MISTAKE, at, with_warning_name(text, name, true));
    } else {
        close_matter(at, name);
        show(SEVERITY_WARNING, at, extent_of(at), with_warning_name(text, name, false));
    }
}

void warn(const struct token *at, const char *name, const char *text)
{
    give_warning(at, name, text, FAULT);
}

void advise(const struct token *at, const char *name, const char *text)
{
    give_warning(at, name, text, ADVICE);
}

void limit_err(enum error_msg error, const struct token *at, const char *detail)
{
    last_error = NULL;
    report(error, at, detail);
    notify(EVENT_ERROR, at);
    stop(STATUS_LIMIT);
}
