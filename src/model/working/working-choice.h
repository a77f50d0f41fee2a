/* Which table of the working is wanted, and what all such tables share. */
#pragma once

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
