/* The tables of a statics course: a row for each part, and sums that are the results. */
#pragma once

#include "model/working/step.h"

/* @results may be NULL. */
bool subject_applies (Subject subject, const Results *results);

/* The one to show unless another is asked for. @results must have something in them. */
Subject subject_usual (const Results *results);
const char *subject_label (Subject subject);

/* Whether a part may take the place of another substance, where it adds no area. */
bool working_is_inlay (const Results *results, guint index);

/* For a subject that applies, the part (guint) that each row is about. */
GArray *working_parts (const Results *results, Subject subject);

/* The header, @count rows from @first, and the sums of all the rows. The columns' scales suit all the rows
 * too, so that they stay the same from one stretch to the next. */
Table *working_table (const Results *results, const Display *display, WorkingChoice choice, guint first,
                      guint count);

/* Of the table of areas. */
typedef enum {
  COLUMN_AREA,
  COLUMN_X,
  COLUMN_Y,
  COLUMN_AX,
  COLUMN_AY,
  COLUMN_OWN,
  COLUMN_DX,
  COLUMN_DY,
  COLUMN_TRANSFER,
  COLUMN_TOTAL,
  N_AREA_COLUMNS
} AreaColumn;

/* One of its cells. The @row is a part, or after the last of those the sums. */
Known working_find (const Writer *writer, WorkingChoice choice, guint row, AreaColumn column);

/* Whether any part adds to the moment that is chosen. */
bool working_has_moments (const Results *results, WorkingChoice choice);
