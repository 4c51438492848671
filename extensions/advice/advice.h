/* Advice: warnings about legal C that is seldom what a beginner meant. docs/checks.md lists each.
 * It reads no grammar, and changes no result: it only asks the prescan, through queries.h. */
#ifndef ADVICE_H
#define ADVICE_H

/* Makes the interpreter call on the files of this folder. */
void start_advice(void);

#endif
