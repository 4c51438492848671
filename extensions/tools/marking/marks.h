/* What the files of marking share. Read them in this order: the cases, the submissions, one run,
 * and what is made of the marks. marking.c joins them up. Nothing here is in the arena, which each
 * run resets. Unless it says otherwise, a function that gives a string gives NULL or what is wrong.
 */
#ifndef MARKS_H
#define MARKS_H

#include "tools/cli/options.h"

/* cases.c. A folder of cases. The files of one case are NAME.in, NAME.out and so on. */

enum case_part { INPUT, OUTPUT, ARGUMENTS, WEIGHT, GIVEN_FILES, WRITTEN_FILES, CASE_PARTS };

struct test_case {
    char *name;
    char *parts[CASE_PARTS];                /* paths; NULL for those that it lacks */
    struct paths arguments, given, written; /* what is in three of them */
    double weight;
};

static inline bool has_files(const struct test_case *test)
{
    return test->parts[GIVEN_FILES] != NULL || test->parts[WRITTEN_FILES] != NULL;
}

struct case_list {
    struct test_case *items;
    size_t count;
    bool has_files, has_weights;
    double total_weight;
};

/* Lists the cases, and sees that each can be read. Call free_cases() afterwards in any event. */
const char *find_cases(const struct options *options, struct case_list *cases);
void free_cases(struct case_list *cases);

/* By its ending; CASE_PARTS if it is none. */
enum case_part part_named_by(const char *path);

/* The name that the program knows one of `given` or `written` by. */
const char *name_in_part(const struct test_case *test, enum case_part part, const char *path);

/* marks.c. What marking finds. */

enum outcome {
    PASSES,
    WRONG_OUTPUT,
    MAKES_MISTAKE,
    REACHES_LIMIT,
    DOES_NOT_COMPILE, /* from here on, the case makes no difference */
    NOTHING_HANDED_IN,
    ONLY_AN_ARCHIVE,
    TWO_PROGRAMS
};

/* Of one program on one case. */
struct result {
    enum outcome outcome;
    int line;             /* in `file`, or in wrong output; 0 if there is none */
    char *file, *message; /* NULL for a pass */
};

/* The same with no pointer in it, so that it can come from another process. A class's results
 * would be large in this form, and each new process costs more as this one grows. */
enum { RESULT_TEXT_BYTES = 512 };
struct verdict {
    enum outcome outcome;
    int line;
    char file[RESULT_TEXT_BYTES], message[RESULT_TEXT_BYTES];
};

/* One row: a program that was named, or a student of a class. */
struct mark {
    char *program;          /* as it was typed, or the first of `entries` */
    char *student, *number; /* NULL outside a class */
    bool is_late;
    struct paths entries;      /* the files and folders that are its own */
    struct paths files, names; /* in a class: each file in those, and what the student called it */
    struct paths sources;      /* the files that make up the program */
    char *feedback;            /* the path of that file */

    struct result *results; /* one for each case that has been marked */
    size_t marked, passed;
    double points;
    size_t warnings, leaks; /* each counts once, however many of the cases meet it */
    size_t first_failure;   /* an index of `results`, unless all have passed */
};

struct marks {
    struct case_list cases;
    struct mark *items;
    size_t count;
    bool is_class;
};

struct mark *add_mark(struct marks *marks, const char *program);
void free_marks(struct marks *marks);

/* One word for a cell, such as "wrong", and a few for a cause, such as "wrong output". */
const char *outcome_word(enum outcome outcome);
const char *outcome_phrase(enum outcome outcome);

/* A failure that has no place in the source. */
struct verdict failure_of(enum outcome outcome, const char *message);
struct result result_of(const struct verdict *verdict);

/* file_names.c. Taking names apart and comparing them, and memory that outlasts a run. */

void *resized(void *items, size_t count, size_t size);
char *lasting_copy(const char *text, size_t length);

/* As strcmp() does, but with 2 before 10. */
int compare_names(const char *a, const char *b);
const char *in_small_letters(const char *text); /* as say() gives it */
size_t stem_length(const char *path);           /* up to the dot of any ending */

/* exports.c. Who is in a class, by the names that each system gives to what they hand in. */

const char *find_students(const struct options *options, struct marks *marks);
bool is_source(const char *path);
bool is_archive(const char *path);

/* The path of the student's file that an #include of `name` most likely means; or NULL. */
const char *file_handed_in_as(const struct mark *mark, const char *name);

/* choice.c. Which files of a submission are the program. */

/* Fills in mark->sources. If there is nothing to run, the verdict says why. */
struct verdict choose_sources(const struct options *options, struct mark *mark);

/* bounds.c. Keeps a program away from the cases, the marks and the other programs. */

/* Once, before any run. It keeps `options`. */
void guard_files(const struct options *options, const struct marks *marks);
void forget_guarded_files(void);

/* Sets the limits on files for the program of `mark`, which it keeps. */
void set_bounds(struct limits *bounds, const struct mark *mark);

/* working_folder.c. Where a run finds the files of its case, and leaves its own. */

const char *make_scratch_folder(void);
void remove_scratch_folder(void);

/* Throws away what the last run left, and copies in the files of this case. */
const char *fill_working_folder(const struct test_case *test);
const char *path_of_working_folder(void);

/* case_run.c. One run of one program on one case. */

/* Places in the source, each as a hash, so that the runs of one program can be compared. */
struct places {
    uint64_t items[MAX_WARNINGS];
    size_t count;
};

/* Messages in full, for feedback. A student has enough to do with the first hundred lines. */
struct account {
    char text[8 * 1024];
    bool is_cut;
};

struct findings {
    struct verdict verdict;
    struct account failure;
    bool never_started; /* so any other case would end in the same way */

    /* These gather over all the runs of a program. */
    struct places warnings, leaks;
    struct account advice;
};

/* The options name the program and its files. */
void run_case(const struct options *given, const struct test_case *test, bool in_own_folder,
              struct findings *findings);

/* table.c. The marks on the screen: a row for each program, shown as soon as it is known. */
void show_heading(const struct marks *marks);
void show_row(const struct marks *marks, const struct mark *mark);
void show_summary(const struct marks *marks);

/* On a terminal, says which run is in hand, on a line that the next row replaces. */
void show_progress(const struct marks *marks, const struct mark *mark, size_t case_index);

/* written_files.c. Marking replaces a file only if nobody has changed it since it was written. To
 * tell, it keeps each file's checksum in a hidden folder beside it. */

#define CHECKSUM_FOLDER ".littlec-checksums"

enum file_state { FILE_IS_FREE, FILE_IS_CHANGED, FILE_IS_UNKNOWN };

/* Reads any file that is there into `contents`. It is free if writing over it loses nothing. */
enum file_state state_of_file(const char *path, struct text *contents);
const char *write_file(const char *path, const struct text *contents);
const char *write_with_checksum(const char *path, const struct text *contents);
const char *cannot_write_to(const char *path, const char *reason);
uint64_t checksum_of(const char *bytes, size_t length);

/* report.c. --report: the marks as CSV or JSON. Both are stored formats, defined in
 * docs/marking.md. The check changes no file, and comes before the marking. */
const char *check_report_path(const char *path);
const char *write_report(const char *path, const struct marks *marks);

/* feedback.c. --feedback: a text file for each student. */

/* Makes the folder, and gives each mark a file there that may be written. */
const char *prepare_feedback(const struct options *options, struct marks *marks);

/* `failures` has an account for each case. */
const char *write_feedback(const struct case_list *cases, const struct mark *mark,
                           const struct account *failures, const struct account *advice);

#endif
