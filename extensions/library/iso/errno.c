#include <errno.h>

#include "base/host/basics.h"
#include "library/library.h"

#define ERRORS(X)                                                                                  \
    X(EPERM, 1, "Operation not permitted")                                                         \
    X(ENOENT, 2, "No such file or directory")                                                      \
    X(ESRCH, 3, "No such process")                                                                 \
    X(EINTR, 4, "Interrupted system call")                                                         \
    X(EIO, 5, "Input/output error")                                                                \
    X(ENXIO, 6, "No such device or address")                                                       \
    X(E2BIG, 7, "Argument list too long")                                                          \
    X(EBADF, 9, "Bad file descriptor")                                                             \
    X(EAGAIN, 11, "Resource temporarily unavailable")                                              \
    X(ENOMEM, 12, "Cannot allocate memory")                                                        \
    X(EACCES, 13, "Permission denied")                                                             \
    X(EFAULT, 14, "Bad address")                                                                   \
    X(EBUSY, 16, "Device or resource busy")                                                        \
    X(EEXIST, 17, "File exists")                                                                   \
    X(EXDEV, 18, "Invalid cross-device link")                                                      \
    X(ENOTDIR, 20, "Not a directory")                                                              \
    X(EISDIR, 21, "Is a directory")                                                                \
    X(EINVAL, 22, "Invalid argument")                                                              \
    X(EMFILE, 24, "Too many open files")                                                           \
    X(EFBIG, 27, "File too large")                                                                 \
    X(ENOSPC, 28, "No space left on device")                                                       \
    X(ESPIPE, 29, "Illegal seek")                                                                  \
    X(EROFS, 30, "Read-only file system")                                                          \
    X(EPIPE, 32, "Broken pipe")                                                                    \
    X(EDOM, 33, "Numerical argument out of domain")                                                \
    X(ERANGE, 34, "Numerical result out of range")                                                 \
    X(ENAMETOOLONG, 36, "File name too long")                                                      \
    X(ENOSYS, 38, "Function not implemented")                                                      \
    X(ENOTEMPTY, 39, "Directory not empty")                                                        \
    X(EOVERFLOW, 75, "Value too large for defined data type")                                      \
    X(EILSEQ, 84, "Invalid or incomplete multibyte or wide character")

/* These give way to a program's own names. */
#define RARER_ERRORS(X)                                                                            \
    X(ENOEXEC, 8, "Exec format error")                                                             \
    X(ECHILD, 10, "No child processes")                                                            \
    X(EWOULDBLOCK, 11, "Resource temporarily unavailable")                                         \
    X(ENODEV, 19, "No such device")                                                                \
    X(ENFILE, 23, "Too many open files in system")                                                 \
    X(ENOTTY, 25, "Inappropriate ioctl for device")                                                \
    X(ETXTBSY, 26, "Text file busy")                                                               \
    X(EMLINK, 31, "Too many links")                                                                \
    X(EDEADLK, 35, "Resource deadlock avoided")                                                    \
    X(ELOOP, 40, "Too many levels of symbolic links")                                              \
    X(ENOTSUP, 95, "Operation not supported")                                                      \
    X(ENOBUFS, 105, "No buffer space available")                                                   \
    X(ETIMEDOUT, 110, "Connection timed out")

#define AS_OFFER(name, number, words) "__offered_" #name " = " #number ", "
#define AS_ROW(name, number, words) {name, number, words},
#define AS_MACRO(name, number, words) "#define " #name " " #number "\n"

enum { UNKNOWN_ERROR = 5 };

static const struct {
    int host_number, number;
    const char *words;
} errors[] = {{0, 0, "Success"}, ERRORS(AS_ROW) RARER_ERRORS(AS_ROW)};

static address errno_place(void)
{
    return shared_object("errno", sizeof(int32_t));
}

void set_errno(int host_number)
{
    int number = UNKNOWN_ERROR;

    for (size_t i = 0; i < COUNT_OF(errors); i++)
        number = errors[i].host_number == host_number ? errors[i].number : number;
    write_scalar(errno_place(), basic_type(TYPE_INT), int_value(number));
}

bool host_succeeded(bool succeeded)
{
    if (!succeeded)
        set_errno(errno);
    return succeeded;
}

struct value host_status(bool succeeded)
{
    return int_value(host_succeeded(succeeded) ? 0 : -1);
}

struct value host_count(int64_t count)
{
    return long_value(host_succeeded(count >= 0) ? count : -1);
}

int get_errno(void)
{
    return (int)read_scalar(errno_place(), basic_type(TYPE_INT)).i;
}

const char *error_words(int number)
{
    for (size_t i = 0; i < COUNT_OF(errors); i++) {
        if (errors[i].number == number)
            return errors[i].words;
    }
    return say("Unknown error %d", number);
}

static struct value call_errno_place(const struct value *args)
{
    (void)args;
    return pointer_value(errno_place());
}

static const struct intern_func_type functions[] = {
    {"__errno_place", "int *(void)", call_errno_place},
    {0},
};

const struct standard_header errno_header = {
    "errno.h",
    "#define errno (*__errno_place())\n" ERRORS(AS_MACRO) "enum { " RARER_ERRORS(AS_OFFER) "};\n",
    functions, NULL};
