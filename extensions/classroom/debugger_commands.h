/* The debugger's commands, which are gdb's. */
#ifndef DEBUGGER_COMMANDS_H
#define DEBUGGER_COMMANDS_H

#include "classroom/completion.h"

void obey_command(struct text *line);
void complete_command(struct completion *completion);

#endif
