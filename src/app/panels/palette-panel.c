#include "app/panels/palette-panel.h"

#include "app/canvas/drag-to-canvas.h"
#include "app/widgets/shape-icon.h"
#include "editor/tools/tool.h"

#define COLUMNS 6
#define ICON_SIZE 22

struct _PalettePanel {
  GtkBox parent_instance;

  GtkToggleButton *add, *cut;
  GtkGrid *grid;
  GtkWidget *steel;

  Editor *editor;
  Canvas *canvas;

  bool cutting; /* as the icons show it */
  const Preset *tool;
};

G_DEFINE_FINAL_TYPE (PalettePanel, palette_panel, GTK_TYPE_BOX)

static PaletteItem
item_of (PalettePanel *self, GtkWidget *button)
{
  int column, row;

  gtk_grid_query_child (self->grid, button, &column, &row, NULL, NULL);
  return palette_item (row * COLUMNS + column);
}

static void
show_buttons (PalettePanel *self)
{
  for (int i = 0; i < (int) palette_count (); i++) {
    GtkWidget *button = gtk_grid_get_child_at (self->grid, i % COLUMNS, i / COLUMNS);
    PaletteItem item = palette_item (i);
    g_autoptr (Placed) sample = palette_sample (item, palette_usual_size (item.preset, 90, 1));

    shape_icon_show (STEINER_SHAPE_ICON (gtk_button_get_child (GTK_BUTTON (button))), sample, self->cutting);
    widget_set_class (button, "in-use", item.preset == self->tool);
  }
}

static void
refresh (PalettePanel *self, Changes changes)
{
  Editor *editor = self->editor;
  const Preset *tool = editor->gesture ? editor->gesture->tool : NULL;

  gtk_toggle_button_set_active (editor->cutting ? self->cut : self->add, TRUE);
  if (changes == CHANGED_ALL || tool != self->tool || editor->cutting != self->cutting) {
    self->tool = tool;
    self->cutting = editor->cutting;
    show_buttons (self);
  }
}

static void
on_operation (PalettePanel *self)
{
  if (gtk_toggle_button_get_active (self->cut) != self->editor->cutting)
    editor_set_cutting (self->editor, !self->editor->cutting);
}

static void
on_clicked (PalettePanel *self, GtkWidget *button)
{
  gtk_widget_grab_focus (GTK_WIDGET (self->canvas));
  gesture_draw (self->editor, item_of (self, button));
}

static void
start_carrying (gpointer self, GtkWidget *button)
{
  gesture_carry (STEINER_PALETTE_PANEL (self)->editor, item_of (self, button));
}

static GtkWidget *
make_button (PalettePanel *self, const char *name)
{
  GtkWidget *icon = g_object_new (TYPE_SHAPE_ICON, "content-width", ICON_SIZE, "content-height", ICON_SIZE,
                                  "halign", GTK_ALIGN_CENTER, "valign", GTK_ALIGN_CENTER, NULL);
  GtkWidget *button = g_object_new (GTK_TYPE_BUTTON, "child", icon, "has-frame", FALSE, "focus-on-click",
                                    FALSE, "tooltip-text", name, NULL);

  widget_set_spoken (button, name);
  drag_to_canvas_add (button, self->editor, self->canvas, start_carrying, self);
  g_signal_connect_swapped (button, "clicked", G_CALLBACK (on_clicked), self);
  return button;
}

void
palette_panel_attach (PalettePanel *self, Editor *editor, Canvas *canvas)
{
  self->editor = editor;
  self->canvas = canvas;
  for (int i = 0; i < (int) palette_count (); i++)
    gtk_grid_attach (self->grid, make_button (self, _ (palette_item (i).preset->label)), i % COLUMNS,
                     i / COLUMNS, 1, 1);
  gtk_grid_attach (self->grid, self->steel, (int) palette_count () % COLUMNS,
                   (int) palette_count () / COLUMNS, 2, 1);
  widget_follow (self, editor, G_CALLBACK (refresh));
}

static void
palette_panel_class_init (PalettePanelClass *klass)
{
  USE_TEMPLATE ("palette-panel.ui");
  BIND_CHILD (PalettePanel, add);
  BIND_CHILD (PalettePanel, cut);
  BIND_CHILD (PalettePanel, grid);
  BIND_CHILD (PalettePanel, steel);
  BIND_CALLBACK (on_operation);
}

static void
palette_panel_init (PalettePanel *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
}
