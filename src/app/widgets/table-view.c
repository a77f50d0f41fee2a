#include "app/widgets/table-view.h"

#include "app/widgets/maths-label.h"
#include "io/table-text.h"
#include "model/text/convention.h"
#include "model/text/notation.h"

#define COLUMN_GAP 10
#define LEAST_NAME_CHARS 8
#define MOST_NAME_CHARS 18
#define ARROW_WIDTH 14
#define FORMULA_PADDING 2
#define HEADING_SPACE 10

/* In ems: how narrow a formula may be made. */
#define LEAST_FORMULA 4
#define LEAST_ROOMY_FORMULA 24

struct _TableView {
  GtkWidget parent_instance;

  Table *table;      /* or NULL */
  GPtrArray *labels; /* one for each cell */
  guint cursor;      /* the cell that keys and the menu act on */
  guint edition;     /* of the convention that the labels follow */
  GArray *tops;      /* int: of each row as it was last laid out, and then the bottom */
  guint64 selected, hovered, openable, opened;
  bool roomy;
};

G_DEFINE_FINAL_TYPE (TableView, table_view, GTK_TYPE_WIDGET)

static guint hovered_signal, picked_signal, opened_signal, whole_signal;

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
show_cell (TableView *self, GtkWidget *label, const Cell *cell, const Cell *old)
{
  bool same_text = old && g_str_equal (cell->notation, old->notation),
       same_style = old && cell->style == old->style;

  if (cell->style & CELL_WRAPS) {
    if (!same_text || !same_style)
      maths_label_show (STEINER_MATHS_LABEL (label), cell->notation, cell->style,
                        self->roomy ? LEAST_ROOMY_FORMULA : LEAST_FORMULA);
  } else {
    if (!same_style)
      style_label (GTK_LABEL (label), cell->style);
    if (!same_text) {
      g_autofree char *markup = cell->spoken ? NULL : notation_to_markup (cell->notation);

      (markup ? gtk_label_set_markup : gtk_label_set_text) (GTK_LABEL (label),
                                                            markup ? markup : cell->notation);
    }
  }
  if (!same_text || g_strcmp0 (cell->spoken, old->spoken) != 0) {
    g_autofree char *plain = cell->spoken ? NULL : notation_to_plain (cell->notation);

    widget_set_spoken (label, plain ? plain : cell->spoken);
  }
}

/* Returns whether the one that was there will do. */
static bool
provide_label (TableView *self, guint index, const Cell *cell)
{
  GtkWidget **label = (GtkWidget **) &self->labels->pdata[index];
  bool maths = (cell->style & CELL_WRAPS) != 0;

  if (*label && STEINER_IS_MATHS_LABEL (*label) == maths)
    return true;
  g_clear_pointer (label, gtk_widget_unparent);
  *label = maths ? g_object_new (TYPE_MATHS_LABEL, NULL)
                 : g_object_new (GTK_TYPE_LABEL, "single-line-mode", TRUE, NULL);
  gtk_widget_insert_after (*label, GTK_WIDGET (self), index > 0 ? label[-1] : NULL);
  return false;
}

void
table_view_show (TableView *self, Table *table)
{
  g_autoptr (Table) old = self->table;
  guint count = table ? table->cells->len : 0;
  bool fresh = self->edition == convention_edition ();

  self->table = table;
  self->edition = convention_edition ();
  self->cursor = self->cursor < count ? self->cursor : 0;
  g_ptr_array_set_size (self->labels, (int) count);
  for (guint i = 0; i < count; i++) {
    const Cell *cell = &g_array_index (table->cells, Cell, i);
    bool kept = provide_label (self, i, cell) && fresh;

    show_cell (self, self->labels->pdata[i], cell, kept ? &g_array_index (old->cells, Cell, i) : NULL);
  }
  if (old && table && (old->columns != table->columns || old->cells->len != count))
    gtk_widget_queue_resize (GTK_WIDGET (self));
}

void
table_view_make_roomy (TableView *self)
{
  self->roomy = true;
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

static bool
row_spans (const Table *table, guint row)
{
  return (table_cell (table, row, 0)->style & CELL_SPANS) != 0;
}

static bool
has_maths (TableView *self)
{
  for (guint i = 0; i < self->labels->len; i++)
    if (!GTK_IS_LABEL (self->labels->pdata[i]))
      return true;
  return false;
}

static int
indent_of (TableView *self)
{
  return self->openable ? ARROW_WIDTH : 0;
}

/* Fills @sizes, one for each column, and returns the sums with the gaps between. Raises @widest_line to what
 * the rows that span it need. */
static GtkRequestedSize
measure_columns (TableView *self, GtkRequestedSize *sizes, int *widest_line)
{
  guint columns = self->table->columns;
  int gaps = (int) (columns - 1) * COLUMN_GAP + indent_of (self);
  GtkRequestedSize total = { NULL, gaps, gaps };
  bool scrolls =
      self->roomy && has_maths (self); /* most likely, so that nothing is gained by cutting names short */

  for (guint i = 0; i < self->labels->len; i++) {
    int least, natural;

    gtk_widget_measure (self->labels->pdata[i], GTK_ORIENTATION_HORIZONTAL, -1, &least, &natural, NULL, NULL);
    if (row_spans (self->table, i / columns)) {
      *widest_line = MAX (*widest_line, least + 2 * indent_of (self));
      continue;
    }
    sizes[i % columns].minimum_size = MAX (
        sizes[i % columns].minimum_size, scrolls && GTK_IS_LABEL (self->labels->pdata[i]) ? natural : least);
    sizes[i % columns].natural_size = MAX (sizes[i % columns].natural_size, natural);
  }
  for (guint column = 0; column < columns; column++) {
    total.minimum_size += sizes[column].minimum_size;
    total.natural_size += sizes[column].natural_size;
  }
  return total;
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

/* Returns the height of a row, with its labels placed below @top if @place is set. */
static int
lay_out_row (TableView *self, guint row, const GtkRequestedSize *sizes, int width, int top, bool place)
{
  guint columns = self->table->columns;
  bool spans = row_spans (self->table, row);
  PangoFontMetrics *metrics = font_metrics (self);
  int above = 1 + PANGO_PIXELS (pango_font_metrics_get_ascent (metrics)),
      below = table_view_get_row_height (self) - above;

  pango_font_metrics_unref (metrics);
  above += spans && row > 0 && table_cell (self->table, row, 0)->style & CELL_BOLD ? HEADING_SPACE : 0;
  for (int pass = 0; pass <= place; pass++)
    for (int column = 0, x = (1 + spans) * indent_of (self); column < (int) columns; column++) {
      GtkWidget *label = self->labels->pdata[row * columns + column];
      GtkAllocation box = { x, top,
                            !spans        ? sizes[column].minimum_size
                            : column == 0 ? MAX (width - x, 0)
                                          : 0 };
      int baseline;

      x += spans ? 0 : box.width + COLUMN_GAP;
      if (pass == 0 && GTK_IS_LABEL (label))
        continue;
      gtk_widget_measure (label, GTK_ORIENTATION_VERTICAL, GTK_IS_LABEL (label) ? -1 : box.width, &box.height,
                          NULL, &baseline, NULL);
      box.y += above - baseline;
      if (pass > 0) {
        gtk_widget_size_allocate (label, &box, -1);
      } else {
        above = MAX (above, baseline + FORMULA_PADDING);
        below = MAX (below, box.height - baseline + FORMULA_PADDING);
      }
    }
  return table_row_is_blank (self->table, row) ? 0 : above + below;
}

/* Returns the height. */
static int
lay_out (TableView *self, int width, bool place)
{
  g_autofree GtkRequestedSize *sizes = g_new0 (GtkRequestedSize, self->table->columns);
  int spare = MAX (width - measure_columns (self, sizes, &(int){ 0 }).minimum_size, 0), height = 0;

  share_out (self->table, sizes, gtk_distribute_natural_allocation (spare, self->table->columns, sizes));
  if (place)
    g_array_set_size (self->tops, 1);
  for (guint row = 0; row < table_rows (self->table); row++) {
    height += lay_out_row (self, row, sizes, width, height, place);
    if (place)
      g_array_append_val (self->tops, height);
  }
  return height;
}

static void
table_view_measure (GtkWidget *widget, GtkOrientation orientation, int for_size, int *least, int *natural,
                    int *least_baseline, int *natural_baseline)
{
  TableView *self = STEINER_TABLE_VIEW (widget);

  *least = *natural = 0;
  if (self->table && orientation == GTK_ORIENTATION_VERTICAL) {
    *least = *natural = has_maths (self) ? lay_out (self, for_size < 0 ? G_MAXSHORT / 8 : for_size, false)
                                         : (int) table_rows (self->table) * table_view_get_row_height (self);
  } else if (self->table) {
    g_autofree GtkRequestedSize *sizes = g_new0 (GtkRequestedSize, self->table->columns);
    GtkRequestedSize total = measure_columns (self, sizes, least);

    *least = MAX (*least, total.minimum_size);
    *natural = MAX (*least, has_maths (self) ? 0 : total.natural_size);
  }
}

static GtkSizeRequestMode
table_view_get_request_mode (GtkWidget *widget)
{
  return GTK_SIZE_REQUEST_HEIGHT_FOR_WIDTH;
}

static void
table_view_size_allocate (GtkWidget *widget, int width, int height, int unused)
{
  if (STEINER_TABLE_VIEW (widget)->table)
    lay_out (STEINER_TABLE_VIEW (widget), width, true);
}

int
table_view_get_row_top (TableView *self, guint row)
{
  return g_array_index (self->tops, int, MIN (row, self->tops->len - 1));
}

static int
row_at (TableView *self, double y)
{
  guint row = 0;

  while (row + 1 < self->tops->len && y >= table_view_get_row_top (self, row + 1))
    row++;
  return (int) row;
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

void
table_view_mark_rows (TableView *self, guint64 openable, guint64 opened)
{
  if (openable != self->openable || opened != self->opened)
    gtk_widget_queue_resize (GTK_WIDGET (self));
  self->openable = openable;
  self->opened = opened;
}

static bool
has_bit (guint64 rows, guint row)
{
  return row < 64 && rows >> row & 1;
}

static graphene_rect_t
cell_bounds (TableView *self, guint index)
{
  guint row = index / self->table->columns;
  int top = table_view_get_row_top (self, row);
  GtkAllocation place;

  gtk_widget_get_allocation (self->labels->pdata[index], &place);
  return GRAPHENE_RECT_INIT (place.x - COLUMN_GAP / 2.0F, top, place.width + COLUMN_GAP,
                             table_view_get_row_top (self, row + 1) - top);
}

static void
paint_arrow (TableView *self, GtkSnapshot *snapshot, guint row)
{
  Colour ink = widget_style (self).dim;
  GtkAllocation name;

  gtk_widget_get_allocation (self->labels->pdata[(gsize) row * self->table->columns], &name);
  cairo_t *cr =
      gtk_snapshot_append_cairo (snapshot, &GRAPHENE_RECT_INIT (0, name.y, ARROW_WIDTH, name.height));

  cairo_translate (cr, 5, name.y + name.height / 2.0);
  cairo_rotate (cr, has_bit (self->opened, row) ? G_PI_2 : 0);
  cairo_move_to (cr, -2, -4);
  cairo_line_to (cr, 2, 0);
  cairo_line_to (cr, -2, 4);
  cairo_set_line_width (cr, 1.5);
  cairo_set_source_rgba (cr, ink.red, ink.green, ink.blue, ink.alpha);
  cairo_stroke (cr);
  cairo_destroy (cr);
}

static void
table_view_snapshot (GtkWidget *widget, GtkSnapshot *snapshot)
{
  TableView *self = STEINER_TABLE_VIEW (widget);
  Colour accent = widget_style (self).accent;

  for (guint row = 0; self->table && row < MIN (table_rows (self->table), 64); row++) {
    double alpha = 0.2 * (self->selected >> row & 1) + 0.12 * (self->hovered >> row & 1);
    int top = table_view_get_row_top (self, row);

    if (has_bit (self->openable, row))
      paint_arrow (self, snapshot, row);
    if (alpha > 0)
      gtk_snapshot_append_color (snapshot, &(GdkRGBA){ accent.red, accent.green, accent.blue, alpha },
                                 &GRAPHENE_RECT_INIT (0, top, gtk_widget_get_width (widget),
                                                      table_view_get_row_top (self, row + 1) - top));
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

  if (!self->table)
    return;
  const Cell *cell = &g_array_index (self->table->cells, Cell, self->cursor);
  g_autofree char *text =
      g_strcmp0 (action, "table.copy-latex") == 0 ? notation_to_latex (cell->notation) : cell_to_text (cell);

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
  column = row_spans (self->table, row) ? 0 : CLAMP (column, 0, (int) self->table->columns - 1);
  const Cell *cell = table_cell (self->table, row, column);
  g_autofree char *plain = notation_to_plain (cell->style & CELL_SPANS ? cell->notation : "");

  self->cursor = row * self->table->columns + column;
  gtk_accessible_update_property (GTK_ACCESSIBLE (self), GTK_ACCESSIBLE_PROPERTY_DESCRIPTION,
                                  cell->spoken ? cell->spoken : plain, -1);
  gtk_widget_queue_draw (GTK_WIDGET (self));
  g_signal_emit (self, picked_signal, 0, row);
}

static bool
open_row (TableView *self)
{
  guint row = self->table ? self->cursor / self->table->columns : G_MAXUINT;

  if (has_bit (self->openable, row))
    g_signal_emit (self, opened_signal, 0, (int) row);
  return has_bit (self->openable, row);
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
  move_cursor (self, row_at (self, y), (int) column);
  if (gtk_gesture_single_get_current_button (click) == GDK_BUTTON_SECONDARY)
    show_menu (self, vec2 (x, y));
  else if (clicks == (column == 0 ? 1 : 2))
    open_row (self);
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
    return (keyval == GDK_KEY_Return || keyval == GDK_KEY_KP_Enter || keyval == GDK_KEY_space) &&
           open_row (self);
  return GDK_EVENT_STOP;
}

static void
on_motion (TableView *self, double x, double y)
{
  g_signal_emit (self, hovered_signal, 0, row_at (self, y));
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
  g_array_unref (STEINER_TABLE_VIEW (object)->tops);
  G_OBJECT_CLASS (table_view_parent_class)->finalize (object);
}

static void
table_view_class_init (TableViewClass *klass)
{
  G_OBJECT_CLASS (klass)->dispose = table_view_dispose;
  G_OBJECT_CLASS (klass)->finalize = table_view_finalize;
  GTK_WIDGET_CLASS (klass)->measure = table_view_measure;
  GTK_WIDGET_CLASS (klass)->get_request_mode = table_view_get_request_mode;
  GTK_WIDGET_CLASS (klass)->size_allocate = table_view_size_allocate;
  gtk_widget_class_set_accessible_role (GTK_WIDGET_CLASS (klass), GTK_ACCESSIBLE_ROLE_GROUP);
  GTK_WIDGET_CLASS (klass)->snapshot = table_view_snapshot;
  gtk_widget_class_install_action (GTK_WIDGET_CLASS (klass), "table.copy-value", NULL, on_copy_value);
  gtk_widget_class_install_action (GTK_WIDGET_CLASS (klass), "table.copy-latex", NULL, on_copy_value);
  gtk_widget_class_install_action (GTK_WIDGET_CLASS (klass), "table.copy", "s", on_copy);
  hovered_signal = g_signal_new ("row-hovered", TYPE_TABLE_VIEW, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL,
                                 G_TYPE_NONE, 1, G_TYPE_INT);
  picked_signal = g_signal_new ("row-picked", TYPE_TABLE_VIEW, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL,
                                G_TYPE_NONE, 1, G_TYPE_INT);
  opened_signal = g_signal_new ("row-opened", TYPE_TABLE_VIEW, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL,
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
  self->tops = g_array_set_size (g_array_new (FALSE, TRUE, sizeof (int)), 1);
  gtk_widget_init_template (GTK_WIDGET (self));
  g_signal_connect (self, "notify::has-focus", G_CALLBACK (gtk_widget_queue_draw), NULL);
}
