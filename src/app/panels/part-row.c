#include "app/panels/part-row.h"

#include "app/widgets/shape-icon.h"
#include "base/error.h"

struct _PartRow {
  GtkBox parent_instance;

  GtkLabel *number, *name, *note;
  ShapeIcon *icon;

  Editor *editor;
  guint index;
};

G_DEFINE_FINAL_TYPE (PartRow, part_row, GTK_TYPE_BOX)

static void
refresh (PartRow *self, Changes changes)
{
  if (!(changes & CHANGED_SKETCH) || self->index >= self->editor->sketch->parts->len)
    return;
  Placed *part = sketch_part (self->editor->sketch, self->index);
  const Element *element = part->element;

  shape_icon_show (self->icon, part, element->cut);
  label_show (self->name, element_label (element));
  g_autofree char *group = element->group ? excerpt (element->group) : g_strdup ("");

  label_show (self->note, element->disabled ? C_ ("part", "off") : element->cut ? C_ ("part", "cut") : group);
  widget_set_class (self->name, "dim-label", element->disabled);
}

static void
on_secondary (PartRow *self, int clicks, double x, double y)
{
  g_autoptr (GMenuModel) menu = load_menu ("context_menu");
  GtkWidget *panel = gtk_widget_get_ancestor (GTK_WIDGET (self), GTK_TYPE_SCROLLED_WINDOW);

  if (!selection_has (self->editor->selection, self->index))
    editor_select_one (self->editor, self->index);
  /* The row itself may be gone by the time that the menu closes. */
  gtk_widget_translate_coordinates (GTK_WIDGET (self), gtk_widget_get_parent (panel), x, y, &x, &y);
  widget_show_menu (gtk_widget_get_parent (panel), menu, vec2 (x, y));
}

GtkWidget *
part_row_new (Editor *editor, guint index)
{
  PartRow *self = g_object_new (TYPE_PART_ROW, NULL);
  g_autofree char *number = g_strdup_printf ("%u", index + 1);

  self->editor = editor;
  self->index = index;
  label_show (self->number, number);
  widget_follow (self, editor, G_CALLBACK (refresh));
  return GTK_WIDGET (self);
}

static void
part_row_class_init (PartRowClass *klass)
{
  g_type_ensure (TYPE_SHAPE_ICON);
  USE_TEMPLATE ("part-row.ui");
  BIND_CHILD (PartRow, number);
  BIND_CHILD (PartRow, icon);
  BIND_CHILD (PartRow, name);
  BIND_CHILD (PartRow, note);
  BIND_CALLBACK (on_secondary);
}

static void
part_row_init (PartRow *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
}
