/* Which words of the command line are the program, and which are its arguments. */
#ifndef PROGRAM_FILES_H
#define PROGRAM_FILES_H

#include "classroom/options.h"

/* Fills in options->files, and takes them out of options->arguments. A folder gives its .c files.
 * A file that is not a whole program takes in the .c files after it, up to -- or anything else.
 * False after an error. */
bool choose_program_files(struct options *options);

#endif
