/* A solution, a calculation sheet or the full report, laid out on pages. */
#pragma once

#include "model/working/derivation.h"
#include "render/pages/figure.h"

typedef enum {
  PAPER_A4,
  PAPER_LETTER,
} Paper;

typedef struct {
  ReportKind kind;
  Paper paper;
  char *const *heading; /* a sheet's N_HEADING_FIELDS, in place of the document's; may be NULL */
} ReportOptions;

typedef struct Report Report;

/* What @figure points to must outlive the report. Refuses a section with too many parts to list. */
Report *report_new (const Figure *figure, ReportOptions options, GError **error);
void report_free (Report *report);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (Report, report_free)

/* In points. */
Vec2 paper_size (Paper paper);

guint report_count_pages (const Report *report);

/* Pages count from 0. */
void report_paint (const Report *report, guint page, cairo_t *cr);
