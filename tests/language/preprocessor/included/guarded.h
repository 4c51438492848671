#ifndef GUARDED_H
#define GUARDED_H
#include "once.h"
int guarded = 2;
#endif
