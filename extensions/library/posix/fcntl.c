/* Opening a file as a descriptor. The flags have Linux's numbers on every host. */
#include "library/library.h"
#include "library/streams.h"

enum {
    READ_ONLY = 0,
    WRITE_ONLY = 01,
    ACCESS_MODE = 03,
    CREATE = 0100,
    EXCLUSIVE = 0200,
    TRUNCATE = 01000,
    APPEND_ONLY = 02000
};

static struct value open_with(address path, uint64_t flags, uint64_t permissions)
{
    const struct file_use how = {.reads = (flags & ACCESS_MODE) != WRITE_ONLY,
                                 .writes = (flags & ACCESS_MODE) != READ_ONLY,
                                 .appends = (flags & APPEND_ONLY) != 0,
                                 .creates = (flags & CREATE) != 0,
                                 .empties = (flags & TRUNCATE) != 0,
                                 .only_new = (flags & CREATE) && (flags & EXCLUSIVE),
                                 .permissions = (unsigned)permissions & PLAIN_PERMISSIONS};
    const char *const name = path_at(path);

    return host_count(new_descriptor(open_programs_file(name, how), name, how));
}

static struct value call_open(const struct value *args)
{
    const bool has_permissions = args[2].type != NULL && is_integer(args[2].type);

    if ((args[1].u & CREATE) && !has_permissions)
        library_warn("open-mode",
                     "O_CREAT needs a third argument, the new file's permissions, such as 0666");
    return open_with(args[0].p, args[1].u, has_permissions ? args[2].u : USUAL_PERMISSIONS);
}

static struct value call_creat(const struct value *args)
{
    return open_with(args[0].p, WRITE_ONLY | CREATE | TRUNCATE, args[1].u);
}

static const struct intern_func_type functions[] = {
    {"creat", "int (const char *, unsigned)", call_creat},
    {"open", "int (const char *, int, ...)", call_open},
    {0},
};

/* The flags of the last two lines are accepted, and change nothing here. */
const struct standard_header fcntl_header = {
    "fcntl.h",
    "#include <sys/stat.h>\n"
    "enum { __offered_SEEK_SET, __offered_SEEK_CUR, __offered_SEEK_END };\n"
    "#define O_RDONLY 0\n#define O_WRONLY 01\n#define O_RDWR 02\n#define O_ACCMODE 03\n"
    "#define O_CREAT 0100\n#define O_EXCL 0200\n#define O_TRUNC 01000\n#define O_APPEND 02000\n"
    "#define O_NOCTTY 0400\n#define O_SYNC 04010000\n#define O_CLOEXEC 02000000\n"
    "#define O_BINARY 0\n#define O_TEXT 0\n",
    functions, NULL};
