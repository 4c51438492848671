/* The headers of Visual Studio and Turbo C that hold only macros and types, or other headers. */
#include "library/library.h"

#define UNLESS_DEFINED(name, definition) "#ifndef " name "\n#define " name definition "\n#endif\n"

/* clang-format off */
const struct standard_header course_headers[] = {
    /* What Visual Studio adds to the standard headers, most of which include this one. */
    {.name = "crtdefs.h",
     .text = "typedef int __offered_errno_t, __offered___int32;\n"
             "typedef unsigned long __offered_rsize_t;\ntypedef long long __offered___int64;\n"
             "enum { __offered__TRUNCATE = -1, __offered_STRUNCATE = 80, __offered__MAX_PATH = 260 };\n"
             UNLESS_DEFINED("__cdecl", "")},
    {.name = "tchar.h",
     .text = "typedef char __offered_TCHAR, __offered__TCHAR;\n"
             UNLESS_DEFINED("_T", "(string) string")
             UNLESS_DEFINED("_tmain", " main")
             UNLESS_DEFINED("_tprintf", " printf")},
    /* A new project has one of these, and its programs are often passed on without it. */
    {.name = "stdafx.h", .text = "#include <stdio.h>\n#include <tchar.h>\n"},
    {.name = "pch.h", .text = "#include <stdio.h>\n"},
    {.name = "sdkddkver.h", .text = "\n"},
    {.name = "alloc.h", .text = "#include <stdlib.h>\n"},
    {.name = "process.h", .text = "#include <stdlib.h>\n"},
    {.name = "sys/dir.h", .text = "#include <dirent.h>\n"},
    {.name = "io.h", .text = "#include <unistd.h>\n"},
    {0},
};
/* clang-format on */
