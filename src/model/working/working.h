/* The tables of a statics course: a row for each part, and sums that are the results. */
#pragma once

#include "model/working/working-choice.h"

/* @results may be NULL. */
bool subject_applies (Subject subject, const Results *results);

/* The one to show unless another is asked for. @results must have something in them. */
Subject subject_usual (const Results *results);
const char *subject_label (Subject subject);

/* For a subject that applies, the part (guint) that each row is about. */
GArray *working_parts (const Results *results, Subject subject);

/* The header, @count rows from @first, and the sums of all the rows. The columns' scales suit all the rows
 * too, so that they stay the same from one stretch to the next. */
Table *working_table (const Results *results, const Display *display, WorkingChoice choice, guint first,
                      guint count);
