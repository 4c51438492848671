/* Signals come from raise(), abort() and Ctrl-C. A mistake such as dividing by zero raises none: it
 * is named at its line instead. */
#include "library/library.h"
#include "library/streams.h"

/* The numbers are Linux's, on every host. */
enum { INTERRUPT = 2, ABORT = 6, KILL = 9, STOP = 19, SIGNAL_COUNT = 32 };
enum { DEFAULT_ACTION, IGNORE };

static const char *const names[SIGNAL_COUNT] = {
    [1] = "SIGHUP", "SIGINT",  "SIGQUIT", "SIGILL",  "SIGTRAP", "SIGABRT", "SIGBUS", "SIGFPE",
    "SIGKILL",      "SIGUSR1", "SIGSEGV", "SIGUSR2", "SIGPIPE", "SIGALRM", "SIGTERM"};

static address handlers[SIGNAL_COUNT];

/* False if the signal has its default action. */
static bool handle(int number)
{
    const struct value argument = int_value(number);
    const address handler = handlers[number];

    if (handler != DEFAULT_ACTION && handler != IGNORE)
        call_back(handler, &argument, takes_arguments(handler) ? 1 : 0);
    return handler != DEFAULT_ACTION;
}

/* With its handler taken away again, Ctrl-C ends the process as it would have at first. */
static void on_interrupt(void)
{
    if (!handle(INTERRUPT))
        end_by_interrupt();
}

bool ignores_interrupts(void)
{
    return handlers[INTERRUPT] == IGNORE;
}

void raise_abort(void)
{
    handle(ABORT);
}

static struct value call_signal(const struct value *args)
{
    const int64_t number = args[0].i;

    if (number <= 0 || number >= SIGNAL_COUNT || number == KILL || number == STOP)
        return pointer_value(UINT64_MAX);

    const address old = handlers[number];
    handlers[number] = args[1].p;
    if (number == INTERRUPT)
        deliver_interrupts_to(on_interrupt);
    return pointer_value(old);
}

static struct value call_raise(const struct value *args)
{
    const int number = (int)args[0].i;

    if (number < 0 || number >= SIGNAL_COUNT)
        return int_value(-1);
    if (number > 0 && !handle(number)) {
        library_error(say("the program is ended by %s, which has no handler",
                          names[number] != NULL ? names[number] : say("signal %d", number)));
    }
    return int_value(0);
}

static void reset(void)
{
    if (handlers[INTERRUPT] != DEFAULT_ACTION)
        signal(SIGINT, SIG_DFL);
    memset(handlers, 0, sizeof handlers);
}

static const struct intern_func_type functions[] = {
    {"raise", "int (int)", call_raise},
    {"signal", "handler (int, handler)", call_signal},
    {0},
};

const struct standard_header signal_header = {
    "signal.h",
    "typedef int sig_atomic_t;\ntypedef void (*__offered_sighandler_t)(int);\n"
    "#define SIG_DFL ((void (*)(int))0)\n#define SIG_IGN ((void (*)(int))1)\n"
    "#define SIG_ERR ((void (*)(int))-1)\n"
    "#define SIGHUP 1\n#define SIGINT 2\n#define SIGQUIT 3\n#define SIGILL 4\n#define SIGTRAP 5\n"
    "#define SIGABRT 6\n#define SIGBUS 7\n#define SIGFPE 8\n#define SIGKILL 9\n#define SIGUSR1 10\n"
    "#define SIGSEGV 11\n#define SIGUSR2 12\n#define SIGPIPE 13\n#define SIGALRM 14\n"
    "#define SIGTERM 15\n#define SIGSTOP 19\n#define SIGTSTP 20\n",
    functions, reset};
