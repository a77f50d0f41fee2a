#include "app/dialogs/points-window.h"

#include "app/dialogs/point-row.h"
#include "app/widgets/index-list.h"

struct _PointsWindow {
  AdwWindow parent_instance;

  GtkListView *list;
  GtkWidget *empty;

  Editor *editor;
};

G_DEFINE_FINAL_TYPE (PointsWindow, points_window, ADW_TYPE_WINDOW)

static void
refresh (PointsWindow *self, Changes changes)
{
  const Placed *part = editor_sole_part (self->editor);
  guint count = part && part->element->nodes ? part->element->nodes->len : 0;

  index_list_resize (self->list, count);
  gtk_widget_set_visible (self->empty, count == 0);
  if (changes & CHANGED_SELECTION && self->editor->node >= 0)
    index_list_reveal (self->list, self->editor->node);
}

GtkWindow *
points_window_new (GtkWindow *parent, Editor *editor)
{
  PointsWindow *self = g_object_new (TYPE_POINTS_WINDOW, NULL);

  window_serve (GTK_WINDOW (self), parent);
  self->editor = editor;

  index_list_set_up (self->list, editor, point_row_new, false);
  widget_follow (self, editor, G_CALLBACK (refresh));
  return GTK_WINDOW (self);
}

static void
points_window_class_init (PointsWindowClass *klass)
{
  USE_TEMPLATE ("points-window.ui");
  BIND_CHILD (PointsWindow, list);
  BIND_CHILD (PointsWindow, empty);
}

static void
points_window_init (PointsWindow *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
}
