#include "app/widgets/axes-drop-down.h"

#include "app/widgets/drop-down.h"
#include "model/analysis/reference-axes.h"

struct _AxesDropDown {
  AdwBin parent_instance;

  GtkDropDown *drop_down;
};

G_DEFINE_FINAL_TYPE (AxesDropDown, axes_drop_down, ADW_TYPE_BIN)

static guint chosen_signal;

guint
axes_drop_down_get (AxesDropDown *self)
{
  return gtk_drop_down_get_selected (self->drop_down);
}

void
axes_drop_down_show (AxesDropDown *self, const Results *results, guint about, bool of_mass)
{
  g_autoptr (GPtrArray) names = g_ptr_array_new_with_free_func (g_free);

  for (guint i = 0; i < reference_axes_count (results); i++)
    g_ptr_array_add (names, i == ABOUT_CENTROID && of_mass ? g_strdup (_ ("About the centre"))
                                                           : reference_axes_describe (results, i));
  drop_down_fill (self->drop_down, names, about);
}

static void
on_selected (AxesDropDown *self)
{
  if (self->drop_down && !drop_down_is_filling (self->drop_down))
    g_signal_emit (self, chosen_signal, 0);
}

static void
axes_drop_down_class_init (AxesDropDownClass *klass)
{
  chosen_signal =
      g_signal_new ("chosen", TYPE_AXES_DROP_DOWN, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL, G_TYPE_NONE, 0);
  USE_TEMPLATE ("axes-drop-down.ui");
  BIND_CHILD (AxesDropDown, drop_down);

  BIND_CALLBACK (on_selected);
}

static void
axes_drop_down_init (AxesDropDown *self)
{

  gtk_widget_init_template (GTK_WIDGET (self));
}
