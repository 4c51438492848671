/* How a box divides into cells, one for each scalar that is drawn. */
#ifndef SHAPES_H
#define SHAPES_H

#include "engine/errors/inspection.h"

struct cell {
    struct spot spot;
    bool given; /* these two are what the page last heard */
    uint64_t bits;
};

struct cells {
    struct cell *items;
    size_t count, capacity;
};

/* Fills `cells`, and returns the number of the phrase that describes the shape, in JSON. */
unsigned divide_into_cells(struct spot spot, struct cells *cells);

#endif
