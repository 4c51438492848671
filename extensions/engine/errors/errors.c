#include "engine/errors/errors.h"

#include <stdio.h>
#include <string.h>

#include "base/host/arena.h"
#include "base/host/messages.h"
#include "engine/run/observer.h"
#include "engine/tokens/extents.h"
#include "engine/tokens/token_text.h"

enum { MOST_NOTES = 3, NOTE_BYTES = 200 };

static struct {
    struct span span;
    char text[NOTE_BYTES];
} notes[MOST_NOTES];
static size_t note_count;
static const struct token *last_error; /* a second error at one token is an echo of the first */
static struct {
    const struct token **items;
    size_t count, capacity;
} spoilers;

struct named_warnings named_warnings;

void reset_errors(void)
{
    note_count = 0;
    last_error = NULL;
    memset(&spoilers, 0, sizeof spoilers);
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

bool should_warn(const struct token *at, enum warning warning)
{
    return warning_mode != WARNINGS_SILENT && (at->note.warned & warning) == 0;
}

static void stop_on_warning(const struct token *at, const char *text)
{
    if (executing)
        sntx_err(MISTAKE, at, text);
    report(MISTAKE, at, text);
}

void warn(struct token *at, enum warning warning, const char *text)
{
    if (!should_warn(at, warning)) {
        drop_notes();
    } else if (warning_mode == WARNINGS_ARE_ERRORS) {
        stop_on_warning(at, say("%s [-Werror]", text));
    } else {
        at->note.warned |= (uint8_t)warning;
        show(SEVERITY_WARNING, at, extent_of(at), text);
    }
}

static enum warning named_kind(void)
{
    return executing ? WARN_NAMED_IN_RUN : WARN_NAMED;
}

static bool is_among(const char *const *names, size_t count, const char *name)
{
    for (size_t i = 0; i < count; i++) {
        if (strcmp(names[i], name) == 0)
            return true;
    }
    return false;
}

bool should_warn_of(const struct token *at, const char *name)
{
    return should_warn(at, named_kind()) &&
           !is_among(named_warnings.silenced, named_warnings.silenced_count, name);
}

static void warn_by_name(struct token *at, const char *name, const char *text, bool may_stop)
{
    if (!should_warn_of(at, name)) {
        drop_notes();
    } else if ((may_stop && warning_mode == WARNINGS_ARE_ERRORS) ||
               is_among(named_warnings.fatal, named_warnings.fatal_count, name)) {
        stop_on_warning(at, say("%s [-Werror=%s]", text, name));
    } else {
        at->note.warned |= (uint8_t)named_kind();
        show(SEVERITY_ADVICE, at, extent_of(at), say("%s [-W%s]", text, name));
    }
}

void warn_of(struct token *at, const char *name, const char *text)
{
    warn_by_name(at, name, text, true);
}

void advise(struct token *at, const char *name, const char *text)
{
    warn_by_name(at, name, text, named_warnings.all);
}

void limit_err(enum error_msg error, const struct token *at, const char *detail)
{
    last_error = NULL;
    report(error, at, detail);
    notify(EVENT_ERROR, at);
    stop(STATUS_LIMIT);
}
