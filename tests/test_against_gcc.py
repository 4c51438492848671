"""Library functions whose results are too many to write down, against gcc and its C library."""
import platform
import re
import shutil
import subprocess
import unittest

from support import Case, Result

# The functions, by what they are given. n is an int, and the others have the function's own type.
CALLS = {
    "x": "sin cos tan asin acos atan sinh cosh tanh asinh acosh atanh exp exp2 expm1 log log10 "
         "log2 log1p logb sqrt cbrt fabs ceil floor round trunc rint nearbyint erf erfc tgamma "
         "lgamma ilogb lround llround lrint llrint",
    "x, y": "atan2 pow hypot fmod remainder copysign nextafter fdim fmax fmin",
    "x, n": "ldexp scalbn", "x, y, x": "fma", "x, &n": "frexp", "x, &y": "modf",
    "x, y, &n": "remquo", '""': "nan",
}
ORDINARY = "0.0, -0.0, 0.25, -0.75, 1, -1, 2.5, -3.5, 10, INFINITY, -INFINITY, NAN"
# A long double is a double here, so it is compared to fewer digits and within a double's range.
SIZES = [("", "double", 17, ORDINARY + ", 0.1, 1e300, -1e300, 1e-300"),
         ("f", "float", 9, ORDINARY + ", 0.1, 1e30, -1e30, 1e-30"),
         ("l", "long double", 11, ORDINARY)]


def program(name, arguments, suffix, kind, digits, values):
    return f"""
void try_{name}{suffix}(void)
{{
    const {kind} values[] = {{{values}}};
    const int count = sizeof values / sizeof *values;

    for (int i = 0; i < count * {"count" if "y" in arguments else 1}; i++) {{
        {kind} x = values[i % count], y = values[i / count];
        int n = 40 * (i - 5) % 130;

        printf("{name}{suffix} %Lg %Lg: ", (long double)x, (long double)y);
        errno = 0;
        const long double result = {name}{suffix}({arguments});
        printf("%.{digits}Lg %Lg %d %d\\n", result, (long double)y, n, errno);
    }}
}}
"""


def lines(result):
    """C leaves these signs open, and glibc's long doubles differ from its doubles in them."""
    return re.sub(r"(?m)^((?:log2?l .*: )|(?:fminl -?0 -?0: ))-(?=nan|0 )", r"\1",
                  result.out).splitlines()


@unittest.skipUnless(shutil.which("gcc") and platform.machine() == "x86_64"
                     and platform.libc_ver()[0] == "glibc", "the oracle is gcc on x86-64 Linux")
class Library(Case):
    def both(self, source):
        """What littlec and gcc make of the program."""
        ours = self.run_c(source, "-w")
        subprocess.run(["gcc", "-fno-builtin", "p.c", "-o", "p", "-lm"], cwd=self.folder,
                       check=True)
        return ours, Result(subprocess.run([self.folder / "p"], cwd=self.folder,
                                           capture_output=True))

    def test_every_function_of_math_h_in_each_size(self):
        tried = [(name, arguments, *size) for arguments, names in CALLS.items()
                 for name in names.split() for size in SIZES
                 if (name, size[0]) != ("nextafter", "l")]  # its step is a double's
        ours, theirs = self.both(
            "#include <errno.h>\n#include <math.h>\n#include <stdio.h>\n"
            + "".join(program(*each) for each in tried)
            + "int main(void) {" + "".join(f"try_{each[0]}{each[2]}();" for each in tried) + "}")
        self.assertEqual((ours.err, ours.out.count("\n")), ("", theirs.out.count("\n")))
        self.assertEqual([pair for pair in zip(lines(ours), lines(theirs)) if pair[0] != pair[1]],
                         [])

    def test_perror(self):
        ours, theirs = self.both("""#include <errno.h>
            #include <stdio.h>
            int main(void) {
                const int codes[] = {0, EDOM, ERANGE, EILSEQ, EACCES, EEXIST, EINVAL, ENOMEM, 9999};
                fopen("no such file", "r");
                perror("fopen");
                for (int i = 0; i < 9; i++) {
                    errno = codes[i];
                    perror(i % 3 == 0 ? "%s" : i % 3 == 1 ? "" : NULL);
                    printf("%d", errno == codes[i]);
                }
            }""")
        self.assertIn("fopen: No such file", theirs.err)
        self.assertEqual((ours.out, ours.err), (theirs.out, theirs.err))
