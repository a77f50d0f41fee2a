#include "app/dialogs/materials-window.h"

#include "app/dialogs/material-row.h"
#include "app/widgets/index-list.h"
#include "editor/materials.h"

struct _MaterialsWindow {
  AdwWindow parent_instance;

  GtkListView *list;
  GtkBox *presets;
  GtkLabel *notice;

  Editor *editor;
};

G_DEFINE_FINAL_TYPE (MaterialsWindow, materials_window, ADW_TYPE_WINDOW)

static void
refresh (MaterialsWindow *self, Changes changes)
{
  index_list_resize (self->list, self->editor->sketch->materials->len);
  if (changes & CHANGED_HISTORY)
    gtk_widget_set_visible (GTK_WIDGET (self->notice), FALSE);
}

/* The main window's toast may be hidden behind this one. */
static void
on_notice (MaterialsWindow *self, const char *text)
{
  label_show (self->notice, text);
  gtk_widget_set_visible (GTK_WIDGET (self->notice), gtk_window_is_active (GTK_WINDOW (self)));
}

static void
on_add (MaterialsWindow *self, GtkButton *button)
{
  materials_add (self->editor, gtk_button_get_label (button));
}

static void
add_button (MaterialsWindow *self, const char *label)
{
  GtkWidget *button = gtk_button_new_with_label (label);

  gtk_widget_set_tooltip_text (button, _ ("Add This Material"));
  g_signal_connect_swapped (button, "clicked", G_CALLBACK (on_add), self);
  gtk_box_append (self->presets, button);
}

GtkWindow *
materials_window_new (GtkWindow *parent, Editor *editor)
{
  MaterialsWindow *self = g_object_new (TYPE_MATERIALS_WINDOW, NULL);

  window_serve (GTK_WINDOW (self), parent);
  self->editor = editor;
  for (const MaterialPreset *preset = material_presets; preset->label; preset++)
    add_button (self, _ (preset->label));
  add_button (self, C_ ("material", "Other"));
  index_list_set_up (self->list, editor, material_row_new, false);
  g_signal_connect_object (editor, "notice", G_CALLBACK (on_notice), self, G_CONNECT_SWAPPED);
  widget_follow (self, editor, G_CALLBACK (refresh));
  return GTK_WINDOW (self);
}

static void
materials_window_class_init (MaterialsWindowClass *klass)
{
  USE_TEMPLATE ("materials-window.ui");
  BIND_CHILD (MaterialsWindow, list);
  BIND_CHILD (MaterialsWindow, presets);
  BIND_CHILD (MaterialsWindow, notice);
}

static void
materials_window_init (MaterialsWindow *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
}
