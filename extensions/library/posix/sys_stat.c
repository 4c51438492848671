/* What is known about a file, and making folders. */
#include "library/library.h"
#include "library/streams.h"

enum { BYTES_PER_BLOCK = 512, BEST_TRANSFER_BYTES = 4096 };

/* The program's struct stat, as the header's text below declares it. */
struct stat_bytes {
    uint64_t device, serial_number, links;
    uint32_t mode, owner, group, padding;
    int64_t special_device, size, best_transfer, blocks;
    struct {
        int64_t seconds, nanoseconds;
    } accessed, modified, changed;
    int64_t reserved[3];
};

static struct value report_facts(bool known, const struct file_facts *facts, address place)
{
    static const uint32_t kind_bits[] = {[ORDINARY_FILE] = 0100000,
                                         [FOLDER] = 0040000,
                                         [SYMBOLIC_LINK] = 0120000,
                                         [DEVICE] = 0020000,
                                         [PIPE] = 0010000};

    if (!known)
        return host_status(false);

    const struct stat_bytes status = {
        .device = facts->device,
        .serial_number = facts->serial_number,
        .links = facts->links,
        .mode = kind_bits[facts->kind] | facts->permissions,
        .owner = (uint32_t)facts->owner,
        .group = (uint32_t)facts->group,
        .size = facts->size,
        .best_transfer = BEST_TRANSFER_BYTES,
        .blocks = (facts->size / BEST_TRANSFER_BYTES + (facts->size % BEST_TRANSFER_BYTES != 0)) *
                  (BEST_TRANSFER_BYTES / BYTES_PER_BLOCK),
        .accessed = {facts->accessed, 0},
        .modified = {facts->modified, 0},
        .changed = {facts->changed, 0}};
    memcpy(bytes_to_write(place, sizeof status), &status, sizeof status);
    return int_value(0);
}

static struct value call_stat(const struct value *args)
{
    struct file_facts facts;

    return report_facts(describe_path(path_at(args[0].p), true, &facts), &facts, args[1].p);
}

static struct value call_lstat(const struct value *args)
{
    struct file_facts facts;

    return report_facts(describe_path(path_at(args[0].p), false, &facts), &facts, args[1].p);
}

static struct value call_fstat(const struct value *args)
{
    struct file_facts facts;

    return report_facts(describe_descriptor(args[0].i, &facts), &facts, args[1].p);
}

static struct value call_chmod(const struct value *args)
{
    return host_status(
        set_permissions(path_at(args[0].p), (unsigned)args[1].u & PLAIN_PERMISSIONS));
}

static struct value call_mkdir(const struct value *args)
{
    return host_status(make_folder(path_at(args[0].p), (unsigned)args[1].u & PLAIN_PERMISSIONS));
}

static const struct intern_func_type functions[] = {
    {"chmod", "int (const char *, unsigned)", call_chmod},
    {"fstat", "int (int, struct stat *)", call_fstat},
    {"lstat", "int (const char *, struct stat *)", call_lstat},
    {"mkdir", "int (const char *, unsigned)", call_mkdir},
    {"stat", "int (const char *, struct stat *)", call_stat},
    {0},
};

/* A kind of file, and the macro that tests for it. */
#define KIND(name, bits)                                                                           \
    "#define S_IF" name " " bits "\n#define S_IS" name "(mode) (((mode) & S_IFMT) == " bits ")\n"

const struct standard_header sys_stat_header = {
    "sys/stat.h",
    "#include <sys/types.h>\n"
    "struct __offered_stat { unsigned long st_dev, st_ino, st_nlink;\n"
    "    unsigned st_mode, st_uid, st_gid; unsigned long st_rdev;\n"
    "    long st_size, st_blksize, st_blocks, st_atime, st_atimensec, st_mtime, st_mtimensec,\n"
    "         st_ctime, st_ctimensec, __reserved[3]; };\n"
    "#define S_IRWXU 0700\n#define S_IRUSR 0400\n#define S_IWUSR 0200\n#define S_IXUSR 0100\n"
    "#define S_IRWXG 070\n#define S_IRGRP 040\n#define S_IWGRP 020\n#define S_IXGRP 010\n"
    "#define S_IRWXO 07\n#define S_IROTH 04\n#define S_IWOTH 02\n#define S_IXOTH 01\n"
    "#define S_IREAD 0400\n#define S_IWRITE 0200\n#define S_IEXEC 0100\n"
    "#define S_ISUID 04000\n#define S_ISGID 02000\n#define S_ISVTX 01000\n#define S_IFMT 0170000\n"
    "#define S_IFIFO 0010000\n#define S_ISFIFO(mode) (((mode) & S_IFMT) == S_IFIFO)\n"
    /* clang-format off */
    KIND("REG", "0100000") KIND("DIR", "0040000") KIND("LNK", "0120000")
    KIND("CHR", "0020000") KIND("BLK", "0060000") KIND("SOCK", "0140000"),
    /* clang-format on */
    functions, NULL};
