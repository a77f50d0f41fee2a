/* A figure or a report as the bytes of a file. */
#pragma once

#include "model/quantities/parameter-sweep.h"
#include "render/pages/report.h"

#define USUAL_PIXEL_WIDTH 2000
#define POINTS_PER_INCH 72.0

typedef enum {
  EXPORT_PNG,
  EXPORT_PDF,
  EXPORT_SVG,
  EXPORT_REPORT, /* a PDF too */
} ExportFormat;

typedef struct {
  Figure figure;
  ExportFormat format;
  double pixel_width; /* of a PNG; its resolution follows from this before it is rounded */
  ReportOptions report;
  bool keeps_text; /* an SVG has text that can be edited, not the outlines of its letters */
} Export;

/* The format of a figure, by the ending of @path in either case. */
bool export_format_of (const char *path, ExportFormat *format);

/* Refuses an empty document, a figure with nothing in it, and an image past the size limit. */
bool export_check (const Export *export, GError **error);
GBytes *export_to_bytes (const Export *export, GError **error);
GBytes *export_plot (const ParameterSweep *sweep, ExportFormat format, GError **error);
