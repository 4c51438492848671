/* The program's errno. Its numbers and words are Linux's on every host. */
#ifndef ERROR_NUMBERS_H
#define ERROR_NUMBERS_H

/* `host_number` is one of the host's own, such as ERANGE. */
void set_errno(int host_number);
int get_errno(void);

/* The words for one of the program's numbers. */
const char *error_words(int number);

#endif
