#include "tools/cli/options.h"

/* A closing * stands for anything. Warnings are listed, so that a slip such as -Weror is caught. */
static const char *const idle_flags[] = {"-lm",
                                         "-lc",
                                         "-lcs50",
                                         "-std=c*",
                                         "-std=gnu*",
                                         "-std=iso*",
                                         "--std=c*",
                                         "--std=gnu*",
                                         "-ansi",
                                         "-pedantic",
                                         "-pedantic-errors",
                                         "-g",
                                         "-g0",
                                         "-g1",
                                         "-g2",
                                         "-g3",
                                         "-ggdb*",
                                         "-O",
                                         "-O0",
                                         "-O1",
                                         "-O2",
                                         "-O3",
                                         "-Os",
                                         "-Og",
                                         "-Oz",
                                         "-Ofast",
                                         "-fsanitize=*",
                                         "-fstack-protector*",
                                         "-fno-omit-frame-pointer",
                                         "-m64",
                                         "-pipe",
                                         "-W",
                                         "-Wextra",
                                         "-Wpedantic",
                                         "-Wshadow",
                                         "-Wconversion",
                                         "-Wvla",
                                         "-Wformat*",
                                         "-Wunused*",
                                         "-Wuninitialized",
                                         "-Wsign-*",
                                         "-Wstrict-*",
                                         "-Wmissing-*",
                                         "-Wimplicit*",
                                         "-Wcast-*",
                                         "-Wwrite-strings",
                                         "-Wundef"};

void note_standard(const char *flag, struct options *options)
{
    const char *const standard = strstr(flag, "-std=");

    if (standard != NULL || strcmp(flag, "-ansi") == 0)
        options->c23 = standard != NULL &&
                       is_among(" c23 gnu23 c2x gnu2x iso9899:2024 ", standard + strlen("-std="));
}

bool is_idle_compiler_flag(const char *word)
{
    for (size_t i = 0; i < COUNT_OF(idle_flags); i++) {
        const char *const flag = idle_flags[i];
        const size_t length = strcspn(flag, "*");

        if (strncmp(word, flag, length) == 0 && (flag[length] == '*' || word[length] == '\0'))
            return true;
    }
    return false;
}

const char *why_not_needed(const char *word)
{
    if (strncmp(word, "-o", 2) == 0)
        return "-o is not needed: littlec runs the source itself, and makes no executable";
    if (strcmp(word, "-c") == 0)
        return "-c is not needed: littlec makes no object files; name all the .c files to run "
               "them, "
               "or use --check to look for errors";
    return NULL;
}
