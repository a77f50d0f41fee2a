/* The composite-area table of a statics course: a row for each part, and sums that are the results. */
#pragma once

#include "model/summary.h"

#define WORKING_HEADER_ROWS 2

typedef enum {
  MOMENT_IX,
  MOMENT_IY,
  MOMENT_IXY,
} Moment;

typedef enum {
  WORKING_ALL,
  WORKING_CENTROID, /* only the columns that find the centroid */
  WORKING_MOMENT,   /* only those of the parallel-axis theorem */
} WorkingColumns;

typedef struct {
  Moment moment;
  guint about; /* see summary.h */
  WorkingColumns columns;
} WorkingChoice;

/* The header, the rows of @count parts from @first, and the sums of all the parts. The columns' scales
 * suit all the parts too, so that they stay the same from one stretch to the next. Needs some area. */
Table *working_table (const Results *results, const Display *display, WorkingChoice choice, guint first,
                      guint count);
