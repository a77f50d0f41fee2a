#include "app/widgets/result-entry.h"

#include "model/quantities/quantity.h"
#include "model/text/notation.h"

#include <string.h>

#define MOST_SUBMENUS 30

struct _ResultEntry {
  GtkBox parent_instance;

  GtkEntry *entry;
  GtkMenuButton *button;

  Editor *editor;
  bool inserts;
};

G_DEFINE_FINAL_TYPE (ResultEntry, result_entry, GTK_TYPE_BOX)

/* Torsion is on offer before it has been solved. */
static void
add_submenu (GMenu *menu, const Results *results, QuantityGroupId id, guint index)
{
  const QuantityGroup *group = &quantity_groups[id];
  gconstpointer record = quantity_groups[id].cost == COST_JOB ? NULL : group->record (results, index);
  g_autoptr (GMenu) submenu = g_menu_new ();
  g_autofree char *prefix = quantity_group_prefix (id, results, index);
  g_autofree char *title = g_strconcat (
      _ (group->title),
      group->each == EACH_SECTION || (group->each == EACH_AXES && index == ABOUT_CENTROID) ? NULL : " · ",
      quantity_group_record_name (id, results, index), NULL);
  g_autofree char *label = menu_quote (title);

  for (const Quantity *quantity = group->list; quantity->key; quantity++) {
    g_autofree char *notation = quantity_name (quantity);
    g_autofree char *name = notation_to_plain (notation);
    g_autofree char *key = g_strconcat (prefix, quantity->key, NULL);

    if (!record || !isnan (quantity_value (quantity, record)))
      menu_append_text (submenu, name, "result.pick", key);
  }
  g_menu_append_submenu (menu, label, G_MENU_MODEL (submenu));
}

static void
make_menu (GtkMenuButton *button, gpointer data)
{
  const Results *results = editor_final_results (STEINER_RESULT_ENTRY (data)->editor, NULL);
  g_autoptr (GMenu) menu = g_menu_new ();

  for (QuantityGroupId id = 0; results && id < N_QUANTITY_GROUPS; id++)
    for (guint index = 0; index < (quantity_groups[id].cost == COST_JOB
                                       ? results_have_outline (results)
                                       : MIN (quantity_group_count_records (id, results), MOST_SUBMENUS));
         index++)
      add_submenu (menu, results, id, index);
  gtk_menu_button_set_menu_model (button, G_MENU_MODEL (menu));
}

static void
on_pick (GtkWidget *widget, const char *action, GVariant *key)
{
  ResultEntry *self = STEINER_RESULT_ENTRY (widget);
  GtkEditable *editable = GTK_EDITABLE (self->entry);
  bool first = !*gtk_editable_get_text (editable);
  g_autofree char *text = g_strconcat (g_variant_get_string (key, NULL), first ? " = " : "", NULL);

  if (!self->inserts) {
    gtk_editable_set_text (editable, g_variant_get_string (key, NULL));
    return;
  }
  gtk_editable_delete_selection (editable);
  int position = gtk_editable_get_position (editable);

  gtk_editable_insert_text (editable, text, -1, &position);
  gtk_entry_grab_focus_without_selecting (self->entry);
  gtk_editable_set_position (editable, position);
}

GtkEntry *
result_entry_get_entry (ResultEntry *self)
{
  return self->entry;
}

void
result_entry_attach (ResultEntry *self, Editor *editor, const char *label, bool inserts)
{
  self->editor = editor;
  self->inserts = inserts;
  widget_set_spoken (self->entry, label);
  gtk_menu_button_set_create_popup_func (self->button, make_menu, self, NULL);
}

static void
result_entry_class_init (ResultEntryClass *klass)
{
  gtk_widget_class_install_action (GTK_WIDGET_CLASS (klass), "result.pick", "s", on_pick);
  USE_TEMPLATE ("result-entry.ui");
  BIND_CHILD (ResultEntry, entry);
  BIND_CHILD (ResultEntry, button);
}

static void
result_entry_init (ResultEntry *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
}
