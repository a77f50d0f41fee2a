#include "app/widgets/drop-down.h"

/* Longer names would widen a panel. */
#define MOST_LETTERS 24

static char *
shorten (const char *name)
{
  return g_utf8_strlen (name, -1) > MOST_LETTERS
             ? g_strdup_printf ("%.*s…", (int) (g_utf8_offset_to_pointer (name, MOST_LETTERS - 2) - name),
                                name)
             : g_strdup (name);
}

void
drop_down_fill (GtkDropDown *drop_down, const GPtrArray *names, guint selected)
{
  GListModel *old = gtk_drop_down_get_model (drop_down);
  g_autoptr (GPtrArray) shown = g_ptr_array_new_null_terminated (1, g_free, TRUE);
  bool same = old && g_list_model_get_n_items (old) == names->len;

  for (guint i = 0; i < names->len; i++) {
    g_ptr_array_add (shown, shorten (names->pdata[i]));
    same = same && g_str_equal (shown->pdata[i], gtk_string_list_get_string (GTK_STRING_LIST (old), i));
  }
  g_object_set_data (G_OBJECT (drop_down), "filling", drop_down);
  if (!same) {
    g_autoptr (GtkStringList) list =
        gtk_string_list_new (shown->len > 0 ? (const char *const *) shown->pdata : NULL);

    gtk_drop_down_set_model (drop_down, G_LIST_MODEL (list));
  }
  gtk_drop_down_set_selected (drop_down, selected < names->len ? selected : 0);
  g_object_set_data (G_OBJECT (drop_down), "filling", NULL);
}

bool
drop_down_is_filling (GtkDropDown *drop_down)
{
  return g_object_get_data (G_OBJECT (drop_down), "filling") != NULL;
}

void
drop_down_fill_parameters (GtkDropDown *drop_down, const Document *document, guint usual)
{
  GtkStringObject *item = gtk_drop_down_get_selected_item (drop_down);
  int kept =
      item ? document_find (document, ROLE_PARAMETER, gtk_string_object_get_string (item)) : (int) usual;
  g_autoptr (GPtrArray) names = g_ptr_array_new ();

  for (guint i = 0; i < document_count (document, ROLE_PARAMETER); i++)
    g_ptr_array_add (names, document_get (document, ROLE_PARAMETER, i)->name);
  drop_down_fill (drop_down, names, kept >= 0 ? (guint) kept : gtk_drop_down_get_selected (drop_down));
}
