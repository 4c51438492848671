/* --report: the marks as CSV or JSON. Both are stored formats, defined in docs/marking.md. */
#ifndef REPORT_H
#define REPORT_H

#include "classroom/marking/marks.h"

/* Each returns NULL, or what is wrong. The check changes no file, and comes before the marking. */
const char *check_report_path(const char *path);
const char *write_report(const char *path, const struct marks *marks);

#endif
