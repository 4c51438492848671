/* The way back to the nearest safe point. attempt() sets one, and sntx_err() is the usual jump. */
#ifndef JUMPS_H
#define JUMPS_H

#include <setjmp.h>
#include <stdbool.h>

enum status { STATUS_OK, STATUS_ERROR, STATUS_USAGE, STATUS_LIMIT };

extern jmp_buf *e_buf;  /* the nearest safe point */
extern int exit_status; /* what the last jump asked the process to end with */
extern bool stopping;   /* the last jump came from stop(): recovery must pass it on */

/* Gives up the statement in hand, after an error has been reported. */
_Noreturn void abandon(void);

/* Ends the whole run. */
_Noreturn void stop(int status);

#endif
