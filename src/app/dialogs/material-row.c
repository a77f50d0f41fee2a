#include "app/dialogs/material-row.h"

#include "app/widgets/binding-entry.h"
#include "editor/materials.h"
#include "render/fills.h"

struct _MaterialRow {
  GtkBox parent_instance;

  GtkDrawingArea *swatch;
  BindingEntry *name, *modulus, *density;
  GtkWidget *first;
  GtkLabel *reason;

  Editor *editor;
  guint index;
};

G_DEFINE_FINAL_TYPE (MaterialRow, material_row, GTK_TYPE_BOX)

static void
paint (GtkDrawingArea *area, cairo_t *cr, int width, int height, gpointer data)
{
  MaterialRow *self = data;
  Style style = widget_style (area);
  g_auto (Pen) pen = pen_new (cr, &style, (Viewport){ .scale = 1, .size = { width, height } });

  if (self->index < self->editor->sketch->materials->len)
    fills_paint_swatch (&pen, sketch_fill_of (self->editor->sketch, (int) self->index),
                        box_grow (viewport_screen (&pen.view), -0.5));
}

static void
refresh (MaterialRow *self, Changes changes)
{
  if (!(changes & CHANGED_HISTORY) || self->index >= self->editor->sketch->materials->len)
    return;
  const char *name = sketch_material (self->editor->sketch, self->index)->element->name;
  g_autofree char *modulus = g_strdup_printf (_ ("Modulus of %s"), name);
  g_autofree char *density = g_strdup_printf (_ ("Density of %s"), name);

  widget_set_spoken (self->modulus, modulus);
  widget_set_spoken (self->density, density);
  gtk_widget_queue_draw (GTK_WIDGET (self->swatch));
}

static void
on_fill (MaterialRow *self)
{
  materials_next_fill (self->editor, self->index);
}

static void
on_first (MaterialRow *self)
{
  materials_make_first (self->editor, self->index);
}

static void
on_remove (MaterialRow *self)
{
  materials_remove (self->editor, self->index);
}

GtkWidget *
material_row_new (Editor *editor, guint index)
{
  MaterialRow *self = g_object_new (TYPE_MATERIAL_ROW, NULL);

  self->editor = editor;
  self->index = index;
  binding_entry_attach (self->name, editor, (Binding){ BINDING_NAME, ROLE_MATERIAL, index }, self->reason);
  binding_entry_attach (self->modulus, editor,
                        (Binding){ BINDING_VALUE, ROLE_MATERIAL, index, MATERIAL_MODULUS }, self->reason);
  binding_entry_attach (self->density, editor,
                        (Binding){ BINDING_VALUE, ROLE_MATERIAL, index, MATERIAL_DENSITY }, self->reason);
  gtk_widget_set_sensitive (self->first, index > 0);
  gtk_drawing_area_set_draw_func (self->swatch, paint, self, NULL);
  widget_follow (self, editor, G_CALLBACK (refresh));
  widget_follow_style (self->swatch, G_CALLBACK (gtk_widget_queue_draw));
  return GTK_WIDGET (self);
}

static void
material_row_class_init (MaterialRowClass *klass)
{
  g_type_ensure (TYPE_BINDING_ENTRY);
  USE_TEMPLATE ("material-row.ui");
  BIND_CHILD (MaterialRow, swatch);
  BIND_CHILD (MaterialRow, name);
  BIND_CHILD (MaterialRow, modulus);
  BIND_CHILD (MaterialRow, density);
  BIND_CHILD (MaterialRow, first);
  BIND_CHILD (MaterialRow, reason);
  BIND_CALLBACK (on_fill);
  BIND_CALLBACK (on_first);
  BIND_CALLBACK (on_remove);
}

static void
material_row_init (MaterialRow *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
}
