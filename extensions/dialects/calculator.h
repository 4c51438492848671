/* Crenshaw's calculator: a=expression, ?a and !a, one a line, ended by a full stop. Its
 * expressions go through the same parser as everything else. */
#ifndef CALCULATOR_H
#define CALCULATOR_H

/* Declares the 26 variables, and checks the text that follows the cursor. */
void check_calculation(void);
void run_calculation(void);

#endif
