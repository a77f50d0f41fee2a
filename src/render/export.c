#include "render/export.h"

#include "model/error.h"
#include "model/limits.h"

#include <cairo-pdf.h>
#include <cairo-svg.h>
#include <string.h>
#include <zlib.h>

#define LEAST_PIXELS 16

/* The signature and the IHDR chunk, which come first in every PNG file. */
#define PNG_HEADER_BYTES 33

bool
export_format_of (const char *path, ExportFormat *format)
{
  static const char *const endings[] = {
    [EXPORT_PNG] = ".png", [EXPORT_PDF] = ".pdf", [EXPORT_SVG] = ".svg"
  };
  const char *dot = strrchr (path, '.');

  for (ExportFormat each = 0; dot && each < G_N_ELEMENTS (endings); each++)
    if (g_ascii_strcasecmp (dot, endings[each]) == 0) {
      *format = each;
      return true;
    }
  return false;
}

static Vec2
pixel_size (const Export *export)
{
  Vec2 size = figure_size (&export->figure);

  return vec2 (round (export->pixel_width), round (export->pixel_width * size.y / size.x));
}

bool
export_check (const Export *export, GError **error)
{
  if (!results_have_area (export->figure.results))
    return refuse (error, _ ("the section is empty, so there is no figure to export"));
  if (export->format != EXPORT_REPORT &&
      !(export->figure.layers & (LAYER_SECTION | LAYER_RESULTS | LAYER_MOHR)))
    return refuse (error, _ ("a figure needs at least one of the section, the results and Mohr’s circle"));

  Vec2 pixels = pixel_size (export);
  if (export->format == EXPORT_PNG &&
      !(fmin (pixels.x, pixels.y) >= LEAST_PIXELS && fmax (pixels.x, pixels.y) <= MAX_PIXELS))
    return refuse (error, _ ("an image must be from 16 to 20,000 pixels on each side"));
  return true;
}

static cairo_status_t
collect (void *bytes, const unsigned char *data, unsigned int length)
{
  g_string_append_len (bytes, (const char *) data, length);
  return CAIRO_STATUS_SUCCESS;
}

static cairo_surface_t *
create_surface (const Export *export, GString *bytes)
{
  Vec2 size = export->format == EXPORT_REPORT ? paper_size (export->paper) : figure_size (&export->figure);

  if (export->format == EXPORT_PNG)
    return cairo_image_surface_create (export->figure.transparent ? CAIRO_FORMAT_ARGB32 : CAIRO_FORMAT_RGB24,
                                       (int) pixel_size (export).x, (int) pixel_size (export).y);
  if (export->format == EXPORT_SVG) {
    cairo_surface_t *surface = cairo_svg_surface_create_for_stream (collect, bytes, size.x, size.y);

    cairo_svg_surface_set_document_unit (surface, CAIRO_SVG_UNIT_PT);
    return surface;
  }
  cairo_surface_t *surface = cairo_pdf_surface_create_for_stream (collect, bytes, size.x, size.y);

  cairo_pdf_surface_set_metadata (surface, CAIRO_PDF_METADATA_TITLE, export->figure.title);
  cairo_pdf_surface_set_metadata (surface, CAIRO_PDF_METADATA_CREATOR, "Steiner");
  return surface;
}

/* Cairo writes no pHYs chunk, without which a word processor has to guess the size of the picture. */
static void
add_resolution (GString *png, double pixels_per_point)
{
  guint32 per_metre = GUINT32_TO_BE ((guint32) round (pixels_per_point * POINTS_PER_INCH / 0.0254));
  guint8 chunk[21] = { 0, 0, 0, 9, 'p', 'H', 'Y', 's', [16] = 1 };

  memcpy (&chunk[8], &per_metre, 4);
  memcpy (&chunk[12], &per_metre, 4);
  guint32 check = GUINT32_TO_BE ((guint32) crc32 (0, &chunk[4], 13));
  memcpy (&chunk[17], &check, 4);
  g_string_insert_len (png, PNG_HEADER_BYTES, (const char *) chunk, sizeof chunk);
}

static cairo_status_t
paint (const Export *export, const Report *report, GString *bytes)
{
  double scale = export->format == EXPORT_PNG ? export->pixel_width / figure_size (&export->figure).x : 1;
  cairo_surface_t *surface = create_surface (export, bytes);
  cairo_t *cr = cairo_create (surface);

  cairo_scale (cr, scale, scale);
  for (guint page = 0; report && page < report_count_pages (report); page++) {
    report_paint (report, page, cr);
    cairo_show_page (cr);
  }
  if (!report)
    figure_paint (&export->figure, cr);
  cairo_status_t status = cairo_status (cr);
  cairo_destroy (cr);
  if (export->format == EXPORT_PNG && status == CAIRO_STATUS_SUCCESS)
    status = cairo_surface_write_to_png_stream (surface, collect, bytes);
  if (export->format == EXPORT_PNG && status == CAIRO_STATUS_SUCCESS)
    add_resolution (bytes, scale);
  cairo_surface_finish (surface);
  if (status == CAIRO_STATUS_SUCCESS)
    status = cairo_surface_status (surface);
  cairo_surface_destroy (surface);
  return status;
}

GBytes *
export_to_bytes (const Export *export, GError **error)
{
  if (!export_check (export, error))
    return NULL;
  g_autoptr (Report) report =
      export->format == EXPORT_REPORT ? report_new (&export->figure, export->paper, error) : NULL;
  g_autoptr (GString) bytes = g_string_new (NULL);

  if (export->format == EXPORT_REPORT && !report)
    return NULL;
  cairo_status_t status = paint (export, report, bytes);
  if (status == CAIRO_STATUS_SUCCESS)
    return g_string_free_to_bytes (g_steal_pointer (&bytes));
  refuse (error, _ ("the figure could not be drawn: %s"), cairo_status_to_string (status));
  return NULL;
}
