#include "app/panels/quantity-group-view.h"

#include "app/widgets/table-view.h"
#include "editor/display-options.h"

/* The working table can be set to any of them. */
#define MOST_NAMED_AXES 20

struct _QuantityGroupView {
  GtkBox parent_instance;

  GtkExpander *expander;
  GtkLabel *title, *caveat;
  GtkBox *tables;

  Editor *editor;
  QuantityGroupId id;
};

G_DEFINE_FINAL_TYPE (QuantityGroupView, quantity_group_view, GTK_TYPE_BOX)

GPtrArray *
quantity_group_tables (Editor *editor, QuantityGroupId id)
{
  Summary summary = display_options_summary (editor, editor_latest_results (editor));
  /* Changes from a baseline, and more digits, take up the room of a column. */
  guint columns =
      summary.baseline || summary.display.digits > USUAL_DIGITS + 1 || id != QUANTITIES_MOMENTS ? 2 : 3;

  return summary_group (&summary, id, columns, ABOUT_FIRST_NAMED + MOST_NAMED_AXES);
}

void
box_show_tables (GtkBox *box, GPtrArray *tables)
{
  GtkWidget *view = gtk_widget_get_first_child (GTK_WIDGET (box));

  for (; tables->len > 0; view = gtk_widget_get_next_sibling (view)) {
    if (!view) {
      view = g_object_new (TYPE_TABLE_VIEW, NULL);
      gtk_box_append (box, view);
    }
    table_view_show (STEINER_TABLE_VIEW (view), g_ptr_array_steal_index (tables, 0));
  }
  for (GtkWidget *next; view; view = next) {
    next = gtk_widget_get_next_sibling (view);
    gtk_box_remove (box, view);
  }
}

void
label_show_caveat (GtkLabel *label, Editor *editor, QuantityGroupId id)
{
  g_autofree char *caveat = quantity_group_caveat (id, editor_latest_results (editor));

  label_show (label, caveat ? caveat : "");
  gtk_widget_set_visible (GTK_WIDGET (label), caveat != NULL);
}

static void
refresh (QuantityGroupView *self, Changes changes)
{
  bool applies = quantity_group_applies (self->id, editor_latest_results (self->editor));

  if (!(changes & CHANGED_RESULTS))
    return;
  gtk_widget_set_visible (GTK_WIDGET (self), applies);
  if (applies && gtk_expander_get_expanded (self->expander)) {
    g_autoptr (GPtrArray) tables = quantity_group_tables (self->editor, self->id);

    label_show_caveat (self->caveat, self->editor, self->id);
    box_show_tables (self->tables, tables);
  }
}

static void
on_expanded (QuantityGroupView *self)
{
  if (self->editor)
    refresh (self, CHANGED_RESULTS);
}

QuantityGroupView *
quantity_group_view_new (Editor *editor, QuantityGroupId id, bool expanded)
{
  QuantityGroupView *self = g_object_new (TYPE_QUANTITY_GROUP_VIEW, NULL);

  gtk_expander_set_expanded (self->expander, expanded);
  label_show (self->title, _ (quantity_groups[id].title));
  widget_set_spoken (self->expander, _ (quantity_groups[id].title));
  self->editor = editor;
  self->id = id;
  widget_follow (self, editor, G_CALLBACK (refresh));
  return self;
}

static void
quantity_group_view_class_init (QuantityGroupViewClass *klass)
{
  USE_TEMPLATE ("quantity-group-view.ui");
  BIND_CHILD (QuantityGroupView, expander);
  BIND_CHILD (QuantityGroupView, title);
  BIND_CHILD (QuantityGroupView, caveat);
  BIND_CHILD (QuantityGroupView, tables);
  BIND_CALLBACK (on_expanded);
  BIND_CALLBACK (widget_reveal);
}

static void
quantity_group_view_init (QuantityGroupView *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
}
