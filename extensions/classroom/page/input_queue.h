/* Standard input as a queue. scanf() looks one character too far and gives it back, so what a call
 * takes is what it read, less what waits again afterwards. */
#ifndef INPUT_QUEUE_H
#define INPUT_QUEUE_H

#include "host/text.h"

void reset_input_queue(void);
void note_bytes_read(const char *bytes, size_t length);

/* Records any change in the queue. Returns what was taken since the last time, or NULL if the queue
 * has not been touched. */
const struct text *update_input_queue(void);

#endif
