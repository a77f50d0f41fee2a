#include "app/about-drop-down.h"

#include "model/summary.h"

/* Longer names would widen the panel. */
#define MOST_LETTERS 20

struct _AboutDropDown {
  AdwBin parent_instance;

  GtkDropDown *drop_down;
  GtkStringList *places;
  bool busy;
};

G_DEFINE_FINAL_TYPE (AboutDropDown, about_drop_down, ADW_TYPE_BIN)

static guint chosen_signal;

guint
about_drop_down_get (AboutDropDown *self)
{
  return gtk_drop_down_get_selected (self->drop_down);
}

void
about_drop_down_show (AboutDropDown *self, const Results *results, guint about)
{
  guint old = g_list_model_get_n_items (G_LIST_MODEL (self->places));
  g_autoptr (GPtrArray) names = g_ptr_array_new_null_terminated (0, g_free, TRUE);
  bool same = old == about_count (results);

  for (guint i = 0; i < about_count (results); i++) {
    g_autofree char *name = about_describe (results, i);

    g_ptr_array_add (
        names, i >= ABOUT_FIRST_NAMED && g_utf8_strlen (name, -1) > MOST_LETTERS
                   ? g_strdup_printf ("%.*s…",
                                      (int) (g_utf8_offset_to_pointer (name, MOST_LETTERS - 2) - name), name)
                   : g_strdup (name));
    same = same && g_str_equal (names->pdata[i], gtk_string_list_get_string (self->places, i));
  }
  self->busy = true;
  if (!same)
    gtk_string_list_splice (self->places, 0, old, (const char *const *) names->pdata);
  gtk_drop_down_set_selected (self->drop_down, about < names->len ? about : ABOUT_CENTROID);
  self->busy = false;
}

static void
on_selected (AboutDropDown *self)
{
  if (!self->busy)
    g_signal_emit (self, chosen_signal, 0);
}

static void
about_drop_down_class_init (AboutDropDownClass *klass)
{
  chosen_signal =
      g_signal_new ("chosen", TYPE_ABOUT_DROP_DOWN, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL, G_TYPE_NONE, 0);
  USE_TEMPLATE ("about-drop-down.ui");
  BIND_CHILD (AboutDropDown, drop_down);
  BIND_CHILD (AboutDropDown, places);
  BIND_CALLBACK (on_selected);
}

static void
about_drop_down_init (AboutDropDown *self)
{
  self->busy = true;
  gtk_widget_init_template (GTK_WIDGET (self));
  self->busy = false;
}
