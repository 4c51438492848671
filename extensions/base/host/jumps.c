#include "base/host/jumps.h"

#include <stdlib.h>

jmp_buf *e_buf;
int exit_status;
bool stopping;

static _Noreturn void jump(int status, bool whole_run)
{
    exit_status = status;
    stopping = whole_run;
    if (e_buf == NULL)
        exit(status);
    longjmp(*e_buf, 1);
}

void abandon(void)
{
    jump(STATUS_ERROR, false);
}

void stop(int status)
{
    jump(status, true);
}
