/* A figure as the bytes of a file. */
#pragma once

#include "render/figure.h"

#define USUAL_PIXEL_WIDTH 2000

typedef enum {
  EXPORT_PNG,
  EXPORT_PDF,
  EXPORT_SVG,
  N_EXPORT_FORMATS,
} ExportFormat;

/* Such as "png". */
const char *export_extension (ExportFormat format);

/* Goes by the ending of @path, in either case. */
bool export_format_of (const char *path, ExportFormat *format);

/* @pixel_width counts for PNG only. Refuses a section with no area, and an image past the size limit. */
GBytes *export_figure (const Figure *figure, ExportFormat format, int pixel_width, GError **error);
