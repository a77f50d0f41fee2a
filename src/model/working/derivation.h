/* The worked solution: what it says, and in what order. All return Blocks. */
#pragma once

#include "model/analysis/layers.h"
#include "model/analysis/uv-axes.h"
#include "model/working/blocks.h"

/* What is asked, beyond the centroid and the moments. */
typedef struct {
  UvAxes uv_axes; /* the working is about its @about */
  bool principal;
} Question;

typedef enum {
  REPORT_FULL,     /* all the working, and then all the results */
  REPORT_SOLUTION, /* what a statics course asks for, with the answers boxed */
  REPORT_SHEET,    /* the results, the inputs, and then the working */
} ReportKind;

/* A solution and a sheet leave out what belongs to a layer that is not among @layers. */
GArray *derivation_of_report (const Results *results, const Display *display, ReportKind kind, UvAxes uv_axes,
                              Layers layers);

/* Only headings and lines: for one row of a working table, or after the last for its sums. */
GArray *derivation_of_row (const Results *results, const Display *display, WorkingChoice choice, guint row);

/* The same for all of it. */
GArray *derivation_of_subject (const Results *results, const Display *display, Subject subject,
                               Question question);

/* Puts those @blocks into @table before @row, each as a row that spans it. Returns how many there are. */
guint derivation_insert (const GArray *blocks, Table *table, guint row);
