/* The actions that switch the canvas's overlays and pin the baseline. */
#include "app/window-private.h"

#include "app/widgets/settings.h"
#include "editor/display-options.h"

static char *
action_name (int layer)
{
  return g_strconcat ("show-", layer_key (layer), NULL);
}

static void
on_layer (GSimpleAction *action, GVariant *state, SteinerWindow *self)
{
  Layers layer = GPOINTER_TO_UINT (g_object_get_data (G_OBJECT (action), "layer"));

  display_options_set_layers (self->editor,
                              layers_switch (self->editor->layers, layer, g_variant_get_boolean (state)));
}

static void
on_pin (GSimpleAction *action, GVariant *state, gpointer self)
{
  display_options_pin (window_get_editor (self), g_variant_get_boolean (state));
}

static void
refresh (SteinerWindow *self, Changes changes)
{
  const Results *results = editor_latest_results (self->editor);

  if (changes & CHANGED_LAYERS &&
      self->editor->layers != settings_get_layers (self->settings, "canvas-layers"))
    settings_set_layers (self->settings, "canvas-layers", self->editor->layers);
  for (int i = 0; i < N_LAYERS && changes & CHANGED_LAYERS; i++)
    if (1U << i & CANVAS_LAYERS) {
      g_autofree char *name = action_name (i);

      g_simple_action_set_state (window_find_action (self, name),
                                 g_variant_new_boolean ((self->editor->layers & 1U << i) != 0));
    }
  g_simple_action_set_state (window_find_action (self, "pin"),
                             g_variant_new_boolean (self->editor->baseline != NULL));
  g_simple_action_set_enabled (window_find_action (self, "pin"),
                               self->editor->baseline || results_have_anything (results));
}

GMenuModel *
window_add_layer_actions (SteinerWindow *self)
{
  static const GActionEntry pin = { "pin", .state = "false", .change_state = on_pin };
  GMenu *menu = g_menu_new ();
  g_autoptr (GMenu) design = g_menu_new ();

  g_action_map_add_action_entries (G_ACTION_MAP (self), &pin, 1, self);
  for (int i = 0; i < N_LAYERS; i++)
    if (1U << i & CANVAS_LAYERS) {
      g_autofree char *name = action_name (i);
      g_autofree char *detailed = g_strconcat ("win.", name, NULL);
      g_autoptr (GSimpleAction) action =
          g_simple_action_new_stateful (name, NULL, g_variant_new_boolean (FALSE));

      g_object_set_data (G_OBJECT (action), "layer", GUINT_TO_POINTER (1U << i));
      g_signal_connect (action, "change-state", G_CALLBACK (on_layer), self);
      g_action_map_add_action (G_ACTION_MAP (self), G_ACTION (action));
      g_menu_append (1U << i & DESIGN_LAYERS ? design : menu, layer_label (i), detailed);
    }
  g_menu_append_section (menu, NULL, G_MENU_MODEL (design));
  /* A map hides the parts and the normal stress, so it is not carried into another window. */
  Layers kept = settings_get_layers (self->settings, "canvas-layers");

  display_options_set_layers (self->editor, kept & ~TORSION_MAP_LAYERS);
  widget_follow (self, self->editor, G_CALLBACK (refresh));
  return G_MENU_MODEL (menu);
}
