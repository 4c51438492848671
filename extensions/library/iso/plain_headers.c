/* The headers that hold only macros and types. */
#include "library/library.h"

static const char limits_text[] =
    "#define CHAR_BIT 8\n#define MB_LEN_MAX 16\n"
    "#define SCHAR_MIN (-128)\n#define SCHAR_MAX 127\n#define UCHAR_MAX 255\n"
    "#define CHAR_MIN (-128)\n#define CHAR_MAX 127\n"
    "#define SHRT_MIN (-32768)\n#define SHRT_MAX 32767\n#define USHRT_MAX 65535\n"
    "#define INT_MIN (-2147483647 - 1)\n#define INT_MAX 2147483647\n#define UINT_MAX 4294967295U\n"
    "#define LONG_MIN (-LONG_MAX - 1)\n#define LONG_MAX 9223372036854775807L\n"
    "#define ULONG_MAX 18446744073709551615UL\n"
    "#define LLONG_MIN (-LLONG_MAX - 1)\n#define LLONG_MAX 9223372036854775807LL\n"
    "#define ULLONG_MAX 18446744073709551615ULL\n#define PATH_MAX 4096\n"
    "enum { __offered_BOOL_WIDTH = 1, __offered_CHAR_WIDTH = 8, __offered_SCHAR_WIDTH = 8,\n"
    "  __offered_UCHAR_WIDTH = 8, __offered_SHRT_WIDTH = 16, __offered_USHRT_WIDTH = 16,\n"
    "  __offered_INT_WIDTH = 32, __offered_UINT_WIDTH = 32, __offered_LONG_WIDTH = 64,\n"
    "  __offered_ULONG_WIDTH = 64, __offered_LLONG_WIDTH = 64, __offered_ULLONG_WIDTH = 64 };\n";

#define DOUBLE_LIMITS(P, suffix)                                                                   \
    "#define " P "_MANT_DIG 53\n#define " P "_DIG 15\n#define " P "_DECIMAL_DIG 17\n"              \
    "#define " P "_MIN_EXP (-1021)\n#define " P "_MAX_EXP 1024\n"                                  \
    "#define " P "_MIN_10_EXP (-307)\n#define " P "_MAX_10_EXP 308\n"                              \
    "#define " P "_MAX 0x1.fffffffffffffp1023" suffix "\n#define " P "_MIN 0x1p-1022" suffix "\n"  \
    "#define " P "_EPSILON 0x1p-52" suffix "\n#define " P "_TRUE_MIN 0x1p-1074" suffix "\n"

static const char float_text[] =
    "#define FLT_RADIX 2\n#define FLT_ROUNDS 1\n#define FLT_EVAL_METHOD 0\n#define DECIMAL_DIG 17\n"
    "#define FLT_MANT_DIG 24\n#define FLT_DIG 6\n#define FLT_DECIMAL_DIG 9\n"
    "#define FLT_MIN_EXP (-125)\n#define FLT_MAX_EXP 128\n"
    "#define FLT_MIN_10_EXP (-37)\n#define FLT_MAX_10_EXP 38\n"
    "#define FLT_MAX 0x1.fffffep127F\n#define FLT_MIN 0x1p-126F\n"
    "#define FLT_EPSILON 0x1p-23F\n#define FLT_TRUE_MIN 0x1p-149F\n" DOUBLE_LIMITS("DBL", "")
        DOUBLE_LIMITS("LDBL", "L");

/* A signed and an unsigned type, and their limits. */
#define INTEGERS(name, NAME, type, most, unsigned_most)                                            \
    "typedef signed " type " " name "_t;\ntypedef unsigned " type " u" name "_t;\n"                \
    "#define " NAME "_MIN (-" most " - 1)\n#define " NAME "_MAX " most "\n"                        \
    "#define U" NAME "_MAX " unsigned_most "\n"
#define OF_8(name, NAME) INTEGERS(name, NAME, "char", "127", "255")
#define OF_16(name, NAME) INTEGERS(name, NAME, "short", "32767", "65535")
#define OF_32(name, NAME) INTEGERS(name, NAME, "int", "2147483647", "4294967295U")
#define OF_64(name, NAME)                                                                          \
    INTEGERS(name, NAME, "long", "9223372036854775807L", "18446744073709551615UL")

/* clang-format off */
static const char stdint_text[] =
    OF_8("int8", "INT8") OF_16("int16", "INT16") OF_32("int32", "INT32") OF_64("int64", "INT64")
    OF_8("int_least8", "INT_LEAST8") OF_16("int_least16", "INT_LEAST16")
    OF_32("int_least32", "INT_LEAST32") OF_64("int_least64", "INT_LEAST64")
    OF_8("int_fast8", "INT_FAST8") OF_64("int_fast16", "INT_FAST16")
    OF_64("int_fast32", "INT_FAST32") OF_64("int_fast64", "INT_FAST64")
    OF_64("intptr", "INTPTR") OF_64("intmax", "INTMAX")
    "#define SIZE_MAX UINT64_MAX\n#define PTRDIFF_MIN INT64_MIN\n#define PTRDIFF_MAX INT64_MAX\n"
    "#define WCHAR_MIN INT32_MIN\n#define WCHAR_MAX INT32_MAX\n"
    "#define WINT_MIN 0U\n#define WINT_MAX UINT32_MAX\n"
    "#define SIG_ATOMIC_MIN INT32_MIN\n#define SIG_ATOMIC_MAX INT32_MAX\n"
    "#define INT8_C(n) n\n#define INT16_C(n) n\n#define INT32_C(n) n\n#define INT64_C(n) n##L\n"
    "#define UINT8_C(n) n\n#define UINT16_C(n) n\n#define UINT32_C(n) n##U\n"
    "#define UINT64_C(n) n##UL\n#define INTMAX_C(n) n##L\n#define UINTMAX_C(n) n##UL\n";
/* clang-format on */

static const char types_text[] = SIZE_AND_NULL
    "typedef long ssize_t;\ntypedef long time_t;\n"
    "typedef long __offered_off_t, __offered_blkcnt_t, __offered_blksize_t;\n"
    "typedef long __offered_suseconds_t, __offered_clock_t;\n"
    "typedef unsigned long __offered_dev_t, __offered_ino_t, __offered_nlink_t;\n"
    "typedef unsigned __offered_mode_t, __offered_uid_t, __offered_gid_t, __offered_useconds_t;\n"
    "typedef unsigned char __offered_u_char;\ntypedef unsigned __offered_u_int, __offered_uint;\n"
    "typedef unsigned short __offered_u_short, __offered_ushort;\n"
    "typedef unsigned long __offered_u_long, __offered_ulong;\n"
    "typedef int __offered_pid_t, __offered_clockid_t;\n";

const struct standard_header plain_headers[] = {
    {.name = "stdbool.h",
     .text = "#if __STDC_VERSION__ < 202311L\n#define bool _Bool\n#define true 1\n#define false 0\n"
             "#endif\n#define __bool_true_false_are_defined 1\n"},
    {.name = "limits.h", .text = limits_text},
    {.name = "float.h", .text = float_text},
    {.name = "stdint.h", .text = stdint_text},
    {.name = "stdalign.h", .text = "#define alignas _Alignas\n#define alignof _Alignof\n"},
    {.name = "stdnoreturn.h", .text = "#define noreturn _Noreturn\n"},
    {.name = "iso646.h",
     .text = "#define and &&\n#define or ||\n#define not !\n#define not_eq !=\n#define compl ~\n"
             "#define bitand &\n#define bitor |\n#define xor ^\n"
             "#define and_eq &=\n#define or_eq |=\n#define xor_eq ^=\n"},
    {.name = "tgmath.h", .text = "#include <math.h>\n"},
    {.name = "uchar.h",
     .text = "typedef unsigned char __offered_char8_t;\n"
             "typedef unsigned short char16_t;\ntypedef unsigned char32_t;\n"},
    /* Not standard, but often included for what the standard ones have. */
    {.name = "malloc.h", .text = "#include <stdlib.h>\n"},
    {.name = "memory.h", .text = "#include <string.h>\n"},
    {.name = "sys/types.h", .text = types_text},
    {.name = "sys/file.h", .text = "#include <fcntl.h>\n"},
    {.name = "iostream.h", .text = "#include <iostream>\n"},
    {0},
};
