/* Which words of the command line are the program, and which are its arguments. */
#ifndef PROGRAM_FILES_H
#define PROGRAM_FILES_H

#include "classroom/options.h"

/* Fills in options->files, and takes them out of options->arguments. A folder gives its .c files.
 * A file that is not a whole program takes in the .c files after it, up to -- or anything else.
 * It points out any option among the arguments of a main that takes none. False after an error. */
bool choose_program_files(struct options *options);

/* Adds the .c files of a folder that is one program. Returns NULL, or why there are none. */
const char *add_program_folder(struct paths *files, const char *folder);

#endif
