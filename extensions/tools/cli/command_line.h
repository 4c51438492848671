#ifndef COMMAND_LINE_H
#define COMMAND_LINE_H

/* Reads the options, picks the tool that they ask for, and returns the exit status. */
int follow_command_line(int argc, char *argv[]);

#endif
