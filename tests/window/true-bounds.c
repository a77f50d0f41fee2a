/* Preloaded by the window tests, which aim the pointer by what the accessibility bus says.
 *
 * From 4.10, GTK reports a widget's place by adding up each one's offset in its parent, and leaves out the
 * parents' padding. This puts the padding back. */
#include <gtk/gtk.h>

#if GTK_CHECK_VERSION(4, 10, 0)

static gboolean (*own_get_bounds) (GtkAccessible *self, int *x, int *y, int *width, int *height);

static gboolean
get_bounds (GtkAccessible *self, int *x, int *y, int *width, int *height)
{
  GtkWidget *parent = gtk_widget_get_parent (GTK_WIDGET (self));
  GtkWidget *outer = parent ? parent : GTK_WIDGET (self);
  graphene_rect_t box;

  if (!own_get_bounds (self, x, y, width, height) || !gtk_widget_compute_bounds (outer, outer, &box))
    return FALSE;
  *x -= (int) box.origin.x;
  *y -= (int) box.origin.y;
  return TRUE;
}

__attribute__ ((constructor)) static void
install (void)
{
  GtkAccessibleInterface *accessible =
      g_type_interface_peek (g_type_class_ref (GTK_TYPE_WIDGET), GTK_TYPE_ACCESSIBLE);

  own_get_bounds = accessible->get_bounds;
  accessible->get_bounds = get_bounds;
}

#endif
