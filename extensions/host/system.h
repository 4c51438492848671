/* The few calls that ISO C lacks. The build picks system_posix.c, _windows.c or _iso.c. */
#ifndef SYSTEM_H
#define SYSTEM_H

#include <signal.h>
#include <stdbool.h>
#include <stddef.h>
#include <stdio.h>

/* Binary standard streams, and a closed pipe as an error instead of a signal. */
void prepare_process(void);

bool is_terminal(FILE *stream);

/* Waits for some input, but not for all that fits. Returns 0 at the end, or after Ctrl-C. */
size_t read_available(FILE *stream, char *buffer, size_t size);

/* One key from the terminal, with no Enter and no echo; EOF for Ctrl-D. */
int read_key(void);

/* Whether read_key() has a key to give at once. True where the host cannot tell. */
bool key_is_waiting(void);

/* Waits, where the host can. */
void wait_for(unsigned long microseconds);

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

/* Renames, replacing any file at `to`. */
bool replace_file(const char *from, const char *to);

/* Runs the user's editor command on a file and waits. The path is never parsed by a shell. */
bool run_editor(const char *editor, const char *path);

#endif
