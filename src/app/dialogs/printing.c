#include "app/dialogs/printing.h"

#include "app/widgets/prompts.h"

/* In points, round a figure. */
#define MARGIN 28.0

typedef struct {
  const Report *report; /* or NULL, for the figure */
  const Figure *figure;
  Vec2 size;
} Job;

/* On other paper than it was laid out for, a page is made to fit. A figure keeps its size if there is room.
 */
static void
on_draw_page (Job *job, GtkPrintContext *context, int page)
{
  cairo_t *cr = gtk_print_context_get_cairo_context (context);
  Vec2 paper = { gtk_print_context_get_width (context), gtk_print_context_get_height (context) };
  double margin = job->report ? 0 : MARGIN;
  double scale = fmin ((paper.x - 2 * margin) / job->size.x, (paper.y - 2 * margin) / job->size.y);

  if (job->report) {
    cairo_scale (cr, scale, scale);
    report_paint (job->report, page, cr);
    return;
  }
  scale = fmin (scale, 1);
  cairo_translate (cr, (paper.x - scale * job->size.x) / 2, margin);
  cairo_scale (cr, scale, scale);
  figure_paint (job->figure, cr);
}

static GtkPageSetup *
choose_page (const Job *job, Paper paper)
{
  GtkPageSetup *setup = gtk_page_setup_new ();
  g_autoptr (GtkPaperSize) size =
      gtk_paper_size_new (paper == PAPER_LETTER ? GTK_PAPER_NAME_LETTER : GTK_PAPER_NAME_A4);

  gtk_page_setup_set_paper_size (setup, size);
  if (job->size.x > job->size.y && job->size.x > paper_size (paper).x - 2 * MARGIN)
    gtk_page_setup_set_orientation (setup, GTK_PAGE_ORIENTATION_LANDSCAPE);
  return setup;
}

void
print_export (GtkWindow *parent, const Export *export)
{
  g_autoptr (GError) error = NULL;
  g_autoptr (Report) report =
      export->format == EXPORT_REPORT ? report_new (&export->figure, export->report, &error) : NULL;

  if (!error) {
    Job job = { report, &export->figure,
                report ? paper_size (export->report.paper) : figure_size (&export->figure) };
    g_autoptr (GtkPrintOperation) operation = gtk_print_operation_new ();
    g_autoptr (GtkPageSetup) setup = choose_page (&job, export->report.paper);

    gtk_print_operation_set_default_page_setup (operation, setup);
    g_object_set (operation, "job-name", export->figure.title, "n-pages",
                  report ? (int) report_count_pages (report) : 1, "unit", GTK_UNIT_POINTS, "use-full-page",
                  TRUE, NULL);
    g_signal_connect_swapped (operation, "draw-page", G_CALLBACK (on_draw_page), &job);
    gtk_print_operation_run (operation, GTK_PRINT_OPERATION_ACTION_PRINT_DIALOG, parent, &error);
  }
  if (error)
    dialog_show_error (parent, _ ("Could Not Print"), NULL, error);
}
