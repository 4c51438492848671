/* Unix's calls on descriptors and paths. sleep and usleep are in sys_time.c. */
#include <errno.h>

#include "base/host/limits.h"
#include "library/console.h"
#include "library/library.h"
#include "library/streams.h"

enum { BREAK_BYTES = 64 * 1024 * 1024 };

/* What sbrk() hands out is one object, so that its pieces lie side by side. */
static struct {
    address start;
    int64_t used, size;
} data_segment;

/* Only the bytes that come need room. Asking for one more than fits is enough to show that. */
static struct value call_read(const struct value *args)
{
    const size_t room = args[2].u > 0 ? room_at(args[1].p) : 0;
    const size_t most = args[2].u <= room ? (size_t)args[2].u : room + 1;
    size_t capacity = 0;
    char *const arrived = grow(NULL, &capacity, most, 1);

    const struct value count = host_count(read_descriptor(args[0].i, arrived, most));
    if (count.i > 0)
        memcpy(bytes_to_write(args[1].p, (size_t)count.i), arrived, (size_t)count.i);
    free_block(arrived);
    return count;
}

static struct value call_write(const struct value *args)
{
    const size_t length = args[2].u < UINT32_MAX ? (size_t)args[2].u : UINT32_MAX;
    const char *const bytes = length > 0 ? (const char *)bytes_to_copy(args[1].p, length) : "";
    const bool written = write_descriptor(args[0].i, bytes, length);

    if (written && is_terminal_descriptor(args[0].i))
        console_flush();
    return host_count(written ? (int64_t)length : -1);
}

static struct value call_lseek(const struct value *args)
{
    return host_count(seek_descriptor(args[0].i, args[1].i, host_whence(args[2].i)));
}

/* Reads or writes at the position args[3], and then goes back to where the descriptor was. */
static struct value transfer_at(const struct value *args,
                                struct value (*transfer)(const struct value *))
{
    const int64_t position = seek_descriptor(args[0].i, 0, SEEK_CUR);

    if (position < 0 || seek_descriptor(args[0].i, args[3].i, SEEK_SET) < 0)
        return host_count(-1);

    const struct value count = transfer(args);
    seek_descriptor(args[0].i, position, SEEK_SET);
    return count;
}

static struct value call_pread(const struct value *args)
{
    return transfer_at(args, call_read);
}

static struct value call_pwrite(const struct value *args)
{
    return transfer_at(args, call_write);
}

static struct value call_close(const struct value *args)
{
    return host_status(close_descriptor(args[0].i));
}

static struct value call_dup(const struct value *args)
{
    return host_count(duplicate_descriptor(args[0].i));
}

static struct value call_dup2(const struct value *args)
{
    return host_count(duplicate_descriptor_as(args[0].i, args[1].i));
}

/* What is written goes to the host at once. When that puts it on the disk is left to the host. */
static struct value call_fsync(const struct value *args)
{
    return host_status(file_numbered(args[0].i) != NULL);
}

static struct value call_isatty(const struct value *args)
{
    return int_value(host_succeeded(is_terminal_descriptor(args[0].i)));
}

/* What a file grows by counts as output. */
static struct value call_ftruncate(const struct value *args)
{
    const struct open_file *const file = file_numbered(args[0].i);
    struct file_facts facts;

    if (!describe_descriptor(args[0].i, &facts))
        return host_status(false);
    if (file->kind != HOST_FILE || !file->how.writes || args[1].i < 0) {
        set_errno(EINVAL);
        return int_value(-1);
    }
    if (args[1].i > facts.size)
        count_output((uint64_t)(args[1].i - facts.size));
    return host_status(resize_file(file->host, args[1].i));
}

static struct value call_access(const struct value *args)
{
    return host_status(may_access(path_at(args[0].p), (unsigned)args[1].u));
}

static struct value call_unlink(const struct value *args)
{
    const char *const path = path_at(args[0].p);

    return host_status(may_change(path) && remove_file(path));
}

static struct value call_rmdir(const struct value *args)
{
    return host_status(remove_folder(path_at(args[0].p)));
}

/* With no buffer, it allocates one. */
static struct value call_getcwd(const struct value *args)
{
    char path[LONGEST_PATH];

    require_files();
    if (limits.working_folder != NULL)
        snprintf(path, sizeof path, "%s", limits.working_folder);
    else if (!host_succeeded(working_folder(path, sizeof path)))
        return pointer_value(0);

    const size_t length = strlen(path) + 1;
    const uint64_t size = args[0].p == 0 && args[1].u == 0 ? length : args[1].u;
    if (size < length) {
        set_errno(size == 0 ? EINVAL : ERANGE);
        return pointer_value(0);
    }
    const struct value buffer =
        args[0].p != 0 ? args[0] : pointer_value(heap_allocate_string(size));
    if (buffer.p != 0)
        memcpy(string_to_write(buffer, length), path, length);
    return pointer_value(buffer.p);
}

static struct value call_getpid(const struct value *args)
{
    (void)args;
    return int_value(process_number());
}

static struct value call_sbrk(const struct value *args)
{
    if (data_segment.start == 0) {
        data_segment.size =
            limits.memory / 2 < BREAK_BYTES ? (int64_t)(limits.memory / 2) : BREAK_BYTES;
        data_segment.start = library_object("sbrk's memory", (size_t)data_segment.size);
    }
    if (args[0].i < -data_segment.used || args[0].i > data_segment.size - data_segment.used) {
        set_errno(ENOMEM);
        return pointer_value(UINT64_MAX);
    }
    const address old_end = data_segment.start + (uint64_t)data_segment.used;
    data_segment.used += args[0].i;
    return pointer_value(old_end);
}

static struct value call_exit_at_once(const struct value *args)
{
    return standard_function("_Exit")->run(args);
}

static void reset(void)
{
    data_segment.start = 0;
    data_segment.used = 0;
}

static const struct intern_func_type functions[] = {
    {"_exit", "void (int)", call_exit_at_once},
    {"access", "int (const char *, int)", call_access},
    {"close", "int (int)", call_close},
    {"dup", "int (int)", call_dup},
    {"dup2", "int (int, int)", call_dup2},
    {"fsync", "int (int)", call_fsync},
    {"ftruncate", "int (int, long)", call_ftruncate},
    {"getcwd", "char *(char *, size_t)", call_getcwd},
    {"getpid", "int (void)", call_getpid},
    {"isatty", "int (int)", call_isatty},
    {"lseek", "long (int, long, int)", call_lseek},
    {"pread", "long (int, void *, size_t, long)", call_pread},
    {"pwrite", "long (int, const void *, size_t, long)", call_pwrite},
    {"read", "long (int, void *, size_t)", call_read},
    {"rmdir", "int (const char *)", call_rmdir},
    {"sbrk", "void *(long)", call_sbrk},
    {"unlink", "int (const char *)", call_unlink},
    {"write", "long (int, const void *, size_t)", call_write},
    {0},
};

const struct standard_header unistd_header = {
    "unistd.h",
    SIZE_AND_NULL
    "typedef long ssize_t;\ntypedef long __offered_off_t, __offered_intptr_t;\n"
    "typedef int __offered_pid_t;\ntypedef unsigned __offered_useconds_t;\n"
    "enum { __offered_STDIN_FILENO, __offered_STDOUT_FILENO, __offered_STDERR_FILENO };\n"
    "enum { __offered_SEEK_SET, __offered_SEEK_CUR, __offered_SEEK_END };\n"
    "enum { __offered_F_OK, __offered_X_OK, __offered_W_OK, __offered_R_OK = 4 };\n",
    functions, reset};
