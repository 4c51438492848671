/* All that the interpreter needs in place of advice/ and tools/. Usage: bare DIALECT FILE */
#include "tools/cli/command_line.h"

#include "base/host/limits.h"
#include "engine/dialects/dialects.h"
#include "engine/run/loading.h"
#include "library/console.h"
#include "library/library.h"

enum { STACK_BYTES = 4 * 1024 * 1024 };

int follow_command_line(int argc, char *argv[])
{
    if (argc != 3)
        return STATUS_USAGE;
    limits = default_limits;
    set_stack_size(STACK_BYTES);
    reset_library();
    reset_console((struct console_options){.input = stdin});
    start_language(&(struct language_options){.dialect = find_dialect(argv[1]),
                                              .preprocessor.built_in_header = built_in_header});
    return interpret(&(struct run){
        .file = read_source(argv[2]).file, .argument_count = 1, .arguments = argv + 2});
}
