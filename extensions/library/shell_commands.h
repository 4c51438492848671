/* system(). Nothing is ever started: the commands that first courses use are acted out. */
#ifndef SHELL_COMMANDS_H
#define SHELL_COMMANDS_H

/* Any other command is an error. */
void act_out_commands(const char *line);

#endif
