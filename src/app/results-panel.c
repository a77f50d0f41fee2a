#include "app/results-panel.h"

#include "app/mohr-view.h"
#include "app/table-view.h"
#include "model/summary.h"

#define COLUMNS_PER_TABLE 2

/* The working table can be set to any of them. */
#define MOST_NAMED_AXES 20

struct _ResultsPanel {
  GtkBox parent_instance;

  GtkSpinner *spinner;
  GtkLabel *message;
  GtkWidget *numbers, *named;
  TableView *section, *moments, *principal, *bounds;
  MohrView *mohr;

  Editor *editor;
};

G_DEFINE_FINAL_TYPE (ResultsPanel, results_panel, GTK_TYPE_BOX)

static void
show_named_axes (ResultsPanel *self, const Results *results, const Display *display)
{
  guint end = MIN (about_count (results), ABOUT_FIRST_NAMED + MOST_NAMED_AXES);
  GtkWidget *view = gtk_widget_get_first_child (self->named);

  for (guint first = ABOUT_FIRST_NAMED; first < end; first += COLUMNS_PER_TABLE) {
    if (!view) {
      view = g_object_new (TYPE_TABLE_VIEW, NULL);
      gtk_box_append (GTK_BOX (self->named), view);
    }
    table_view_show (STEINER_TABLE_VIEW (view),
                     summary_moments (results, display, first, MIN (first + COLUMNS_PER_TABLE, end)));
    view = gtk_widget_get_next_sibling (view);
  }
  for (GtkWidget *next; view; view = next) {
    next = gtk_widget_get_next_sibling (view);
    gtk_box_remove (GTK_BOX (self->named), view);
  }
  gtk_widget_set_visible (gtk_widget_get_parent (self->named), end > ABOUT_FIRST_NAMED);
}

static void
show_numbers (ResultsPanel *self, const Results *results)
{
  Display display = editor_display (self->editor, results);

  table_view_show (self->section, summary_section (results, &display));
  table_view_show (self->moments, summary_moments (results, &display, 0, ABOUT_FIRST_NAMED));
  table_view_show (self->principal, summary_principal (results, &display));
  table_view_show (self->bounds, summary_bounds (results, &display));
  show_named_axes (self, results, &display);
}

static const char *
explain_absence (Editor *editor)
{
  if (!editor->evaluation)
    return "";
  if (editor->evaluation->error)
    return editor->evaluation->error->message;
  return editor->sketch->parts->len > 0
             ? _ ("The section has no area. Add a part for the cuts to cut.")
             : _ ("The area, centroid, second moments and Mohr’s circle appear here as you draw.");
}

static void
refresh (ResultsPanel *self, Changes changes)
{
  const Results *results = editor_latest_results (self->editor);
  bool any = results && results_have_area (results);
  bool behind = editor_is_behind (self->editor);

  if (!(changes & (CHANGED_RESULTS | CHANGED_SKETCH)))
    return;
  if (any && changes & CHANGED_RESULTS)
    show_numbers (self, results);
  if (!any)
    label_show (self->message, explain_absence (self->editor));
  gtk_widget_set_visible (self->numbers, any);
  gtk_widget_set_visible (GTK_WIDGET (self->message), !any);
  gtk_spinner_set_spinning (self->spinner, behind);
  widget_set_class (self->numbers, "stale", behind);
}

void
results_panel_attach (ResultsPanel *self, Editor *editor)
{
  self->editor = editor;
  mohr_view_attach (self->mohr, editor);
  widget_follow (self, editor, G_CALLBACK (refresh));
}

static void
results_panel_class_init (ResultsPanelClass *klass)
{
  g_type_ensure (TYPE_MOHR_VIEW);
  g_type_ensure (TYPE_TABLE_VIEW);
  USE_TEMPLATE ("results-panel.ui");
  BIND_CHILD (ResultsPanel, spinner);
  BIND_CHILD (ResultsPanel, message);
  BIND_CHILD (ResultsPanel, numbers);
  BIND_CHILD (ResultsPanel, section);
  BIND_CHILD (ResultsPanel, moments);
  BIND_CHILD (ResultsPanel, principal);
  BIND_CHILD (ResultsPanel, mohr);
  BIND_CHILD (ResultsPanel, named);
  BIND_CHILD (ResultsPanel, bounds);
}

static void
results_panel_init (ResultsPanel *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
}
