/* The marks on the screen: a row for each program, shown as soon as it is known. */
#ifndef TABLE_H
#define TABLE_H

#include "classroom/marking/marks.h"

void show_heading(const struct marks *marks);
void show_row(const struct marks *marks, const struct mark *mark);

/* On a terminal, says which run is in hand, on a line that the next row replaces. */
void show_progress(const struct marks *marks, const struct mark *mark, size_t case_index);

#endif
