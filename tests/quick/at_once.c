/* littlec, but every expression goes to the quick copy at once. Most of a test program runs only
 * once, and so would otherwise test only the rungs of parser.c. */
#include "engine/speed/quick.h"
#include "tools/cli/command_line.h"

int main(int argc, char *argv[])
{
    recalls_at_once = true;
    return follow_command_line(argc, argv);
}
