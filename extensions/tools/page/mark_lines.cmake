# Writes littlec.c or parser.c again, so that it tells the observer which of its lines is running.
# The page lights that line, and the chapter's text stays free of the marks. Each line keeps its
# number, for the compiler's messages and for a debugger. The page adds FIRST_LINE to tell the files
# apart.
cmake_minimum_required(VERSION 3.13)
file(READ "${INPUT}" text)

# The page takes reading a token as one move, so the functions that do it are left as they are.
set(rest "")
string(FIND "${text}" "\n/* Tokens. */" end)
if(end GREATER 0)
  string(SUBSTRING "${text}" ${end} -1 rest)
  string(SUBSTRING "${text}" 0 ${end} text)
endif()

# f(x) becomes CALL(f, x), on an indented line and before any string in it.
set(before_call "\n +([^\n\"]*[-(!,;=?:&|+] ?|return )?")
set(previous "")
while(NOT text STREQUAL previous)
  set(previous "${text}")
  string(REGEX REPLACE "(${before_call})([a-z_][a-z_0-9]*)\\(" "\\1CALL(\\3, " text "${text}")
endwhile()

# Some are no calls, and some come before their function has announced itself or only tell of it.
set(unmarked "if|for|while|switch|return|sizeof|setjmp|enter|recall_exp|can_be_quick|notify[a-z_]*")
string(REGEX REPLACE "CALL\\((${unmarked}), " "\\1(" text "${text}")
string(REGEX REPLACE "(\n +)(prog = |frame\\[)" "\\1HERE, \\2" text "${text}")
string(REGEX REPLACE "(\n +)(return ?[A-Za-z_]*;)" "\\1for (HERE;;) \\2" text "${text}")

file(WRITE "${OUTPUT}" "/* Made by mark_lines.cmake. */
#define HERE notify_line(${FIRST_LINE} + __LINE__)
#define CALL(function, ...) (HERE, function(__VA_ARGS__))
#line 1 \"${INPUT}\"
${text}${rest}")
