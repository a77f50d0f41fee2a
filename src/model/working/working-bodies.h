/* The tables that working_table() hands on: for integrals, for wires and for the body. */
#pragma once

#include "model/working/step.h"

/* @parts are as working_parts() gives them. The rows from @first up to @end are shown. */
Table *working_integrals (const Results *results, const Display *display, const GArray *parts, guint first,
                          guint end);
Table *working_weights (const Results *results, const Display *display, WorkingChoice choice,
                        const GArray *parts, guint first, guint end);

/* What is weighed is a length, a volume or a mass. Beside a mass stands the volume, and beside a length the
 * mass. */
typedef enum {
  WEIGHT_BESIDE,
  WEIGHT_AMOUNT,
  WEIGHT_X,
  WEIGHT_Y,
  WEIGHT_Z,
  WEIGHT_AMOUNT_X,
  WEIGHT_AMOUNT_Y,
  WEIGHT_AMOUNT_Z,
  WEIGHT_OWN,
  WEIGHT_TRANSFER,
  WEIGHT_TOTAL,
  N_WEIGHT_COLUMNS
} WeightColumn;

/* The cells of one row of that table, or after the last of the sums. Those that it leaves out have no symbol.
 */
void working_find_weights (const Writer *writer, WorkingChoice choice, const GArray *parts, guint row,
                           Known cells[N_WEIGHT_COLUMNS]);
