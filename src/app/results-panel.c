#include "app/results-panel.h"

#include "app/display-button.h"
#include "app/mohr-panel.h"
#include "app/table-view.h"
#include "editor/showing.h"

/* The working table can be set to any of them. */
#define MOST_NAMED_AXES 20

struct _ResultsPanel {
  GtkBox parent_instance;

  GtkSpinner *spinner;
  GtkLabel *message;
  GtkWidget *numbers, *named;
  TableView *section, *moments, *bounds;
  MohrPanel *mohr;
  DisplayButton *display;

  Editor *editor;
};

G_DEFINE_FINAL_TYPE (ResultsPanel, results_panel, GTK_TYPE_BOX)

/* Changes from a baseline, and more digits, take up the room of a column. */
static guint
count_columns (const Summary *summary)
{
  return summary->baseline || summary->display.digits > USUAL_DIGITS + 1 ? 2 : 3;
}

/* Those that have no room in the first table. */
static void
show_named_axes (ResultsPanel *self, const Summary *summary)
{
  guint columns = count_columns (summary);
  guint end = MIN (about_count (summary->results), ABOUT_FIRST_NAMED + MOST_NAMED_AXES);
  GtkWidget *view = gtk_widget_get_first_child (self->named);

  for (guint first = columns; first < end; first += columns) {
    if (!view) {
      view = g_object_new (TYPE_TABLE_VIEW, NULL);
      gtk_box_append (GTK_BOX (self->named), view);
    }
    table_view_show (STEINER_TABLE_VIEW (view), summary_moments (summary, first, MIN (first + columns, end)));
    view = gtk_widget_get_next_sibling (view);
  }
  for (GtkWidget *next; view; view = next) {
    next = gtk_widget_get_next_sibling (view);
    gtk_box_remove (GTK_BOX (self->named), view);
  }
  gtk_widget_set_visible (gtk_widget_get_parent (self->named), end > columns);
}

static void
show_numbers (ResultsPanel *self, const Results *results)
{
  Summary summary = showing_summary (self->editor, results);

  table_view_show (self->section, summary_section (&summary));
  table_view_show (self->moments,
                   summary_moments (&summary, 0, MIN (count_columns (&summary), about_count (results))));
  table_view_show (self->bounds, summary_bounds (&summary));
  show_named_axes (self, &summary);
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
  bool any = results_have_area (results);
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
results_panel_attach (ResultsPanel *self, Editor *editor, GSettings *settings)
{
  self->editor = editor;
  mohr_panel_attach (self->mohr, editor);
  display_button_attach (self->display, editor, settings);
  widget_follow (self, editor, G_CALLBACK (refresh));
}

static void
results_panel_class_init (ResultsPanelClass *klass)
{
  g_type_ensure (TYPE_DISPLAY_BUTTON);
  g_type_ensure (TYPE_MOHR_PANEL);
  g_type_ensure (TYPE_TABLE_VIEW);
  USE_TEMPLATE ("results-panel.ui");
  BIND_CHILD (ResultsPanel, spinner);
  BIND_CHILD (ResultsPanel, message);
  BIND_CHILD (ResultsPanel, numbers);
  BIND_CHILD (ResultsPanel, section);
  BIND_CHILD (ResultsPanel, moments);
  BIND_CHILD (ResultsPanel, display);
  BIND_CHILD (ResultsPanel, mohr);
  BIND_CHILD (ResultsPanel, named);
  BIND_CHILD (ResultsPanel, bounds);
}

static void
results_panel_init (ResultsPanel *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
}
