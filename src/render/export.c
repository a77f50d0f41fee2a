#include "render/export.h"

#include "model/error.h"
#include "model/limits.h"

#include <cairo-pdf.h>
#include <cairo-svg.h>
#include <string.h>

#define LEAST_PIXELS 16

const char *
export_extension (ExportFormat format)
{
  static const char *const extensions[N_EXPORT_FORMATS] = { "png", "pdf", "svg" };

  return extensions[format];
}

bool
export_format_of (const char *path, ExportFormat *format)
{
  const char *dot = strrchr (path, '.');

  for (ExportFormat each = 0; dot && each < N_EXPORT_FORMATS; each++)
    if (g_ascii_strcasecmp (dot + 1, export_extension (each)) == 0) {
      *format = each;
      return true;
    }
  return false;
}

static cairo_status_t
collect (void *bytes, const unsigned char *data, unsigned int length)
{
  g_byte_array_append (bytes, data, length);
  return CAIRO_STATUS_SUCCESS;
}

static cairo_surface_t *
create_surface (const Figure *figure, ExportFormat format, double scale, GByteArray *bytes)
{
  Vec2 size = vec2_scale (figure_size (figure), scale);

  if (format == EXPORT_PNG)
    return cairo_image_surface_create (CAIRO_FORMAT_RGB24, (int) round (size.x), (int) round (size.y));
  if (format == EXPORT_SVG)
    return cairo_svg_surface_create_for_stream (collect, bytes, size.x, size.y);

  cairo_surface_t *surface = cairo_pdf_surface_create_for_stream (collect, bytes, size.x, size.y);
  cairo_pdf_surface_set_metadata (surface, CAIRO_PDF_METADATA_TITLE, figure->title);
  cairo_pdf_surface_set_metadata (surface, CAIRO_PDF_METADATA_CREATOR, "Steiner");
  return surface;
}

static bool
check_request (const Figure *figure, ExportFormat format, int pixel_width, GError **error)
{
  Vec2 size = figure_size (figure);

  if (!results_have_area (figure->results))
    return refuse (error, _ ("the section is empty, so there is no figure to export"));
  if (format == EXPORT_PNG &&
      (pixel_width < LEAST_PIXELS || pixel_width * fmax (1, size.y / size.x) > MAX_PIXELS))
    return refuse (error, _ ("an image must be from 16 to 20,000 pixels on each side"));
  return true;
}

GBytes *
export_figure (const Figure *figure, ExportFormat format, int pixel_width, GError **error)
{
  if (!check_request (figure, format, pixel_width, error))
    return NULL;

  g_autoptr (GByteArray) bytes = g_byte_array_new ();
  double scale = format == EXPORT_PNG ? pixel_width / figure_size (figure).x : 1;
  cairo_surface_t *surface = create_surface (figure, format, scale, bytes);
  cairo_t *cr = cairo_create (surface);

  cairo_scale (cr, scale, scale);
  figure_paint (figure, cr);
  cairo_status_t status = cairo_status (cr);
  cairo_destroy (cr);
  if (format == EXPORT_PNG && status == CAIRO_STATUS_SUCCESS)
    status = cairo_surface_write_to_png_stream (surface, collect, bytes);
  cairo_surface_finish (surface);
  if (status == CAIRO_STATUS_SUCCESS)
    status = cairo_surface_status (surface);
  cairo_surface_destroy (surface);
  if (status != CAIRO_STATUS_SUCCESS) {
    refuse (error, _ ("the figure could not be drawn: %s"), cairo_status_to_string (status));
    return NULL;
  }
  return g_byte_array_free_to_bytes (g_steal_pointer (&bytes));
}
