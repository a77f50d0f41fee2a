#include "app/dialogs/printing.h"

#include "app/widgets/prompts.h"

typedef struct {
  const Report *report;
  Vec2 size;
} Job;

/* On other paper than it was laid out for, the page is made to fit. */
static void
on_draw_page (Job *job, GtkPrintContext *context, int page)
{
  cairo_t *cr = gtk_print_context_get_cairo_context (context);
  double scale = fmin (gtk_print_context_get_width (context) / job->size.x,
                       gtk_print_context_get_height (context) / job->size.y);

  cairo_scale (cr, scale, scale);
  report_paint (job->report, page, cr);
}

void
print_report (GtkWindow *parent, const Figure *figure, Paper paper)
{
  g_autoptr (GError) error = NULL;
  g_autoptr (Results) kept = results_ref ((Results *) figure->results);
  g_autoptr (Report) report = report_new (figure, paper, &error);
  g_autoptr (GtkPrintOperation) operation = gtk_print_operation_new ();
  g_autoptr (GtkPageSetup) setup = gtk_page_setup_new ();
  g_autoptr (GtkPaperSize) size =
      gtk_paper_size_new (paper == PAPER_LETTER ? GTK_PAPER_NAME_LETTER : GTK_PAPER_NAME_A4);
  Job job = { report, paper_size (paper) };

  if (report) {
    gtk_page_setup_set_paper_size (setup, size);
    gtk_print_operation_set_default_page_setup (operation, setup);
    g_object_set (operation, "job-name", figure->title, "n-pages", (int) report_count_pages (report), "unit",
                  GTK_UNIT_POINTS, "use-full-page", TRUE, NULL);
    g_signal_connect_swapped (operation, "draw-page", G_CALLBACK (on_draw_page), &job);
    gtk_print_operation_run (operation, GTK_PRINT_OPERATION_ACTION_PRINT_DIALOG, parent, &error);
  }
  if (error)
    dialog_show_error (parent, _ ("Could Not Print"), NULL, error);
}
