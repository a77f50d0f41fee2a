#include "app/table-view.h"

#include "model/notation.h"

#define COLUMN_GAP 10
#define LEAST_NAME_CHARS 8
#define MOST_NAME_CHARS 18

struct _TableView {
  GtkWidget parent_instance;

  Table *table;      /* or NULL */
  GPtrArray *labels; /* one for each cell */
};

G_DEFINE_FINAL_TYPE (TableView, table_view, GTK_TYPE_WIDGET)

static void
style_label (GtkLabel *label, CellStyle style)
{
  static const struct {
    CellStyle style;
    const char *css_class;
  } classes[] = {
    { CELL_DIM, "faint" }, { CELL_BOLD, "heading" }, { CELL_AXIS_1, "axis-1" }, { CELL_AXIS_2, "axis-2" }
  };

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

static bool
is_numeric (const Table *table, guint column)
{
  return (table_cell (table, 0, column)->style & CELL_RIGHT) != 0;
}

/* Spare width makes the columns of numbers equal as far as it can, so that they stay put as digits change. */
static void
share_out (const Table *table, GtkRequestedSize *sizes, int spare)
{
  for (; spare > 0; spare--) {
    GtkRequestedSize *narrowest = NULL;

    for (guint column = 0; column < table->columns; column++)
      if (is_numeric (table, column) && (!narrowest || sizes[column].minimum_size < narrowest->minimum_size))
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
}

static void
table_view_init (TableView *self)
{
  self->labels = g_ptr_array_new_with_free_func ((GDestroyNotify) gtk_widget_unparent);
  gtk_widget_add_css_class (GTK_WIDGET (self), "numeric");
}
