#include <pthread.h>            // error: the header <pthread.h> is not supported
#include "nowhere.h"            // error: cannot find the file 'nowhere.h'
#include stdio.h                // error: #include needs
#inclde <stdio.h>               // error: not a preprocessor directive
#define                         // error: needs the name of a macro
#define BAD(a, 1) a             // error: parameters are names
#define SAME(a, a) a            // error: two parameters of one name
#define QUOTE(a) #b             // error: # must be followed
#define EDGE(a) ## a            // error: ## needs something
#define SIZE 1
#define SIZE 2                  // warning: redefined
#define PAIR(a, b) a ## b
#if 1 +                         // error: a value is missing
#endif
#if 1 / 0                       // error: division by zero
#else
#else                           // error: comes after the #else
#endif
#endif                          // error: has no #if
#error stop here                // error: #error stop here
#warning careful                // warning: #warning careful
#line x                         // error: #line needs
int a = PAIR(1);                // error: takes 2 arguments, but is given 1
int b = PAIR(+, /);             // error: not one token
#ifdef SIZE                     // error: has no #endif
