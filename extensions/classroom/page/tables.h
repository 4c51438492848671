/* The parts of a recording that hold for the whole run: texts, tokens and the prescan's tables. */
#ifndef TABLES_H
#define TABLES_H

#include "host/source.h"
#include "mccommon.h"

void reset_tables(const struct source_file *program);

/* The next token has the next number, and NULL has -1. The page describes only those asked for. */
long number_of_token(const struct token *word);
size_t number_of_function(const struct function *function);

/* The bytes that the tokens asked for so far will take. */
size_t size_of_tokens(void);

/* Appends them all, as members of a JSON object, each followed by a comma. */
void add_tables(struct text *out);

#endif
