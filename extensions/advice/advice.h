/* Advice: warnings about legal C that is seldom what a beginner meant. docs/checks.md lists each.
 * It reads no grammar, and changes no result: it only asks the prescan, through queries.h. */
#ifndef ADVICE_H
#define ADVICE_H

/* Makes the interpreter call on the files of this folder. */
void start_advice(void);

/* repairs/. For a program with errors, of which the first is in `faulty`, one of its `files`.
 * `check` must prescan the files that it is given, from a fresh start. The next prescan of the
 * program itself then says what to change. */
struct source_file;
void seek_repairs(const struct source_file *files, const struct source_file *faulty,
                  void (*check)(const struct source_file *));

#endif
