/* system.h for Linux, macOS and the BSDs: processes, signals, clocks and the stack. */
#include "base/host/system_posix.h"

#include <errno.h>
#include <poll.h>
#include <pthread.h>
#include <stdlib.h>
#include <sys/resource.h>
#include <sys/time.h>
#include <sys/wait.h>
#include <time.h>
#include <unistd.h>
#ifdef __GLIBC__
#include <malloc.h>
#endif

#include "base/host/jumps.h"

enum {
    SMALLEST_THREAD_STACK = 2 * 1024 * 1024,
    STACK_ALREADY_USED = 128 * 1024 /* by the environment, or by a thread's own data */
};

volatile sig_atomic_t interrupted, alarm_state;

void prepare_process(void)
{
    signal(SIGPIPE, SIG_IGN);
    signal(SIGXFSZ, SIG_IGN);
}

void handle_signal(int number, void (*handler)(int), struct sigaction *previous)
{
    struct sigaction action = {.sa_handler = handler};

    sigemptyset(&action.sa_mask);
    sigaction(number, &action, previous);
}

void wait_for(unsigned long microseconds)
{
    nanosleep(
        &(struct timespec){(time_t)(microseconds / 1000000), (long)(microseconds % 1000000 * 1000)},
        NULL);
}

int64_t read_clock(enum host_clock which)
{
    static const clockid_t clocks[] = {[TIME_OF_DAY] = CLOCK_REALTIME,
                                       [STEADY_TIME] = CLOCK_MONOTONIC,
                                       [PROCESSOR_TIME] = CLOCK_PROCESS_CPUTIME_ID};
    struct timespec now = {0};

    clock_gettime(clocks[which], &now);
    return (int64_t)now.tv_sec * 1000000000 + now.tv_nsec;
}

int process_number(void)
{
    return getpid();
}

static volatile sig_atomic_t is_a_copy; /* made by run_apart(), which speaks for it */

static void ring(int number)
{
    static const char last_words[] =
        "littlec: error: stopped at the time limit, in a step that would not end\n";

    (void)number;
    if (alarm_state == ALARM_RANG) {
        struct pollfd errors = {.fd = STDERR_FILENO, .events = POLLOUT};
        const bool can_speak = !is_a_copy && poll(&errors, 1, 0) == 1;

        (void)(can_speak && write(STDERR_FILENO, last_words, sizeof last_words - 1) > 0);
        _exit(STATUS_LIMIT);
    }
    alarm_state = ALARM_RANG;
}

bool set_alarm(uint64_t milliseconds, enum host_clock which)
{
    const int number = which == PROCESSOR_TIME ? SIGPROF : SIGALRM;
    const struct itimerval timer = {
        .it_value = {(time_t)(milliseconds / 1000), (suseconds_t)(milliseconds % 1000 * 1000)},
        .it_interval = {.tv_sec = 1}};
    sigset_t alarm_only;

    sigemptyset(&alarm_only);
    sigaddset(&alarm_only, number);
    pthread_sigmask(SIG_UNBLOCK, &alarm_only, NULL); /* a parent may have left it blocked */
    handle_signal(number, ring, NULL);
    return setitimer(which == PROCESSOR_TIME ? ITIMER_PROF : ITIMER_REAL, &timer, NULL) == 0;
}

void cancel_alarm(void)
{
    setitimer(ITIMER_REAL, &(struct itimerval){0}, NULL);
    setitimer(ITIMER_PROF, &(struct itimerval){0}, NULL);
}

static bool receive(int channel, char *item, size_t size)
{
    for (ssize_t length = 0; size > 0; item += length, size -= (size_t)length) {
        length = read(channel, item, size);
        if (length <= 0)
            return false;
    }
    return true;
}

static enum ending ending_of(pid_t child)
{
    int status = 0;

    if (waitpid(child, &status, 0) == child && status == 0)
        return ENDED_WELL;
    return WIFEXITED(status) && WEXITSTATUS(status) == STATUS_LIMIT ? ENDED_BY_ALARM : ENDED_BADLY;
}

enum ending run_apart(bool (*make)(void *item), void (*take)(void *item), void *item, size_t size)
{
    int channel[2] = {-1, -1};

    fflush(NULL);
    signal(SIGCHLD, SIG_DFL); /* if a parent has left it ignored, no ending could be learnt */
    const pid_t child = pipe(channel) == 0 ? fork() : -1;
    if (child == 0) {
        is_a_copy = 1;
        close(channel[0]);
        while (make(item)) {
            if (write(channel[1], item, size) != (ssize_t)size)
                _exit(EXIT_FAILURE);
        }
        _exit(EXIT_SUCCESS);
    }
    close(channel[1]);
    while (child > 0 ? receive(channel[0], item, size) : make(item))
        take(item);
    close(channel[0]);
    return child > 0 ? ending_of(child) : ENDED_WELL;
}

static void note_interrupt(int number)
{
    (void)number;
    interrupted = 1;
}

void catch_interrupts(void)
{
    handle_signal(SIGINT, note_interrupt, NULL);
}

struct task {
    void (*action)(size_t, void *);
    void *context;
    size_t stack;
    sigset_t signals;
};

static void *run_task(void *argument)
{
    const struct task *const task = argument;

    pthread_sigmask(SIG_SETMASK, &task->signals, NULL);
    task->action(task->stack - STACK_ALREADY_USED, task->context);
    return NULL;
}

static bool run_in_thread(struct task *task)
{
    pthread_attr_t attributes;
    pthread_t thread;

    if (pthread_attr_init(&attributes) != 0)
        return false;
    const bool started = pthread_attr_setstacksize(&attributes, task->stack) == 0 &&
                         pthread_create(&thread, &attributes, run_task, task) == 0;
    pthread_attr_destroy(&attributes);
    return started && pthread_join(thread, NULL) == 0;
}

static size_t limit_of(int resource, size_t ceiling)
{
    struct rlimit limit;

    return getrlimit(resource, &limit) == 0 && limit.rlim_cur < ceiling ? (size_t)limit.rlim_cur
                                                                        : ceiling;
}

/* A thread is the portable way to choose a stack's size. Untouched pages of it cost nothing. */
void run_on_deep_stack(size_t wanted, void (*action)(size_t usable, void *), void *context)
{
    const size_t share = limit_of(RLIMIT_AS, (size_t)-1) / 4;
    struct task task = {.action = action, .context = context};
    sigset_t all;
    bool done = false;

#ifdef __GLIBC__
    mallopt(M_ARENA_MAX, 1); /* only one thread ever allocates */
#endif
    sigfillset(&all);
    pthread_sigmask(SIG_SETMASK, &all, &task.signals); /* signals go to the thread that works */
    for (size_t size = wanted < share ? wanted : share; !done && size >= SMALLEST_THREAD_STACK;
         size /= 2) {
        task.stack = size - size % (SMALLEST_THREAD_STACK / 2);
        done = run_in_thread(&task);
    }
    pthread_sigmask(SIG_SETMASK, &task.signals, NULL);
    if (!done) {
        const size_t stack = limit_of(RLIMIT_STACK, SMALLEST_THREAD_STACK);
        action(stack - stack / 4, context);
    }
}

/* The shell splits the editor's own words, as it does for git; the path is only ever "$1". */
bool run_editor(const char *editor, const char *path)
{
    int status = 0;

    fflush(NULL);
    const pid_t child = fork();
    if (child == 0) {
        execl("/bin/sh", "sh", "-c", "eval \"$0\" '\"$1\"'", editor, path, (char *)NULL);
        _exit(EXIT_FAILURE);
    }
    while (child > 0 && waitpid(child, &status, 0) < 0 && errno == EINTR)
        continue;
    return child > 0 && WIFEXITED(status) && WEXITSTATUS(status) == 0;
}
