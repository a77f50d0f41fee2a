#include "render/pages/export.h"

#include "base/error.h"
#include "base/limits.h"
#include "render/pages/plot.h"
#include "render/pages/svg-text.h"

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
pixel_size (Vec2 size, double width)
{
  return vec2 (round (width), round (width * size.y / size.x));
}

bool
export_check (const Export *export, GError **error)
{
  if (!results_have_anything (export->figure.results))
    return refuse (error, _ ("the section is empty, so there is no figure to export"));
  if (export->format != EXPORT_REPORT && figure_is_blank (&export->figure))
    return refuse (error, _ ("a figure needs at least one of the section, the results and Mohr’s circle"));

  Vec2 pixels = pixel_size (figure_size (&export->figure), export->pixel_width);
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

/* Whatever is to be written, and how. */
typedef struct {
  ExportFormat format;
  Vec2 size;          /* in points */
  double pixel_width; /* of a PNG */
  bool transparent;
  const char *title;
  void (*paint) (gconstpointer subject, cairo_t *cr);
  gconstpointer subject;
  bool keeps_text;
} Job;

static cairo_surface_t *
create_surface (const Job *job, GString *bytes)
{
  if (job->format == EXPORT_PNG)
    return cairo_image_surface_create (job->transparent ? CAIRO_FORMAT_ARGB32 : CAIRO_FORMAT_RGB24,
                                       (int) pixel_size (job->size, job->pixel_width).x,
                                       (int) pixel_size (job->size, job->pixel_width).y);
  if (job->format == EXPORT_SVG) {
    cairo_surface_t *surface = cairo_svg_surface_create_for_stream (collect, bytes, job->size.x, job->size.y);

    cairo_svg_surface_set_document_unit (surface, CAIRO_SVG_UNIT_PT);
    return surface;
  }
  cairo_surface_t *surface = cairo_pdf_surface_create_for_stream (collect, bytes, job->size.x, job->size.y);

  cairo_pdf_surface_set_metadata (surface, CAIRO_PDF_METADATA_TITLE, job->title);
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

static GBytes *
run (const Job *job, GError **error)
{
  g_autoptr (GString) bytes = g_string_new (NULL);
  double scale = job->format == EXPORT_PNG ? job->pixel_width / job->size.x : 1;
  cairo_surface_t *surface = create_surface (job, bytes);
  cairo_t *cr = cairo_create (surface);
  g_autoptr (SvgText) text = job->format == EXPORT_SVG && job->keeps_text ? svg_text_new (cr) : NULL;

  cairo_scale (cr, scale, scale);
  job->paint (job->subject, cr);
  cairo_status_t status = cairo_status (cr);
  cairo_destroy (cr);
  if (job->format == EXPORT_PNG && status == CAIRO_STATUS_SUCCESS)
    status = cairo_surface_write_to_png_stream (surface, collect, bytes);
  if (job->format == EXPORT_PNG && status == CAIRO_STATUS_SUCCESS)
    add_resolution (bytes, scale);
  cairo_surface_finish (surface);
  if (status == CAIRO_STATUS_SUCCESS)
    status = cairo_surface_status (surface);
  cairo_surface_destroy (surface);
  if (status == CAIRO_STATUS_SUCCESS && text)
    svg_text_insert (text, bytes);
  if (status == CAIRO_STATUS_SUCCESS)
    return g_string_free_to_bytes (g_steal_pointer (&bytes));
  refuse (error, _ ("the figure could not be drawn: %s"), cairo_status_to_string (status));
  return NULL;
}

static void
paint_figure (gconstpointer figure, cairo_t *cr)
{
  figure_paint (figure, cr);
}

static void
paint_report (gconstpointer report, cairo_t *cr)
{
  for (guint page = 0; page < report_count_pages (report); page++) {
    report_paint (report, page, cr);
    cairo_show_page (cr);
  }
}

GBytes *
export_to_bytes (const Export *export, GError **error)
{
  const Figure *figure = &export->figure;

  if (!export_check (export, error))
    return NULL;
  if (export->format != EXPORT_REPORT)
    return run (&(Job){ export->format, figure_size (figure), export->pixel_width, figure->transparent,
                        figure->title, paint_figure, figure, export->keeps_text },
                error);
  g_autoptr (Report) report = report_new (figure, export->report, error);

  return report ? run (&(Job){ EXPORT_PDF, paper_size (export->report.paper), .title = figure->title,
                               paint_report, report },
                       error)
                : NULL;
}

static void
paint_plot (gconstpointer sweep, cairo_t *cr)
{
  Style style = style_for_paper (false);
  g_auto (Pen) pen = pen_new (cr, &style, (Viewport){ .scale = 1, .size = { PLOT_WIDTH, PLOT_HEIGHT } });

  pen_colour (&pen, style.paper);
  cairo_paint (cr);
  plot_paint (&pen, sweep, USUAL_DIGITS);
}

GBytes *
export_plot (const ParameterSweep *sweep, ExportFormat format, GError **error)
{
  return run (
      &(Job){
          format, { PLOT_WIDTH, PLOT_HEIGHT }, USUAL_PIXEL_WIDTH, false, sweep->result, paint_plot, sweep },
      error);
}
