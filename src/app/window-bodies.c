/* The actions for bodies and materials. */
#include "app/window-private.h"

#include "editor/materials.h"
#include "editor/tools/bodies.h"

static char *
action_name (const StandardSolid *solid)
{
  return g_strconcat ("add-", solid->name, NULL);
}

static void
on_solid (GSimpleAction *action, GVariant *parameter, SteinerWindow *self)
{
  bodies_add (self->editor, g_object_get_data (G_OBJECT (action), "solid"));
}

static void
on_body (GSimpleAction *action, GVariant *form, gpointer self)
{
  bodies_set_form (window_get_editor (self), g_variant_get_string (form, NULL));
}

static void
on_material (GSimpleAction *action, GVariant *name, gpointer self)
{
  materials_assign (window_get_editor (self), g_variant_get_string (name, NULL));
}

static void
refresh (SteinerWindow *self, Changes changes)
{
  if (!(changes & (CHANGED_HISTORY | CHANGED_SELECTION)))
    return;
  const char *material = materials_of_selection (self->editor);

  for (const StandardSolid *solid = standard_solids; solid->name; solid++) {
    g_autofree char *name = action_name (solid);

    g_simple_action_set_enabled (window_find_action (self, name), bodies_can_add (self->editor, solid));
  }
  g_simple_action_set_state (window_find_action (self, "body"),
                             g_variant_new_string (bodies_form_name (self->editor->base)));
  g_simple_action_set_state (window_find_action (self, "material"),
                             g_variant_new_string (material ? material : ""));
}

GMenuModel *
window_add_body_actions (SteinerWindow *self)
{
  static const GActionEntry actions[] = { { "body", on_body, "s", "'plane'" },
                                          { "material", on_material, "s", "''" } };
  GMenuModel *menu = load_menu ("body_menu");
  g_autoptr (GMenu) extruded = g_menu_new ();
  g_autoptr (GMenu) revolved = g_menu_new ();
  g_autoptr (GMenu) section = g_menu_new ();

  g_action_map_add_action_entries (G_ACTION_MAP (self), actions, G_N_ELEMENTS (actions), self);
  for (const StandardSolid *solid = standard_solids; solid->name; solid++) {
    g_autofree char *name = action_name (solid);
    g_autofree char *detailed = g_strconcat ("win.", name, NULL);
    g_autoptr (GSimpleAction) action = g_simple_action_new (name, NULL);

    g_object_set_data (G_OBJECT (action), "solid", (gpointer) solid);
    g_signal_connect (action, "activate", G_CALLBACK (on_solid), self);
    g_action_map_add_action (G_ACTION_MAP (self), G_ACTION (action));
    g_menu_append (solid->revolved ? revolved : extruded, _ (solid->label), detailed);
  }
  g_menu_append_submenu (section, _ ("_Add an Extruded Solid"), G_MENU_MODEL (extruded));
  g_menu_append_submenu (section, _ ("Add a _Revolved Solid"), G_MENU_MODEL (revolved));
  g_menu_insert_section (G_MENU (menu), 1, NULL, G_MENU_MODEL (section));
  widget_follow (self, self->editor, G_CALLBACK (refresh));
  return menu;
}
