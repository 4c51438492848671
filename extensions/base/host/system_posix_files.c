/* system.h for Linux, macOS and the BSDs: files and folders. */
#include <dirent.h>
#include <errno.h>
#include <fcntl.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#include "base/host/system.h"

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

/* Follows `path`, which must exist, and puts `rest` after it. */
static bool follow(const char *path, const char *rest, char real[LONGEST_PATH])
{
    char *const found = realpath(path, NULL);

    if (found == NULL)
        return false;
    const int length = snprintf(real, LONGEST_PATH, "%s%s%s", found, *rest ? "/" : "", rest);
    free(found);
    errno = ENAMETOOLONG;
    return length < LONGEST_PATH;
}

bool real_path(const char *path, char real[LONGEST_PATH])
{
    char copy[LONGEST_PATH];
    struct stat status;
    size_t length = strlen(path);

    while (length > 1 && path[length - 1] == '/')
        length--;
    errno = ENAMETOOLONG;
    if (length >= sizeof copy)
        return false;
    memcpy(copy, path, length);
    copy[length] = '\0';
    if (lstat(copy, &status) == 0)
        return follow(copy, "", real);

    char *const slash = strrchr(copy, '/');
    if (slash == NULL)
        return follow(".", copy, real);
    *slash = '\0';
    return follow(slash > copy ? copy : "/", slash + 1, real);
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
