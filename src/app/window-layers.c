/* The actions that switch the canvas's overlays, pin the baseline, answer in letters and hide the answers. */
#include "app/window-private.h"

#include "app/dialogs/solve-window.h"
#include "app/dialogs/sweep-window.h"
#include "app/widgets/settings.h"
#include "editor/display-options.h"
#include "editor/guess.h"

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
on_letters (GSimpleAction *action, GVariant *state, gpointer self)
{
  display_options_set_letters (window_get_editor (self), g_variant_get_boolean (state));
}

static void
on_hide_answers (GSimpleAction *action, GVariant *state, gpointer self)
{
  g_autoptr (GList) windows = gtk_window_list_toplevels ();

  for (GList *each = windows; each && g_variant_get_boolean (state); each = each->next)
    if (gtk_window_get_transient_for (each->data) == self &&
        (STEINER_IS_SOLVE_WINDOW (each->data) || STEINER_IS_SWEEP_WINDOW (each->data)))
      gtk_window_close (each->data);
  guess_hide_answers (window_get_editor (self), g_variant_get_boolean (state));
}

static void
follow_hiding (SteinerWindow *self)
{
  static const char *const telling[] = { "solve", "sweep", "export-dxf", "print" };
  bool hidden = self->editor->answers_hidden;

  g_simple_action_set_state (window_find_action (self, "hide-answers"), g_variant_new_boolean (hidden));
  for (gsize i = 0; i < G_N_ELEMENTS (telling); i++)
    g_simple_action_set_enabled (window_find_action (self, telling[i]), !hidden);
}

static void
refresh (SteinerWindow *self, Changes changes)
{
  const Results *results = editor_latest_results (self->editor);

  if (changes & CHANGED_LAYERS && self->editor->layers != settings_get_canvas_layers (self->settings))
    settings_set_canvas_layers (self->settings, self->editor->layers);
  for (int i = 0; i < N_LAYERS && changes & (CHANGED_LAYERS | CHANGED_RESULTS); i++)
    if (1U << i & CANVAS_LAYERS) {
      g_autofree char *name = action_name (i);

      g_simple_action_set_state (window_find_action (self, name),
                                 g_variant_new_boolean ((self->editor->layers & 1U << i) != 0));
      g_simple_action_set_enabled (window_find_action (self, name),
                                   !self->editor->answers_hidden || 1U << i & QUESTION_LAYERS);
    }
  g_simple_action_set_state (window_find_action (self, "pin"),
                             g_variant_new_boolean (self->editor->baseline != NULL));
  g_simple_action_set_enabled (window_find_action (self, "pin"),
                               !self->editor->answers_hidden &&
                                   (self->editor->baseline || results_have_anything (results)));
  g_simple_action_set_state (window_find_action (self, "letters"),
                             g_variant_new_boolean (self->editor->letters));
  follow_hiding (self);
}

GMenuModel *
window_add_layer_actions (SteinerWindow *self)
{
  static const GActionEntry actions[] = {
    { "pin", .state = "false", .change_state = on_pin },
    { "letters", .state = "false", .change_state = on_letters },
    { "hide-answers", .state = "false", .change_state = on_hide_answers },
  };
  GMenu *menu = g_menu_new ();
  g_autoptr (GMenu) design = g_menu_new ();
  g_autoptr (GMenu) classroom = g_menu_new ();

  g_action_map_add_action_entries (G_ACTION_MAP (self), actions, G_N_ELEMENTS (actions), self);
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
  g_menu_append (classroom, _ ("Answers in _Letters"), "win.letters");
  g_menu_append (classroom, _ ("Hide Ans_wers"), "win.hide-answers");
  g_menu_append_section (menu, NULL, G_MENU_MODEL (classroom));
  /* A map hides the parts and the normal stress, so it is not carried into another window. */
  Layers kept = settings_get_canvas_layers (self->settings);

  display_options_set_layers (self->editor, kept & ~TORSION_MAP_LAYERS);
  widget_follow (self, self->editor, G_CALLBACK (refresh));
  return G_MENU_MODEL (menu);
}
