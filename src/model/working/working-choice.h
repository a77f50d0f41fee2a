/* Which table of the working is wanted, and what all such tables share. */
#pragma once

#include "model/algebra/term.h"
#include "model/quantities/summary.h"

typedef enum {
  SUBJECT_AREA,
  SUBJECT_BODY,
  SUBJECT_WIRES,
  SUBJECT_INTEGRALS,
  N_SUBJECTS,
} Subject;

typedef enum {
  MOMENT_IX,
  MOMENT_IY,
  MOMENT_IXY, /* for a body, Iz */
} Moment;

static inline double
moment_of (Inertia inertia, Moment moment)
{
  return moment == MOMENT_IX ? inertia.ix : moment == MOMENT_IY ? inertia.iy : inertia.ixy;
}

typedef enum {
  WORKING_ALL,
  WORKING_CENTROID, /* only the columns that find the centroid */
  WORKING_MOMENT,   /* only those of the parallel-axis theorem */
} WorkingColumns;

typedef struct {
  Moment moment;
  guint about; /* see reference-axes.h */
  WorkingColumns columns;
  Subject subject;
} WorkingChoice;

/* Notation: its number and its name. */
char *working_name_part (const Results *results, guint part);

/* A table is in formulas only if its sums are. Letters carry their own units. */
typedef enum {
  SPELT_IN_NUMBERS,
  SPELT_EXACTLY,
  SPELT_IN_LETTERS,
} Spelling;

/* For a table whose first sum is @sum, which is NULL if that has no formula. */
Spelling working_choose_spelling (const Term *sum);
void working_add_unit (Table *table, Spelling spelling, Scale scale);

/* Adds @exact, or @value if that is NULL. @name is notation. */
void working_add_value (Table *table, Spelling spelling, CellStyle style, const Term *exact, double value,
                        Scale scale, const char *name);
