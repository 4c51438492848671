cmake_minimum_required(VERSION 3.13)
project(littlec VERSION 1.0.0 LANGUAGES C DESCRIPTION "A C interpreter for learning how C runs")

option(LITTLEC_ISO_ONLY "Use nothing but ISO C: no terminal, folder or stack calls" OFF)
option(LITTLEC_WERROR "Treat compiler warnings as errors" OFF)
option(LITTLEC_TESTS "Build the unit tests, which need cmocka" OFF)
option(LITTLEC_FUZZ "Build the libFuzzer target, which needs clang" OFF)
set(LITTLEC_SANITIZE "" CACHE STRING "Sanitizers to build with, such as address,undefined")

if(NOT CMAKE_BUILD_TYPE AND NOT CMAKE_CONFIGURATION_TYPES)
  set(CMAKE_BUILD_TYPE Release CACHE STRING "" FORCE)
endif()
set(CMAKE_C_STANDARD 11)
set(CMAKE_C_STANDARD_REQUIRED ON)
set(CMAKE_C_EXTENSIONS OFF)
set(CMAKE_EXPORT_COMPILE_COMMANDS ON)

# A program's bytes are laid out as on x86-64, and the interpreter reads them as the host's own.
include(TestBigEndian)
test_big_endian(big_endian)
if(big_endian)
  message(FATAL_ERROR "Little C needs a little-endian processor, and this build is for a big-endian one.")
endif()

if(CMAKE_C_COMPILER_ID MATCHES "GNU|Clang")
  set(CMAKE_C_FLAGS_RELEASE "-O2")
  # Without contraction, a * b + c rounds twice on every host, as it does on x86-64.
  add_compile_options(-ffp-contract=off -Wall -Wextra -Wpedantic -Wshadow -Wconversion -Wcast-qual
                      -Wstrict-prototypes -Wmissing-prototypes -Wwrite-strings -Wvla -Wundef)
  # The x87 registers of 32-bit x86 hold extra bits, which change results.
  include(CheckSymbolExists)
  check_symbol_exists(__i386__ "" x86_32)
  if(x86_32)
    add_compile_options(-msse2 -mfpmath=sse)
  endif()
  if(LITTLEC_WERROR)
    add_compile_options(-Werror)
  endif()
  if(LITTLEC_SANITIZE)
    add_compile_options(-g -fsanitize=${LITTLEC_SANITIZE} -fno-sanitize-recover=all)
    add_link_options(-fsanitize=${LITTLEC_SANITIZE})
  endif()
  if(LITTLEC_FUZZ)
    add_compile_options(-fsanitize=fuzzer-no-link -fno-sanitize-coverage=trace-cmp)
  endif()
endif()

set(page extensions/tools/page)
file(GLOB page_scripts CONFIGURE_DEPENDS ${page}/scripts/*.js)
add_custom_command(
  OUTPUT page_files.c
  COMMAND ${CMAKE_COMMAND} -DOUTPUT=page_files.c -P ${PROJECT_SOURCE_DIR}/${page}/embed.cmake
  DEPENDS ${page}/embed.cmake ${page}/page.html ${page}/page.css ${page_scripts} littlec.c parser.c
          lclib.c)

function(mark_lines name first_line)
  add_custom_command(
    OUTPUT marked_${name}
    COMMAND ${CMAKE_COMMAND} -DINPUT=${PROJECT_SOURCE_DIR}/${name} -DOUTPUT=marked_${name}
            -DFIRST_LINE=${first_line} -P ${PROJECT_SOURCE_DIR}/${page}/mark_lines.cmake
    DEPENDS ${name} ${page}/mark_lines.cmake VERBATIM)
endfunction()
mark_lines(parser.c 0)
mark_lines(littlec.c 5000)

if(LITTLEC_ISO_ONLY OR NOT (UNIX OR WIN32))
  set(host iso)
elseif(EMSCRIPTEN)
  set(host web)
elseif(WIN32)
  set(host windows)
else()
  set(host posix)
endif()
file(GLOB_RECURSE extensions CONFIGURE_DEPENDS extensions/*.c)
list(FILTER extensions EXCLUDE REGEX "/system_[a-z_]+\\.c$|/tools/playground/")
file(GLOB host_files CONFIGURE_DEPENDS extensions/base/host/system_${host}*.c)
if(NOT host STREQUAL posix)
  list(APPEND host_files extensions/base/host/system_plain.c)
endif()
if(host MATCHES "iso|web")
  list(APPEND host_files extensions/base/host/system_lacking.c)
endif()

# Everything but littlec.c, which the tests compile again with its main() under another name.
add_library(interpreter OBJECT marked_parser.c lclib.c ${extensions} ${host_files} page_files.c)
target_include_directories(interpreter PUBLIC . extensions)
target_compile_definitions(interpreter PUBLIC LITTLEC_VERSION="${PROJECT_VERSION}")
if(UNIX)
  target_link_libraries(interpreter PUBLIC m)
endif()
if(host STREQUAL posix)
  find_package(Threads REQUIRED)
  target_link_libraries(interpreter PUBLIC Threads::Threads)
  set_source_files_properties(${host_files} PROPERTIES COMPILE_DEFINITIONS _XOPEN_SOURCE=700)
  # Without these, a 32-bit build fails on large files and disks, and on dates after 2038.
  target_compile_definitions(interpreter PUBLIC _FILE_OFFSET_BITS=64 _TIME_BITS=64)
elseif(MINGW)
  target_compile_definitions(interpreter PUBLIC __USE_MINGW_ANSI_STDIO=1)
  # MinGW's own isnan() and its kin narrow their argument in a branch that is never taken.
  target_compile_options(interpreter PRIVATE -Wno-float-conversion)
endif()

add_executable(littlec marked_littlec.c)
target_link_libraries(littlec PRIVATE interpreter)
if(MINGW)
  enable_language(RC)
  target_sources(littlec PRIVATE extensions/base/host/windows.rc)
elseif(WIN32)
  target_sources(littlec PRIVATE extensions/base/host/windows.manifest)
endif()

if(host STREQUAL web)
  include(extensions/tools/playground/playground.cmake)
  return() # the page is all that there is to install
endif()

if(LITTLEC_TESTS OR LITTLEC_FUZZ)
  enable_testing()
  add_subdirectory(tests)
endif()

include(GNUInstallDirs)
install(TARGETS littlec RUNTIME DESTINATION ${CMAKE_INSTALL_BINDIR})
install(FILES docs/littlec.1 DESTINATION ${CMAKE_INSTALL_MANDIR}/man1)
# As they lie in the source, so that the manual's links and commands work there too.
install(FILES README.md DESTINATION ${CMAKE_INSTALL_DOCDIR})
install(DIRECTORY docs samples DESTINATION ${CMAKE_INSTALL_DOCDIR} PATTERN littlec.1 EXCLUDE)

set(CPACK_GENERATOR TGZ DEB)
set(CPACK_STRIP_FILES ON)
set(CPACK_PACKAGE_CONTACT "The Little C developers")
set(CPACK_DEBIAN_PACKAGE_SECTION interpreters)
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
include(CPack)
