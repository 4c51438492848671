/* system.h for Linux, macOS and the BSDs. */
#include "host/system.h"

#include <dirent.h>
#include <errno.h>
#include <fcntl.h>
#include <poll.h>
#include <pthread.h>
#include <stdlib.h>
#include <string.h>
#include <sys/ioctl.h>
#include <sys/resource.h>
#include <sys/stat.h>
#include <sys/time.h>
#include <sys/wait.h>
#include <termios.h>
#include <time.h>
#include <unistd.h>
#ifdef __GLIBC__
#include <malloc.h>
#endif

#include "host/compiler.h"
#include "host/jumps.h"

enum {
    SMALLEST_THREAD_STACK = 2 * 1024 * 1024,
    STACK_ALREADY_USED = 128 * 1024, /* by the environment, or by a thread's own data */
    GLANCE_MILLISECONDS = 100,
    CTRL_D = 4
};

volatile sig_atomic_t interrupted, alarm_state;

static struct termios usual_terminal;
static const int leaving_signals[] = {SIGINT, SIGTERM, SIGHUP, SIGQUIT, SIGTSTP};
static volatile sig_atomic_t signal_in_key_wait;

void prepare_process(void)
{
    signal(SIGPIPE, SIG_IGN);
    signal(SIGXFSZ, SIG_IGN);
}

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

/* With no SA_RESTART, so that the signal also ends a wait for input. */
static void handle(int number, void (*handler)(int), struct sigaction *previous)
{
    struct sigaction action = {.sa_handler = handler};

    sigemptyset(&action.sa_mask);
    sigaction(number, &action, previous);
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
        handle(leaving_signals[i], put_off_signal, &previous[i]);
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
    handle(number, SIG_DFL, NULL);
    sigemptyset(&only);
    sigaddset(&only, number);
    pthread_sigmask(SIG_UNBLOCK, &only, NULL);
    raise(number);
    handle(number, leave_editing, NULL);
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
            handle(leaving_signals[i], leave_editing, NULL);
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

bool set_alarm(uint64_t milliseconds)
{
    const struct itimerval timer = {
        .it_value = {(time_t)(milliseconds / 1000), (suseconds_t)(milliseconds % 1000 * 1000)},
        .it_interval = {.tv_sec = 1}};
    sigset_t alarm_only;

    sigemptyset(&alarm_only);
    sigaddset(&alarm_only, SIGALRM);
    pthread_sigmask(SIG_UNBLOCK, &alarm_only, NULL); /* a parent may have left it blocked */
    handle(SIGALRM, ring, NULL);
    return setitimer(ITIMER_REAL, &timer, NULL) == 0;
}

void cancel_alarm(void)
{
    setitimer(ITIMER_REAL, &(struct itimerval){0}, NULL);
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
    handle(SIGINT, note_interrupt, NULL);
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

bool list_folder(const char *path, void (*visit)(const char *name, void *), void *context)
{
    DIR *const folder = opendir(path);

    if (folder == NULL)
        return false;
    for (const struct dirent *entry; (entry = readdir(folder)) != NULL;)
        visit(entry->d_name, context);
    closedir(folder);
    return true;
}

bool is_folder(const char *path)
{
    struct stat status;

    return stat(path, &status) == 0 && S_ISDIR(status.st_mode);
}

bool is_special_file(const char *path)
{
    struct stat status;

    return stat(path, &status) == 0 && !S_ISDIR(status.st_mode) && !S_ISREG(status.st_mode);
}

bool same_file(const char *a, const char *b)
{
    struct stat first, second;

    return stat(a, &first) == 0 && stat(b, &second) == 0 && first.st_dev == second.st_dev &&
           first.st_ino == second.st_ino;
}

bool is_inside(const char *path, const char *folder)
{
    char *const inner = realpath(path, NULL), *const outer = realpath(folder, NULL);
    const size_t length = outer != NULL && strcmp(outer, "/") != 0 ? strlen(outer) : 0;
    const bool inside = inner != NULL && outer != NULL && strncmp(inner, outer, length) == 0 &&
                        inner[length] == '/';

    free(inner);
    free(outer);
    return inside;
}

FILE *open_path(const char *path, struct file_use how)
{
    const int use = !how.writes ? O_RDONLY : how.reads ? O_RDWR : O_WRONLY;
    const int descriptor = open(path,
                                use | (how.appends ? O_APPEND : 0) | (how.creates ? O_CREAT : 0) |
                                    (how.empties ? O_TRUNC : 0) | (how.only_new ? O_EXCL : 0),
                                (mode_t)how.permissions);

    if (descriptor < 0)
        return NULL;
    FILE *const file = fdopen(descriptor, !how.writes ? "r" : how.reads ? "r+" : "w");
    if (file == NULL)
        close(descriptor);
    return file;
}

FILE *open_temporary_file(void)
{
    return tmpfile();
}

int64_t seek_file(FILE *file, int64_t offset, int whence)
{
    return lseek(fileno(file), offset, whence);
}

bool resize_file(FILE *file, int64_t size)
{
    return ftruncate(fileno(file), size) == 0;
}

static enum file_kind kind_of_file(mode_t mode)
{
    if (S_ISREG(mode))
        return ORDINARY_FILE;
    if (S_ISCHR(mode) || S_ISBLK(mode))
        return DEVICE;
    return S_ISDIR(mode) ? FOLDER : S_ISLNK(mode) ? SYMBOLIC_LINK : PIPE;
}

static struct file_facts facts_from(const struct stat *status)
{
    return (struct file_facts){.kind = kind_of_file(status->st_mode),
                               .permissions = status->st_mode & 07777U,
                               .size = status->st_size,
                               .accessed = status->st_atime,
                               .modified = status->st_mtime,
                               .changed = status->st_ctime,
                               .device = (uint64_t)status->st_dev,
                               .serial_number = status->st_ino,
                               .links = status->st_nlink,
                               .owner = status->st_uid,
                               .group = status->st_gid};
}

bool describe_file(FILE *file, struct file_facts *facts)
{
    struct stat status;

    if (fstat(fileno(file), &status) != 0)
        return false;
    *facts = facts_from(&status);
    return true;
}

bool describe_path(const char *path, bool follow_link, struct file_facts *facts)
{
    struct stat status;

    if ((follow_link ? stat(path, &status) : lstat(path, &status)) != 0)
        return false;
    *facts = facts_from(&status);
    return true;
}

bool may_access(const char *path, unsigned wanted)
{
    return access(path,
                  (wanted & 4 ? R_OK : 0) | (wanted & 2 ? W_OK : 0) | (wanted & 1 ? X_OK : 0)) == 0;
}

bool set_permissions(const char *path, unsigned permissions)
{
    return chmod(path, (mode_t)permissions) == 0;
}

bool replace_file(const char *from, const char *to)
{
    return rename(from, to) == 0;
}

bool remove_file(const char *path)
{
    return unlink(path) == 0;
}

bool make_folder(const char *path, unsigned permissions)
{
    return mkdir(path, (mode_t)permissions) == 0;
}

bool remove_folder(const char *path)
{
    return rmdir(path) == 0;
}

bool working_folder(char *path, size_t size)
{
    return getcwd(path, size) != NULL;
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
