#include "app/widgets/table-view.h"

#include "io/table-text.h"
#include "model/text/notation.h"

#define COLUMN_GAP 10
#define LEAST_NAME_CHARS 8
#define MOST_NAME_CHARS 18

struct _TableView {
  GtkWidget parent_instance;

  Table *table;      /* or NULL */
  GPtrArray *labels; /* one for each cell */
  guint cursor;      /* the cell that keys and the menu act on */
  guint64 selected, hovered;
};

G_DEFINE_FINAL_TYPE (TableView, table_view, GTK_TYPE_WIDGET)

static guint hovered_signal, picked_signal, whole_signal;

static void
style_label (GtkLabel *label, CellStyle style)
{
  static const struct {
    CellStyle style;
    const char *css_class;
  } classes[] = { { CELL_DIM, "faint" },
                  { CELL_SMALL, "small" },
                  { CELL_BOLD, "heading" },
                  { CELL_AXIS_1, "axis-1" },
                  { CELL_AXIS_2, "axis-2" } };

  for (gsize i = 0; i < G_N_ELEMENTS (classes); i++)
    widget_set_class (label, classes[i].css_class, style & classes[i].style);
  gtk_label_set_xalign (label, style & CELL_RIGHT ? 1 : 0);
  gtk_label_set_ellipsize (label, style & CELL_NAME ? PANGO_ELLIPSIZE_END : PANGO_ELLIPSIZE_NONE);
  gtk_label_set_width_chars (label, style & CELL_NAME ? LEAST_NAME_CHARS : -1);
  gtk_label_set_max_width_chars (label, style & CELL_NAME ? MOST_NAME_CHARS : -1);
}

/* @old is what the label shows now, or NULL. */
static void
show_cell (GtkLabel *label, const Cell *cell, const Cell *old)
{
  bool same_text = old && g_str_equal (cell->notation, old->notation);

  if (!old || cell->style != old->style)
    style_label (label, cell->style);
  if (!same_text && cell->spoken) {
    gtk_label_set_text (label, cell->notation);
  } else if (!same_text) {
    g_autofree char *markup = notation_to_markup (cell->notation);

    gtk_label_set_markup (label, markup);
  }
  if (!same_text || g_strcmp0 (cell->spoken, old->spoken) != 0)
    widget_set_spoken (label, cell->spoken ? cell->spoken : gtk_label_get_text (label));
}

void
table_view_show (TableView *self, Table *table)
{
  g_autoptr (Table) old = self->table;
  guint count = table ? table->cells->len : 0;
  guint kept = MIN (self->labels->len, count);

  self->table = table;
  self->cursor = self->cursor < count ? self->cursor : 0;
  g_ptr_array_set_size (self->labels, (int) kept);
  for (guint i = 0; i < count; i++) {
    if (i >= kept) {
      g_ptr_array_add (self->labels, g_object_new (GTK_TYPE_LABEL, "single-line-mode", TRUE, NULL));
      gtk_widget_set_parent (self->labels->pdata[i], GTK_WIDGET (self));
    }
    show_cell (self->labels->pdata[i], &g_array_index (table->cells, Cell, i),
               i < kept ? &g_array_index (old->cells, Cell, i) : NULL);
  }
  if (old && table && old->columns != table->columns)
    gtk_widget_queue_resize (GTK_WIDGET (self));
}

static PangoFontMetrics *
font_metrics (TableView *self)
{
  return pango_context_get_metrics (gtk_widget_get_pango_context (GTK_WIDGET (self)), NULL, NULL);
}

int
table_view_get_row_height (TableView *self)
{
  PangoFontMetrics *metrics = font_metrics (self);
  int height =
      PANGO_PIXELS_CEIL (pango_font_metrics_get_ascent (metrics) + pango_font_metrics_get_descent (metrics));

  pango_font_metrics_unref (metrics);
  return height + 2;
}

/* Fills @sizes, one for each column, and returns the sums with the gaps between. */
static GtkRequestedSize
measure_columns (TableView *self, GtkRequestedSize *sizes)
{
  guint columns = self->table->columns;
  GtkRequestedSize total = { NULL, (int) (columns - 1) * COLUMN_GAP, (int) (columns - 1) * COLUMN_GAP };

  for (guint i = 0; i < self->labels->len; i++) {
    int least, natural;

    gtk_widget_measure (self->labels->pdata[i], GTK_ORIENTATION_HORIZONTAL, -1, &least, &natural, NULL, NULL);
    sizes[i % columns].minimum_size = MAX (sizes[i % columns].minimum_size, least);
    sizes[i % columns].natural_size = MAX (sizes[i % columns].natural_size, natural);
  }
  for (guint column = 0; column < columns; column++) {
    total.minimum_size += sizes[column].minimum_size;
    total.natural_size += sizes[column].natural_size;
  }
  return total;
}

static void
table_view_measure (GtkWidget *widget, GtkOrientation orientation, int for_size, int *least, int *natural,
                    int *least_baseline, int *natural_baseline)
{
  TableView *self = STEINER_TABLE_VIEW (widget);

  *least = *natural = 0;
  if (self->table && orientation == GTK_ORIENTATION_VERTICAL) {
    *least = *natural = (int) table_rows (self->table) * table_view_get_row_height (self);
  } else if (self->table) {
    g_autofree GtkRequestedSize *sizes = g_new0 (GtkRequestedSize, self->table->columns);
    GtkRequestedSize total = measure_columns (self, sizes);

    *least = total.minimum_size;
    *natural = total.natural_size;
  }
}

/* Spare width makes the columns of numbers equal as far as it can, so that they stay put as digits change. */
static void
share_out (const Table *table, GtkRequestedSize *sizes, int spare)
{
  for (; spare > 0; spare--) {
    GtkRequestedSize *narrowest = NULL;

    for (guint column = 0; column < table->columns; column++)
      if (table_is_numeric (table, column) &&
          (!narrowest || sizes[column].minimum_size < narrowest->minimum_size))
        narrowest = &sizes[column];
    if (narrowest)
      narrowest->minimum_size++;
  }
}

static void
table_view_size_allocate (GtkWidget *widget, int width, int height, int unused)
{
  TableView *self = STEINER_TABLE_VIEW (widget);

  if (!self->table)
    return;
  guint columns = self->table->columns;
  g_autofree GtkRequestedSize *sizes = g_new0 (GtkRequestedSize, columns);
  int spare = MAX (width - measure_columns (self, sizes).minimum_size, 0);
  int row_height = table_view_get_row_height (self);
  PangoFontMetrics *metrics = font_metrics (self);
  int baseline = 1 + PANGO_PIXELS (pango_font_metrics_get_ascent (metrics));
  int x = 0;

  pango_font_metrics_unref (metrics);
  share_out (self->table, sizes, gtk_distribute_natural_allocation (spare, columns, sizes));
  for (guint i = 0; i < self->labels->len; i++) {
    GtkAllocation place = { x, (int) (i / columns) * row_height + baseline, sizes[i % columns].minimum_size };
    int own_baseline;

    gtk_widget_measure (self->labels->pdata[i], GTK_ORIENTATION_VERTICAL, -1, &place.height, NULL,
                        &own_baseline, NULL);
    place.y -= own_baseline;
    gtk_widget_size_allocate (self->labels->pdata[i], &place, -1);
    x = (i + 1) % columns == 0 ? 0 : x + place.width + COLUMN_GAP;
  }
}

/* Lighting */

void
table_view_light_rows (TableView *self, guint64 selected, guint64 hovered)
{
  if (selected != self->selected || hovered != self->hovered)
    gtk_widget_queue_draw (GTK_WIDGET (self));
  self->selected = selected;
  self->hovered = hovered;
}

static graphene_rect_t
cell_bounds (TableView *self, guint index)
{
  int height = table_view_get_row_height (self);
  guint row = index / self->table->columns;
  GtkAllocation place;

  gtk_widget_get_allocation (self->labels->pdata[index], &place);
  return GRAPHENE_RECT_INIT (place.x - COLUMN_GAP / 2.0F, row * height, place.width + COLUMN_GAP, height);
}

static void
table_view_snapshot (GtkWidget *widget, GtkSnapshot *snapshot)
{
  TableView *self = STEINER_TABLE_VIEW (widget);
  Colour accent = widget_style (self).accent;
  int height = table_view_get_row_height (self);

  for (guint row = 0; self->table && row < MIN (table_rows (self->table), 64); row++) {
    double alpha = 0.2 * (self->selected >> row & 1) + 0.12 * (self->hovered >> row & 1);

    if (alpha > 0)
      gtk_snapshot_append_color (
          snapshot, &(GdkRGBA){ accent.red, accent.green, accent.blue, alpha },
          &GRAPHENE_RECT_INIT (0, row * height, gtk_widget_get_width (widget), height));
  }
  if (self->table && gtk_widget_is_focus (widget)) {
    graphene_rect_t cell = cell_bounds (self, self->cursor);

    gtk_snapshot_append_color (snapshot, &(GdkRGBA){ accent.red, accent.green, accent.blue, 0.3F }, &cell);
  }
  GTK_WIDGET_CLASS (table_view_parent_class)->snapshot (widget, snapshot);
}

/* Picking and copying */

static void
on_copy_value (GtkWidget *widget, const char *action, GVariant *unused)
{
  TableView *self = STEINER_TABLE_VIEW (widget);
  g_autofree char *text =
      self->table ? cell_to_text (&g_array_index (self->table->cells, Cell, self->cursor)) : NULL;

  if (text)
    gdk_clipboard_set_text (gtk_widget_get_clipboard (widget), text);
}

static void
on_copy (GtkWidget *widget, const char *action, GVariant *format)
{
  TableView *self = STEINER_TABLE_VIEW (widget);
  const char *name = g_variant_get_string (format, NULL);
  g_autoptr (Table) whole = NULL;

  if (!self->table)
    return;
  g_signal_emit (self, whole_signal, 0, &whole);
  g_autofree char *text =
      table_to_text (whole ? whole : self->table, g_str_equal (name, "latex")      ? TABLE_LATEX
                                                  : g_str_equal (name, "markdown") ? TABLE_MARKDOWN
                                                                                   : TABLE_SPREADSHEET);

  gdk_clipboard_set_text (gtk_widget_get_clipboard (widget), text);
}

static void
move_cursor (TableView *self, int row, int column)
{
  row = CLAMP (row, 0, (int) table_rows (self->table) - 1);
  self->cursor = row * self->table->columns + CLAMP (column, 0, (int) self->table->columns - 1);
  gtk_accessible_update_property (GTK_ACCESSIBLE (self), GTK_ACCESSIBLE_PROPERTY_DESCRIPTION,
                                  g_array_index (self->table->cells, Cell, self->cursor).spoken
                                      ? g_array_index (self->table->cells, Cell, self->cursor).spoken
                                      : "",
                                  -1);
  gtk_widget_queue_draw (GTK_WIDGET (self));
  g_signal_emit (self, picked_signal, 0, row);
}

static void
show_menu (TableView *self, Vec2 point)
{
  g_autoptr (GMenuModel) menu = load_menu ("table_menu");

  if (self->table)
    widget_show_menu (self, menu, point);
}

static void
on_pressed (TableView *self, int clicks, double x, double y, GtkGestureSingle *click)
{
  guint column = 0;

  gtk_widget_grab_focus (GTK_WIDGET (self));
  if (!self->table)
    return;
  while (column + 1 < self->table->columns && x >= cell_bounds (self, column + 1).origin.x)
    column++;
  move_cursor (self, (int) y / table_view_get_row_height (self), (int) column);
  if (gtk_gesture_single_get_current_button (click) == GDK_BUTTON_SECONDARY)
    show_menu (self, vec2 (x, y));
}

static gboolean
on_key_pressed (TableView *self, guint keyval, guint keycode, GdkModifierType state)
{
  int down = (keyval == GDK_KEY_Down) - (keyval == GDK_KEY_Up);
  int across = (keyval == GDK_KEY_Right) - (keyval == GDK_KEY_Left);

  if (!self->table || !gtk_widget_is_focus (GTK_WIDGET (self)))
    return GDK_EVENT_PROPAGATE;
  graphene_rect_t cell = cell_bounds (self, self->cursor);

  if (down != 0 || across != 0)
    move_cursor (self, (int) (self->cursor / self->table->columns) + down,
                 (int) (self->cursor % self->table->columns) + across);
  else if (state & GDK_CONTROL_MASK && gdk_keyval_to_lower (keyval) == GDK_KEY_c)
    on_copy_value (GTK_WIDGET (self), NULL, NULL);
  else if (key_opens_menu (keyval, state))
    show_menu (self, vec2 (cell.origin.x + cell.size.width, cell.origin.y));
  else
    return GDK_EVENT_PROPAGATE;
  return GDK_EVENT_STOP;
}

static void
on_motion (TableView *self, double x, double y)
{
  g_signal_emit (self, hovered_signal, 0, (int) y / table_view_get_row_height (self));
}

static void
on_leave (TableView *self)
{
  g_signal_emit (self, hovered_signal, 0, -1);
}

static void
table_view_dispose (GObject *object)
{
  table_view_show (STEINER_TABLE_VIEW (object), NULL);
  G_OBJECT_CLASS (table_view_parent_class)->dispose (object);
}

static void
table_view_finalize (GObject *object)
{
  g_ptr_array_unref (STEINER_TABLE_VIEW (object)->labels);
  G_OBJECT_CLASS (table_view_parent_class)->finalize (object);
}

static void
table_view_class_init (TableViewClass *klass)
{
  G_OBJECT_CLASS (klass)->dispose = table_view_dispose;
  G_OBJECT_CLASS (klass)->finalize = table_view_finalize;
  GTK_WIDGET_CLASS (klass)->measure = table_view_measure;
  GTK_WIDGET_CLASS (klass)->size_allocate = table_view_size_allocate;
  gtk_widget_class_set_accessible_role (GTK_WIDGET_CLASS (klass), GTK_ACCESSIBLE_ROLE_GROUP);
  GTK_WIDGET_CLASS (klass)->snapshot = table_view_snapshot;
  gtk_widget_class_install_action (GTK_WIDGET_CLASS (klass), "table.copy-value", NULL, on_copy_value);
  gtk_widget_class_install_action (GTK_WIDGET_CLASS (klass), "table.copy", "s", on_copy);
  hovered_signal = g_signal_new ("row-hovered", TYPE_TABLE_VIEW, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL,
                                 G_TYPE_NONE, 1, G_TYPE_INT);
  picked_signal = g_signal_new ("row-picked", TYPE_TABLE_VIEW, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL,
                                G_TYPE_NONE, 1, G_TYPE_INT);
  whole_signal = g_signal_new ("whole-table", TYPE_TABLE_VIEW, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL,
                               G_TYPE_POINTER, 0);
  USE_TEMPLATE ("table-view.ui");
  BIND_CALLBACK (on_motion);
  BIND_CALLBACK (on_leave);
  BIND_CALLBACK (on_pressed);
  BIND_CALLBACK (on_key_pressed);
}

static void
table_view_init (TableView *self)
{
  self->labels = g_ptr_array_new_with_free_func ((GDestroyNotify) gtk_widget_unparent);
  gtk_widget_init_template (GTK_WIDGET (self));
  g_signal_connect (self, "notify::has-focus", G_CALLBACK (gtk_widget_queue_draw), NULL);
}
