#include "app/panels/working-panel.h"

#include "app/widgets/axes-drop-down.h"
#include "app/widgets/drop-down.h"
#include "app/widgets/table-view.h"
#include "editor/display-options.h"
#include "editor/tools/input.h"
#include "model/text/notation.h"
#include "model/working/derivation.h"
#include "model/working/working.h"

struct _WorkingPanel {
  GtkBox parent_instance;

  GtkToggleButton *ix, *iy, *ixy, *steps;
  AxesDropDown *about;
  GtkScrolledWindow *scroller;
  GtkDropDown *subjects;
  GtkWidget *moments, *scrollbar, *empty, *copy;
  GtkAdjustment *rows;
  TableView *table;

  Editor *editor;
  Subject subject, usual;
  GArray *parts; /* for each row; NULL while there is no table */
  int opened;    /* the one of those rows whose steps are shown; after the last for the sums; or −1 */
  int opened_row, inserted; /* where it is in the table that is shown, and how many lines follow it */
  bool tall;                /* the rows are of any height, and scroll smoothly */
  bool revealing;           /* the opened row is yet to be scrolled to */
  bool busy;
  guint resize_idle;
};

G_DEFINE_FINAL_TYPE (WorkingPanel, working_panel, GTK_TYPE_BOX)

#define MOST_ROWS 60

/* In pixels, and the last as a share of the window. */
#define USUAL_HEIGHT 196
#define FRAME_HEIGHT 70
#define SHARE_FOR_STEPS 0.45

static int
header_rows (WorkingPanel *self)
{
  return self->subject == SUBJECT_INTEGRALS ? 1 : 2;
}

static guint
rows_that_fit (WorkingPanel *self)
{
  int height = (int) gtk_adjustment_get_page_size (gtk_scrolled_window_get_vadjustment (self->scroller));

  return CLAMP (height / table_view_get_row_height (self->table) -
                    (self->subject == SUBJECT_INTEGRALS ? 1 : 3),
                1, MOST_ROWS);
}

static guint
first_shown (WorkingPanel *self)
{
  return (guint) round (gtk_adjustment_get_value (self->rows));
}

static WorkingChoice
read_choice (WorkingPanel *self)
{
  return (WorkingChoice){ gtk_toggle_button_get_active (self->ixy)  ? MOMENT_IXY
                          : gtk_toggle_button_get_active (self->iy) ? MOMENT_IY
                                                                    : MOMENT_IX,
                          self->editor->working_about,
                          /* Formulas are wide, and the centroid's columns are no help with other axes. */
                          self->editor->letters && self->editor->working_about != ABOUT_CENTROID &&
                                  self->subject == SUBJECT_AREA
                              ? WORKING_MOMENT
                              : WORKING_ALL,
                          self->subject };
}

static Table *
make_rows (WorkingPanel *self, const Results *results, guint first, guint count)
{
  Display display = display_options_summary (self->editor, results).display;

  return working_table (results, &display, read_choice (self), first, count);
}

static Table *
make_steps (WorkingPanel *self, const Results *results)
{
  Display display = display_options_summary (self->editor, results).display;
  UvAxes uv_axes = self->editor->uv_axes.about == self->editor->working_about
                       ? self->editor->uv_axes
                       : (UvAxes){ self->editor->working_about };
  g_autoptr (GArray) blocks = derivation_of_subject (
      results, &display, self->subject, (Question){ uv_axes, (self->editor->layers & LAYER_PRINCIPAL) != 0 });
  Table *table = table_new (1);

  derivation_insert (blocks, table, 0);
  return table;
}

static Table *
make_whole_table (WorkingPanel *self)
{
  const Results *results = editor_latest_results (self->editor);

  return gtk_toggle_button_get_active (self->steps) ? make_steps (self, results)
                                                    : make_rows (self, results, 0, G_MAXUINT);
}

/* The user's choice holds until the document is about something else. */
static void
show_subjects (WorkingPanel *self, const Results *results)
{
  g_autoptr (GPtrArray) names = g_ptr_array_new ();
  guint selected = 0;

  if (self->usual != subject_usual (results) || !subject_applies (self->subject, results))
    self->subject = self->usual = subject_usual (results);
  for (Subject subject = 0; subject < N_SUBJECTS; subject++)
    if (subject_applies (subject, results)) {
      selected = subject == self->subject ? names->len : selected;
      g_ptr_array_add (names, (gpointer) subject_label (subject));
    }
  drop_down_fill (self->subjects, names, selected);
  gtk_widget_set_visible (GTK_WIDGET (self->subjects), names->len > 1);
}

static void
label_moment (GtkToggleButton *button, const char *notation)
{
  GtkLabel *label = GTK_LABEL (gtk_button_get_child (GTK_BUTTON (button)));
  g_autofree char *markup = notation_to_markup (notation), *plain = notation_to_plain (notation);
  g_autofree char *tip = g_strdup_printf (_ ("Show the Working for %s"), plain);

  if (g_str_equal (gtk_label_get_label (label), markup))
    return;
  gtk_label_set_markup (label, markup);
  gtk_widget_set_tooltip_text (GTK_WIDGET (button), tip);
  widget_set_spoken (button, tip);
}

/* @results may be NULL. */
static void
show_choices (WorkingPanel *self, const Results *results)
{
  bool steps = results && gtk_toggle_button_get_active (self->steps);
  bool of_mass = results && self->subject == SUBJECT_BODY && body_has_mass (results->body);
  bool has_moments =
      of_mass || !results || self->subject == SUBJECT_AREA || (steps && self->subject == SUBJECT_INTEGRALS);

  if (results)
    axes_drop_down_show (self->about, results, self->editor->working_about, of_mass);
  gtk_widget_set_visible (self->moments, has_moments && !steps);
  gtk_widget_set_visible (GTK_WIDGET (self->about), has_moments);
  gtk_widget_set_visible (GTK_WIDGET (self->steps), results != NULL);
  label_moment (self->ix, "$I_x$");
  label_moment (self->iy, "$I_y$");
  label_moment (self->ixy, of_mass ? "$I_z$" : "$I_xy$");
}

static void
insert_steps (WorkingPanel *self, const Results *results, Table *table)
{
  Display display = display_options_summary (self->editor, results).display;
  int page = (int) (table_rows (table) - table->header_rows - table->has_sums);
  int place = self->opened == (int) self->parts->len ? page : self->opened - (int) first_shown (self);
  guint64 openable = 0;

  if (self->opened >= 0 && place >= 0 && place < page + (self->opened == (int) self->parts->len)) {
    g_autoptr (GArray) blocks = derivation_of_row (results, &display, read_choice (self), self->opened);

    self->opened_row = header_rows (self) + place;
    self->inserted = (int) derivation_insert (blocks, table, self->opened_row + 1);
  }
  for (int row = header_rows (self); row < MIN ((int) table_rows (table), 64); row++)
    openable |= (guint64) (row <= self->opened_row || row > self->opened_row + self->inserted) << row;
  table_view_mark_rows (self->table, openable, (guint64) (self->inserted > 0) << self->opened_row);
}

static Table *
make_table (WorkingPanel *self, const Results *results)
{
  Subject before = self->subject;

  show_subjects (self, results);
  if (gtk_toggle_button_get_active (self->steps)) {
    self->tall = true;
    return make_steps (self, results);
  }
  self->parts = working_parts (results, self->subject);
  guint count = self->parts->len;

  if (self->subject != before || count != gtk_adjustment_get_upper (self->rows))
    self->opened = -1;
  self->tall = self->opened >= 0 || self->subject == SUBJECT_INTEGRALS ||
               (self->editor->letters && count <= MOST_ROWS);
  guint page = self->tall && count <= MOST_ROWS ? count : MIN (rows_that_fit (self), count);

  gtk_adjustment_configure (self->rows, gtk_adjustment_get_value (self->rows), 0, count, 1, page, page);
  Table *table = make_rows (self, results, first_shown (self), page);

  if (self->subject != SUBJECT_INTEGRALS)
    insert_steps (self, results, table);
  return table;
}

/* Among the rows that are shown, with the steps counted as the row that they are of. */
static int
place_of_row (WorkingPanel *self, int row)
{
  return row - CLAMP (row - self->opened_row, 0, self->inserted) - header_rows (self);
}

/* −1 for the header and the sums. */
static int
part_in_row (WorkingPanel *self, int row)
{
  int place = place_of_row (self, row);

  if (!self->parts || place < 0 || place >= gtk_adjustment_get_page_size (self->rows) ||
      first_shown (self) + place >= self->parts->len)
    return -1;
  guint part = g_array_index (self->parts, guint, first_shown (self) + place);

  return part < self->editor->sketch->parts->len ? (int) part : -1;
}

/* Where every row is of one part, lighting them all would say nothing. */
static void
light_rows (WorkingPanel *self)
{
  int pointed = self->editor->hovered >= 0 ? self->editor->hovered : input_part_at_pointer (self->editor);
  bool telling =
      self->parts && (self->parts->len < 2 || g_array_index (self->parts, guint, 0) !=
                                                  g_array_index (self->parts, guint, self->parts->len - 1));
  guint64 selected = 0, hovered = 0;

  for (int row = header_rows (self); telling && row < 64 && part_in_row (self, row) >= 0; row++) {
    if (row > self->opened_row && row <= self->opened_row + self->inserted)
      continue;
    selected |= (guint64) selection_has (self->editor->selection, part_in_row (self, row)) << row;
    hovered |= (guint64) (part_in_row (self, row) == pointed) << row;
  }
  table_view_light_rows (self->table, selected, hovered);
}

static void
on_about (WorkingPanel *self)
{
  display_options_set_working_about (self->editor, axes_drop_down_get (self->about));
}

static void
on_row_hovered (WorkingPanel *self, int row)
{
  display_options_set_hovered (self->editor, part_in_row (self, row));
}

static void
on_row_picked (WorkingPanel *self, int row)
{
  if (part_in_row (self, row) >= 0)
    editor_select_one (self->editor, part_in_row (self, row));
}

static void
on_copy (GtkWidget *self, const char *action, GVariant *format)
{
  gtk_widget_activate_action_variant (GTK_WIDGET (STEINER_WORKING_PANEL (self)->table), "table.copy", format);
}

/* Steps and formulas need more room than numbers. The canvas must not change its size in the middle of an
 * edit. */
static void
make_room (WorkingPanel *self)
{
  GtkRoot *window = gtk_widget_get_root (GTK_WIDGET (self));
  bool steps = self->tall && (self->inserted > 0 || gtk_toggle_button_get_active (self->steps));
  int share = window && steps ? (int) (SHARE_FOR_STEPS * gtk_widget_get_height (GTK_WIDGET (window))) : 0;

  if (!steps && self->tall && self->editor->letters && window)
    share = MIN (FRAME_HEIGHT + 2 * table_view_get_row_height (self->table) * (int) (self->parts->len + 2),
                 gtk_widget_get_height (GTK_WIDGET (window)) / 3);
  if (!self->editor->gesture)
    gtk_widget_set_size_request (GTK_WIDGET (self), -1, CLAMP (share, USUAL_HEIGHT, 2 * USUAL_HEIGHT));
  gtk_scrolled_window_set_policy (self->scroller, GTK_POLICY_AUTOMATIC,
                                  self->tall ? GTK_POLICY_AUTOMATIC : GTK_POLICY_EXTERNAL);
  if (!self->tall)
    gtk_adjustment_set_value (gtk_scrolled_window_get_vadjustment (self->scroller), 0);
}

static void
show_table (WorkingPanel *self)
{
  const Results *results = self->editor ? editor_shown_results (self->editor) : NULL;
  bool any = results_have_anything (results);

  if (self->busy || !self->editor)
    return;
  self->busy = true;
  g_clear_pointer (&self->parts, g_array_unref);
  self->opened_row = self->inserted = 0;
  self->tall = false;
  table_view_show (self->table, any ? make_table (self, results) : NULL);
  if (!self->parts || self->subject == SUBJECT_INTEGRALS)
    table_view_mark_rows (self->table, 0, 0);
  show_choices (self, any ? results : NULL);
  gtk_widget_set_visible (self->empty, !any && !self->editor->answers_hidden);
  gtk_widget_set_visible (self->scrollbar,
                          self->parts && gtk_adjustment_get_page_size (self->rows) < self->parts->len);
  gtk_widget_set_sensitive (self->copy, any);
  light_rows (self);
  make_room (self);
  if (!any)
    gtk_widget_set_visible (GTK_WIDGET (self->subjects), FALSE);
  self->busy = false;
}

static void
on_row_opened (WorkingPanel *self, int row)
{
  int place = place_of_row (self, row);
  int index = (int) (place < gtk_adjustment_get_page_size (self->rows) ? first_shown (self) + place
                                                                       : self->parts->len);

  self->opened = index == self->opened ? -1 : index;
  self->revealing = self->opened >= 0;
  show_table (self);
}

static void
on_steps (WorkingPanel *self)
{
  gtk_adjustment_set_value (gtk_scrolled_window_get_vadjustment (self->scroller), 0);
  show_table (self);
}

static void
on_subject (WorkingPanel *self)
{
  guint place = gtk_drop_down_get_selected (self->subjects);

  if (self->busy || !self->editor)
    return;
  for (Subject subject = 0; subject < N_SUBJECTS; subject++)
    if (subject_applies (subject, editor_latest_results (self->editor)) && place-- == 0)
      self->subject = subject;
  self->opened = -1;
  gtk_adjustment_set_value (self->rows, 0);
  show_table (self);
}

static void
reveal_part (WorkingPanel *self, guint part)
{
  guint row = 0;

  while (self->parts && row < self->parts->len && g_array_index (self->parts, guint, row) != part)
    row++;
  for (int shown = header_rows (self); part_in_row (self, shown) >= 0; shown++)
    if (part_in_row (self, shown) == (int) part)
      return;
  if (self->parts && row < self->parts->len)
    gtk_adjustment_clamp_page (self->rows, row, row + 1);
}

static void
refresh (WorkingPanel *self, Changes changes)
{
  const GArray *selection = self->editor->selection;

  if (changes & CHANGED_RESULTS ||
      (changes & (CHANGED_UV_AXES | CHANGED_LAYERS) && gtk_toggle_button_get_active (self->steps)))
    show_table (self);
  if (changes & CHANGED_SELECTION && selection->len == 1)
    reveal_part (self, selection_at (selection, 0));
  light_rows (self);
  widget_set_class (self->table, "stale", editor_looks_behind (self->editor));
}

static void
after_resize (gpointer data)
{
  WorkingPanel *self = data;

  self->resize_idle = 0;
  if (self->revealing)
    gtk_adjustment_clamp_page (gtk_scrolled_window_get_vadjustment (self->scroller),
                               table_view_get_row_top (self->table, self->opened_row),
                               table_view_get_row_top (self->table, self->opened_row + self->inserted + 1));
  self->revealing = false;
  show_table (self);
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

  if (self->tall || fabs (dx) >= fabs (dy) ||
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
  self->opened = -1;
  table_view_make_roomy (self->table);
  gtk_viewport_set_scroll_to_focus (GTK_VIEWPORT (gtk_scrolled_window_get_child (self->scroller)), FALSE);
  g_signal_connect_object (gtk_scrolled_window_get_vadjustment (self->scroller), "changed",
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
  g_clear_pointer (&self->parts, g_array_unref);
}

static void
working_panel_class_init (WorkingPanelClass *klass)
{
  G_OBJECT_CLASS (klass)->dispose = working_panel_dispose;
  gtk_widget_class_install_action (GTK_WIDGET_CLASS (klass), "working.copy", "s", on_copy);
  g_type_ensure (TYPE_AXES_DROP_DOWN);
  g_type_ensure (TYPE_TABLE_VIEW);
  USE_TEMPLATE ("working-panel.ui");
  BIND_CHILD (WorkingPanel, iy);
  BIND_CHILD (WorkingPanel, ixy);
  BIND_CHILD (WorkingPanel, ix);
  BIND_CHILD (WorkingPanel, steps);
  BIND_CHILD (WorkingPanel, moments);
  BIND_CHILD (WorkingPanel, subjects);
  BIND_CHILD (WorkingPanel, about);
  BIND_CHILD (WorkingPanel, copy);
  BIND_CHILD (WorkingPanel, scroller);
  BIND_CHILD (WorkingPanel, scrollbar);
  BIND_CHILD (WorkingPanel, empty);
  BIND_CHILD (WorkingPanel, rows);
  BIND_CHILD (WorkingPanel, table);
  BIND_CALLBACK (show_table);
  BIND_CALLBACK (on_scroll);
  BIND_CALLBACK (on_about);
  BIND_CALLBACK (on_subject);
  BIND_CALLBACK (on_row_hovered);
  BIND_CALLBACK (on_row_picked);
  BIND_CALLBACK (on_row_opened);
  BIND_CALLBACK (on_steps);
  BIND_CALLBACK (make_whole_table);
}

static void
working_panel_init (WorkingPanel *self)
{
  self->busy = true;
  gtk_widget_init_template (GTK_WIDGET (self));
  self->busy = false;
}
