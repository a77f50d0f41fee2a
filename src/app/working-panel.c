#include "app/working-panel.h"

#include "app/table-view.h"
#include "model/working.h"

struct _WorkingPanel {
  GtkBox parent_instance;

  GtkToggleButton *iy, *ixy;
  GtkDropDown *about;
  GtkStringList *places;
  GtkScrolledWindow *scroller;
  GtkWidget *scrollbar, *empty;
  GtkAdjustment *rows; /* counts parts */
  TableView *table;

  Editor *editor;
  bool busy;
  guint resize_idle;
};

G_DEFINE_FINAL_TYPE (WorkingPanel, working_panel, GTK_TYPE_BOX)

static char *
describe_place (const Results *results, guint about)
{
  if (about >= ABOUT_FIRST_NAMED)
    return g_strdup_printf (_ ("About %s"), about_name (results, about));
  return g_strdup (about == ABOUT_CENTROID ? _ ("About the centroid") : _ ("About the origin"));
}

static void
list_places (WorkingPanel *self, const Results *results)
{
  guint old = g_list_model_get_n_items (G_LIST_MODEL (self->places));
  guint chosen = gtk_drop_down_get_selected (self->about);
  g_autoptr (GPtrArray) names = g_ptr_array_new_null_terminated (0, g_free, TRUE);
  bool same = old == about_count (results);

  for (guint about = 0; about < about_count (results); about++) {
    g_ptr_array_add (names, describe_place (results, about));
    same = same && g_str_equal (names->pdata[about], gtk_string_list_get_string (self->places, about));
  }
  if (same)
    return;
  gtk_string_list_splice (self->places, 0, old, (const char *const *) names->pdata);
  gtk_drop_down_set_selected (self->about, chosen < names->len ? chosen : ABOUT_CENTROID);
}

static guint
rows_that_fit (WorkingPanel *self)
{
  int height = (int) gtk_adjustment_get_page_size (gtk_scrolled_window_get_vadjustment (self->scroller));

  return MAX (height / table_view_get_row_height (self->table) - WORKING_HEADER_ROWS - 1, 1);
}

static Table *
make_table (WorkingPanel *self, const Results *results)
{
  guint count = results->sketch->parts->len;
  guint page = MIN (rows_that_fit (self), count);
  Display display = editor_display (self->editor, results);

  list_places (self, results);
  WorkingChoice choice = { gtk_toggle_button_get_active (self->ixy)  ? MOMENT_IXY
                           : gtk_toggle_button_get_active (self->iy) ? MOMENT_IY
                                                                     : MOMENT_IX,
                           gtk_drop_down_get_selected (self->about) };

  gtk_adjustment_configure (self->rows, gtk_adjustment_get_value (self->rows), 0, count, 1, page, page);
  gtk_widget_set_visible (self->scrollbar, page < count);
  return working_table (results, &display, choice, (guint) round (gtk_adjustment_get_value (self->rows)),
                        page);
}

static void
show_table (WorkingPanel *self)
{
  const Results *results = self->editor ? editor_latest_results (self->editor) : NULL;
  bool any = results && results_have_area (results);

  if (self->busy)
    return;
  self->busy = true;
  table_view_show (self->table, any ? make_table (self, results) : NULL);
  gtk_widget_set_visible (self->empty, !any);
  if (!any)
    gtk_widget_set_visible (self->scrollbar, FALSE);
  self->busy = false;
}

static void
refresh (WorkingPanel *self, Changes changes)
{
  const GArray *selection = self->editor->selection;

  if (changes & CHANGED_RESULTS)
    show_table (self);
  if (changes & CHANGED_SELECTION && selection->len == 1)
    gtk_adjustment_clamp_page (self->rows, selection_at (selection, 0), selection_at (selection, 0) + 1);
  widget_set_class (self->table, "stale", editor_is_behind (self->editor));
}

static void
after_resize (gpointer data)
{
  STEINER_WORKING_PANEL (data)->resize_idle = 0;
  show_table (data);
}

/* Rows cannot be added in the middle of a layout. */
static void
on_resized (WorkingPanel *self)
{
  if (!self->resize_idle)
    self->resize_idle = g_idle_add_once (after_resize, self);
}

static gboolean
on_scroll (WorkingPanel *self, double dx, double dy, GtkEventControllerScroll *scroll)
{
  bool in_pixels = gtk_event_controller_scroll_get_unit (scroll) == GDK_SCROLL_UNIT_SURFACE;

  if (fabs (dx) >= fabs (dy) ||
      gtk_event_controller_get_current_event_state (GTK_EVENT_CONTROLLER (scroll)) & GDK_SHIFT_MASK)
    return GDK_EVENT_PROPAGATE;
  gtk_adjustment_set_value (self->rows, gtk_adjustment_get_value (self->rows) +
                                            dy / (in_pixels ? table_view_get_row_height (self->table) : 1));
  return GDK_EVENT_STOP;
}

void
working_panel_attach (WorkingPanel *self, Editor *editor)
{
  self->editor = editor;
  g_signal_connect_object (gtk_scrolled_window_get_vadjustment (self->scroller), "notify::page-size",
                           G_CALLBACK (on_resized), self, G_CONNECT_SWAPPED);
  widget_follow (self, editor, G_CALLBACK (refresh));
}

static void
working_panel_dispose (GObject *object)
{
  WorkingPanel *self = STEINER_WORKING_PANEL (object);

  self->busy = true;
  G_OBJECT_CLASS (working_panel_parent_class)->dispose (object);
  g_clear_handle_id (&self->resize_idle, g_source_remove);
}

static void
working_panel_class_init (WorkingPanelClass *klass)
{
  G_OBJECT_CLASS (klass)->dispose = working_panel_dispose;
  g_type_ensure (TYPE_TABLE_VIEW);
  USE_TEMPLATE ("working-panel.ui");
  BIND_CHILD (WorkingPanel, iy);
  BIND_CHILD (WorkingPanel, ixy);
  BIND_CHILD (WorkingPanel, about);
  BIND_CHILD (WorkingPanel, places);
  BIND_CHILD (WorkingPanel, scroller);
  BIND_CHILD (WorkingPanel, scrollbar);
  BIND_CHILD (WorkingPanel, empty);
  BIND_CHILD (WorkingPanel, rows);
  BIND_CHILD (WorkingPanel, table);
  BIND_CALLBACK (show_table);
  BIND_CALLBACK (on_scroll);
}

static void
working_panel_init (WorkingPanel *self)
{
  self->busy = true;
  gtk_widget_init_template (GTK_WIDGET (self));
  self->busy = false;
}
