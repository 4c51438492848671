/* system.h for Linux, macOS and the BSDs: waiting for input, and the terminal's modes. */
#include <errno.h>
#include <poll.h>
#include <sys/ioctl.h>
#include <termios.h>
#include <unistd.h>

#include "base/host/basics.h"
#include "base/host/system_posix.h"

enum { GLANCE_MILLISECONDS = 100, CTRL_D = 4 };

static struct termios usual_terminal;
static const int leaving_signals[] = {SIGINT, SIGTERM, SIGHUP, SIGQUIT, SIGTSTP};
static volatile sig_atomic_t signal_in_key_wait;

bool is_terminal(FILE *stream)
{
    return isatty(fileno(stream)) != 0;
}

static bool must_stop_waiting(void)
{
    return interrupted || alarm_state == ALARM_RANG;
}

/* It looks up now and then, since a Ctrl-C just before the wait would not end it. */
static bool wait_for_input(FILE *stream)
{
    struct pollfd input = {.fd = fileno(stream), .events = POLLIN};
    int ready = 0;

    do
        ready = poll(&input, 1, GLANCE_MILLISECONDS);
    while ((ready == 0 || (ready < 0 && errno == EINTR)) && !must_stop_waiting());
    return ready > 0 || !must_stop_waiting();
}

size_t read_available(FILE *stream, char *buffer, size_t size)
{
    ssize_t length = 0;

    if (!wait_for_input(stream))
        return 0;
    do
        length = read(fileno(stream), buffer, size);
    while (length < 0 && errno == EINTR && !must_stop_waiting());
    return length > 0 ? (size_t)length : 0;
}

static void put_off_signal(int number)
{
    signal_in_key_wait = number;
}

/* A signal that comes during the wait is put off until the terminal is as it was. If `key` is NULL
 * it only looks, and returns 1 if there is a key. */
static ssize_t wait_for_key(unsigned char *key)
{
    struct sigaction previous[COUNT_OF(leaving_signals)];
    struct termios raw = usual_terminal;
    ssize_t length = 0;

    raw.c_lflag &= ~(tcflag_t)(ICANON | ECHO);
    raw.c_cc[VMIN] = 0;
    raw.c_cc[VTIME] = 1; /* so that a signal just before the read is still noticed */
    signal_in_key_wait = 0;
    for (size_t i = 0; i < COUNT_OF(leaving_signals); i++)
        handle_signal(leaving_signals[i], put_off_signal, &previous[i]);
    tcsetattr(STDIN_FILENO, TCSANOW, &raw);
    if (key == NULL)
        length = poll(&(struct pollfd){.fd = STDIN_FILENO, .events = POLLIN}, 1, 0);
    while (key != NULL && length == 0 && signal_in_key_wait == 0 && isatty(STDIN_FILENO) &&
           alarm_state != ALARM_RANG)
        length = read(STDIN_FILENO, key, 1);
    tcsetattr(STDIN_FILENO, TCSANOW, &usual_terminal);
    for (size_t i = 0; i < COUNT_OF(leaving_signals); i++)
        sigaction(leaving_signals[i], &previous[i], NULL);
    if (signal_in_key_wait != 0)
        raise(signal_in_key_wait);
    return length;
}

int read_key(void)
{
    unsigned char key = 0;
    ssize_t length = 0;

    do {
        if (tcgetattr(STDIN_FILENO, &usual_terminal) != 0)
            return EOF;
        length = wait_for_key(&key);
    } while (length != 1 && signal_in_key_wait != 0 && !interrupted);
    return length == 1 && key != CTRL_D ? key : EOF;
}

bool key_is_waiting(void)
{
    return tcgetattr(STDIN_FILENO, &usual_terminal) != 0 || wait_for_key(NULL) == 1;
}

static struct sigaction before_editing[COUNT_OF(leaving_signals)];

static bool set_editing(bool on)
{
    static const char marks_on[] = "\033[?2004h", marks_off[] = "\033[?2004l";
    struct termios mode = usual_terminal;

    if (on) {
        mode.c_lflag &= ~(tcflag_t)(ICANON | ECHO | IEXTEN);
        mode.c_cc[VMIN] = 1;
        mode.c_cc[VTIME] = 0;
    }
    return tcsetattr(STDIN_FILENO, TCSANOW, &mode) == 0 &&
           write(STDOUT_FILENO, on ? marks_on : marks_off, sizeof marks_on - 1) > 0;
}

/* The signal has its usual effect, with the terminal as it was. Ctrl-Z comes back here. */
static void leave_editing(int number)
{
    sigset_t only;

    set_editing(false);
    handle_signal(number, SIG_DFL, NULL);
    sigemptyset(&only);
    sigaddset(&only, number);
    pthread_sigmask(SIG_UNBLOCK, &only, NULL);
    raise(number);
    handle_signal(number, leave_editing, NULL);
    set_editing(true);
}

bool begin_line_editing(void)
{
    const char *const kind = getenv("TERM");

    if (kind == NULL || strcmp(kind, "dumb") == 0 || !is_terminal(stdout) ||
        tcgetattr(STDIN_FILENO, &usual_terminal) != 0)
        return false;
    for (size_t i = 0; i < COUNT_OF(leaving_signals); i++) {
        sigaction(leaving_signals[i], NULL, &before_editing[i]);
        if (before_editing[i].sa_handler == SIG_DFL)
            handle_signal(leaving_signals[i], leave_editing, NULL);
    }
    set_editing(true);
    return true;
}

void end_line_editing(void)
{
    set_editing(false);
    for (size_t i = 0; i < COUNT_OF(leaving_signals); i++)
        sigaction(leaving_signals[i], &before_editing[i], NULL);
}

size_t terminal_columns(void)
{
    struct winsize size = {0};

    return ioctl(STDOUT_FILENO, TIOCGWINSZ, &size) == 0 && size.ws_col > 1 ? size.ws_col
                                                                           : USUAL_COLUMNS;
}
