#include "host/limits.h"

const struct limits default_limits = {.steps = NO_LIMIT,
                                      .memory = DEFAULT_MAX_MEMORY,
                                      .depth = DEFAULT_MAX_DEPTH,
                                      .output = NO_LIMIT,
                                      .milliseconds = NO_LIMIT};

struct limits limits;
