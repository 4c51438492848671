/* The few calls that ISO C lacks. The build picks system_posix.c, _windows.c, _web.c or
 * _iso.c. */
#ifndef SYSTEM_H
#define SYSTEM_H

#include <signal.h>
#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>
#include <stdio.h>

/* Binary standard streams, and a closed pipe as an error instead of a signal. */
void prepare_process(void);

bool is_terminal(FILE *stream);

/* Waits for some input, but not for all that fits. Returns 0 at the end, after Ctrl-C, or with
 * errno set. It passes by the FILE's own buffer, so use it with seek_file() and not fseek(). */
size_t read_available(FILE *stream, char *buffer, size_t size);

/* One key from the terminal, with no Enter and no echo; EOF for Ctrl-D. */
int read_key(void);

/* Whether read_key() has a key to give at once. True where the host cannot tell. */
bool key_is_waiting(void);

/* Between these two, keys arrive as they are typed, with no echo, and a pasted block comes between
 * marks. False if the host or the terminal cannot do that, and must edit lines itself. */
bool begin_line_editing(void);
void end_line_editing(void);

enum { USUAL_COLUMNS = 80 };
size_t terminal_columns(void);

/* Waits, where the host can. */
void wait_for(unsigned long microseconds);

enum host_clock { TIME_OF_DAY, STEADY_TIME, PROCESSOR_TIME };

/* Nanoseconds since 1970, since some moment that stays fixed, or of this process's work. */
int64_t read_clock(enum host_clock which);

int process_number(void);

/* With no alarm to rely on, whoever cares about the time must keep reading the clock. */
enum alarm_state { ALARM_QUIET, ALARM_RANG, ALARM_ABSENT };
extern volatile sig_atomic_t alarm_state;

/* False if the host has no alarm. Its ringing ends any wait for input. On POSIX, a process that
 * lets it ring for a second without cancelling it is stuck, and ends with the status of a limit. */
bool set_alarm(uint64_t milliseconds, enum host_clock which);
void cancel_alarm(void);

enum ending { ENDED_WELL, ENDED_BY_ALARM, ENDED_BADLY };

/* Has `make` fill in the item, which has `size` bytes, again and again until it returns false, and
 * gives each one that it made to `take`. Where the host can, `make` runs in a copy of this process,
 * so that it can change nothing else here, and may die without harm. */
enum ending run_apart(bool (*make)(void *item), void (*take)(void *item), void *item, size_t size);

/* After catch_interrupts(), Ctrl-C sets the flag instead of ending the process. */
extern volatile sig_atomic_t interrupted;
void catch_interrupts(void);

/* Runs `action` on a stack of about `wanted` bytes if the host can make one, else on the stack in
 * use. `action` learns how many bytes it may use. */
void run_on_deep_stack(size_t wanted, void (*action)(size_t usable, void *), void *context);

/* Calls `visit` with each name in a folder. False, with errno set, if it cannot be listed. */
bool list_folder(const char *path, void (*visit)(const char *name, void *), void *context);

bool is_folder(const char *path);

/* A device, a pipe or a socket: something that may never end, or never answer. */
bool is_special_file(const char *path);

/* Whether both paths lead to one existing file. */
bool same_file(const char *a, const char *b);

static inline bool file_exists(const char *path)
{
    return same_file(path, path);
}

/* Whether `path`, with links and ".." followed, is inside `folder`. */
bool is_inside(const char *path, const char *folder);

/* The same place, named from the root with '/' and with no link or "..". The last name need not
 * exist. False, with errno set, if its folder does not, or if it is a link that leads nowhere. */
enum { LONGEST_PATH = 4096 };
bool real_path(const char *path, char real[LONGEST_PATH]);

/* What a file is opened for. `permissions` are Unix's, such as 0644, for a file that is made. */
struct file_use {
    bool reads, writes, appends, creates, empties, only_new;
    unsigned permissions;
};

enum file_kind { ORDINARY_FILE, FOLDER, SYMBOLIC_LINK, DEVICE, PIPE };

/* Whatever the host does not know is 0. Times are in seconds since 1970. */
struct file_facts {
    enum file_kind kind;
    unsigned permissions;
    int64_t size, accessed, modified, changed;
    uint64_t device, serial_number, links, owner, group;
};

/* On failure, the calls from here to working_folder() set errno and give NULL, -1 or false.
 * Files are always binary, so that a program reads and writes the same bytes on every host. */
FILE *open_path(const char *path, struct file_use how);
FILE *open_temporary_file(void);
int64_t seek_file(FILE *file, int64_t offset, int whence); /* returns the new position */
bool resize_file(FILE *file, int64_t size);
bool describe_file(FILE *file, struct file_facts *facts);
bool describe_path(const char *path, bool follow_link, struct file_facts *facts);
bool may_access(const char *path, unsigned wanted); /* 4 to read + 2 to write + 1 to run */
bool set_permissions(const char *path, unsigned permissions);
bool replace_file(const char *from, const char *to); /* renames, even over a file at `to` */
bool remove_file(const char *path);
bool make_folder(const char *path, unsigned permissions);
bool remove_folder(const char *path);
bool working_folder(char *path, size_t size);

/* Runs the user's editor command on a file and waits. The path is never parsed by a shell. */
bool run_editor(const char *editor, const char *path);

#endif
