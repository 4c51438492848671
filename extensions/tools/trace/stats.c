#include "engine/run/work.h"
#include "tools/cli/session.h"

static bool started;
static uint64_t statements;

static void count_statement(const struct event *event)
{
    statements += event->at->code != '{';
}

void start_stats(void)
{
    started = true;
    statements = 0;
    add_listener(EVENT_BIT(EVENT_STATEMENT), count_statement);
}

static void show_row(const char *what, uint64_t running, uint64_t loading)
{
    fprintf(stderr, "%-16s %12llu %12llu\n", what, (unsigned long long)running,
            (unsigned long long)loading);
}

void show_stats(void)
{
    if (!started)
        return;
    started = false;
    fflush(stdout);
    fprintf(stderr, "\n%-16s %12s %12s\n", "", "Run", "Prescan");
    show_row("statements run", statements, 0);
    show_row("tokens read", work_running.tokens, work_loading.tokens);
    show_row("characters read", work_running.characters, work_loading.characters);
    show_row("names compared", work_running.names, work_loading.names);
}
