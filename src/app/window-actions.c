/* The actions that edit the document, and their keys. */
#include "app/window-private.h"

#include "app/dialogs/materials-window.h"
#include "app/dialogs/points-window.h"
#include "app/dialogs/solve-window.h"
#include "app/dialogs/sweep-window.h"
#include "app/widgets/prompts.h"
#include "base/error.h"
#include "editor/edits/clipboard.h"
#include "editor/marks.h"
#include "editor/tools/commands.h"
#include "editor/tools/joint-commands.h"
#include "editor/tools/tool.h"
#include "io/steiner-file.h"
#include "model/document/kind-table.h"

#include <string.h>

/* An entry that has the focus gets these keys first. ui/shortcuts.ui lists them for the user. */
static const struct {
  const char *keys;
  const char *action;
  const char *argument;
} shortcuts[] = {
  { "<Control>a", "win.select-all" },
  { "<Control>c", "win.copy" },
  { "<Control>x", "win.cut" },
  { "<Control>v", "win.paste" },
  { "<Control>d", "win.duplicate" },
  { "Delete", "win.delete" },
  { "Escape", "win.focus-canvas" },
  { "F2", "win.rename" },
  { "f", "win.zoom-fit" },
  { "plus", "win.zoom-in" },
  { "equal|KP_Add", "win.zoom-in" },
  { "minus", "win.zoom-out" },
  { "KP_Subtract|minus", "win.zoom-out" },
  { "a", "win.draw-adds" },
  { "s", "win.draw-cuts" },
  { "r", "win.draw", "rectangle" },
  { "t", "win.draw", "triangle" },
  { "c", "win.draw", "circle" },
  { "l", "win.outline" },
  { "w", "win.wire" },
  { "g", "win.draw", "graph" },
  { "k", "win.draw", "particle" },
  { "d", "win.dimension" },
  { "<Shift>d", "win.show-all-dimensions" },
  { "<Shift>r", "win.radius-dimension" },
  { "<Shift>a", "win.angle-dimension" },
  { "<Shift>t", "win.note" },
  { "u", "win.axes" },
  { "b", "win.plumb" },
  { "m", "win.move" },
  { "n", "win.select-next" },
  { "<Shift>n", "win.select-previous" },
  { "x", "win.toggle-cut" },
  { "e", "win.toggle-enabled" },
  { "h", "win.mirror-across" },
  { "v", "win.mirror-down" },
  { "<Shift>h", "win.copy-across" },
  { "<Shift>v", "win.copy-down" },
  { "q", "win.turn-left" },
  { "<Shift>q", "win.turn-right" },
  { "p", "win.linear-pattern" },
  { "<Shift>p", "win.circular-pattern" },
  { "o", "win.pick-origin" },
  { "<Shift>o", "win.origin-to-centroid" },
  { "Page_Up", "win.earlier" },
  { "Page_Down", "win.later" },
  { "j", "win.join" },
  { "<Shift>j", "win.release" },
  { "<Control>g", "win.group" },
  { "<Control><Shift>g", "win.ungroup" },
  { "bracketright", "win.larger-section" },
  { "bracketleft", "win.smaller-section" },
  { "<Shift>m", "win.measure" },
  { "Insert", "win.insert-point" },
};

static void
focus_canvas (SteinerWindow *self)
{
  gtk_widget_grab_focus (GTK_WIDGET (canvas_pane_get_canvas (self->pane)));
}

static void
on_command (GSimpleAction *action, GVariant *parameter, SteinerWindow *self)
{
  command_run (self->editor, g_action_get_name (G_ACTION (action)));
  if (self->editor->gesture)
    focus_canvas (self);
}

static void
on_draw (GSimpleAction *action, GVariant *tag, gpointer data)
{
  const Kind *kind = kind_find (g_variant_get_string (tag, NULL));

  focus_canvas (data);
  if (kind && kind->presets->label)
    gesture_draw (window_get_editor (data), (PaletteItem){ kind, kind->presets });
}

static void
on_replace (GSimpleAction *action, GVariant *label, gpointer self)
{
  for (guint i = 0; i < palette_count (); i++)
    if (palette_item (i).kind->form == FORM_OUTLINE &&
        g_str_equal (palette_item (i).preset->label, g_variant_get_string (label, NULL)))
      command_replace_shape (window_get_editor (self), palette_item (i));
}

static void
on_replace_section (GSimpleAction *action, GVariant *parameter, gpointer data)
{
  SteinerWindow *self = data;

  g_action_change_state (G_ACTION (window_find_action (self, "catalogue")), g_variant_new_boolean (TRUE));
  catalogue_panel_ask_replacement (self->catalogue);
}

/* Parts travel as the text of a .steiner file, so they paste into an editor or a message too. */
static void
on_copy (GSimpleAction *action, GVariant *parameter, gpointer data)
{
  Editor *editor = window_get_editor (data);

  editor_settle (editor);
  g_autoptr (Document) clip = clipboard_copy (editor->sketch, editor->selection);
  g_autoptr (GBytes) bytes = steiner_serialise (clip);
  g_autofree char *text = g_strndup (g_bytes_get_data (bytes, NULL), g_bytes_get_size (bytes));

  gdk_clipboard_set_text (gtk_widget_get_clipboard (data), text);
}

static void
on_cut (GSimpleAction *action, GVariant *parameter, gpointer data)
{
  on_copy (action, parameter, data);
  command_run (window_get_editor (data), "delete");
}

static void
on_clipboard_read (GObject *clipboard, GAsyncResult *result, gpointer data)
{
  g_autoptr (SteinerWindow) self = data;
  g_autofree char *text = gdk_clipboard_read_text_finish (GDK_CLIPBOARD (clipboard), result, NULL);
  g_autoptr (GBytes) bytes =
      text && strstr (text, "<steiner") ? g_bytes_new_static (text, strlen (text)) : NULL;
  g_autoptr (GError) error = NULL;
  g_autoptr (Document) clip = bytes ? steiner_parse (bytes, &error) : NULL;

  if (!gtk_window_get_application (GTK_WINDOW (self)))
    return;
  if (clip)
    command_paste (self->editor, clip);
  else if (error)
    window_toast (self, error->message);
  else
    window_import_text (self, text ? text : "");
}

static void
on_paste (GSimpleAction *action, GVariant *parameter, gpointer self)
{
  gdk_clipboard_read_text_async (gtk_widget_get_clipboard (self), NULL, on_clipboard_read,
                                 g_object_ref (self));
}

static void
change_unit (SteinerWindow *self, Unit unit, bool keep_sizes)
{
  command_change_unit (self->editor, unit, keep_sizes);
  g_settings_set_string (self->settings, "unit", unit_name (unit));
}

static void
on_unit_answer (GObject *dialog, const char *answer, SteinerWindow *self)
{
  if (!g_str_equal (answer, "cancel"))
    change_unit (self, GPOINTER_TO_INT (g_object_get_data (dialog, "unit")), g_str_equal (answer, "sizes"));
}

static char *
describe_unit_change (const Sketch *sketch, Unit unit)
{
  Unit old = sketch->scope.unit;
  GString *text = g_string_new (NULL);
  int shown = sketch_is_loaded (sketch, LOAD_MX, LOAD_MY) ? LOAD_MX : LOAD_N;

  g_string_printf (text,
                   _ ("Keeping the sizes turns 10 %s into %s %s. Keeping the numbers turns it into 10 %s."),
                   unit_name (old), display_number (unit_convert (10, old, unit, 1), 5).text,
                   unit_name (unit), unit_name (unit));
  if (!sketch_is_loaded (sketch, LOAD_N, LOAD_VY))
    return g_string_free (text, FALSE);
  Dimension dimension = kind_load.attributes[shown].dimension;
  WorkingUnit from = working_unit (dimension, old), to = working_unit (dimension, unit);

  g_string_append (text, "\n\n");
  if (g_str_equal (from.symbol, to.symbol))
    g_string_append_printf (text, _ ("Either way, a load of 10 %s stays 10 %s."), from.symbol, to.symbol);
  else
    g_string_append_printf (
        text, _ ("A load of 10 %s becomes %s %s with the sizes kept, and 10 %s with the numbers kept."),
        from.symbol,
        display_number (dimension_convert (10 * from.size, dimension, old, unit) / to.size, 5).text,
        to.symbol, to.symbol);
  return g_string_free (text, FALSE);
}

static void
on_unit (GSimpleAction *action, GVariant *name, gpointer data)
{
  const Answer answers[] = { { "cancel", _ ("_Cancel") },
                             { "numbers", _ ("Keep _Numbers") },
                             { "sizes", _ ("Keep _Sizes"), ADW_RESPONSE_SUGGESTED },
                             { NULL } };
  SteinerWindow *self = data;
  Unit old = self->editor->base->scope.unit;
  Unit unit;

  editor_settle (self->editor);
  if (!unit_parse (g_variant_get_string (name, NULL), &unit, NULL) || unit == old)
    return;
  if (self->editor->base->parts->len == 0) {
    change_unit (self, unit, true);
    return;
  }
  g_autofree char *body = describe_unit_change (self->editor->base, unit);
  GtkWidget *dialog = dialog_ask (self, _ ("Keep the Sizes or the Numbers?"), body, answers);

  g_object_set_data (G_OBJECT (dialog), "unit", GINT_TO_POINTER (unit));
  g_signal_connect (dialog, "response", G_CALLBACK (on_unit_answer), self);
}

static const struct {
  const char *action;
  GType (*get_type) (void);
  GtkWindow *(*make) (GtkWindow *parent, Editor *editor);
} side_windows[] = {
  { "points", points_window_get_type, points_window_new },
  { "materials", materials_window_get_type, materials_window_new },
  { "solve", solve_window_get_type, solve_window_new },
  { "sweep", sweep_window_get_type, sweep_window_new },
};

/* A document has at most one of each. */
static void
on_side_window (GSimpleAction *action, GVariant *parameter, gpointer self)
{
  g_autoptr (GList) windows = gtk_window_list_toplevels ();
  GList *open = windows;
  gsize i = 0;

  while (!g_str_equal (side_windows[i].action, g_action_get_name (G_ACTION (action))))
    i++;
  while (open && (G_OBJECT_TYPE (open->data) != side_windows[i].get_type () ||
                  gtk_window_get_transient_for (open->data) != self))
    open = open->next;
  gtk_window_present (open ? open->data : side_windows[i].make (self, window_get_editor (self)));
}

static void
on_pattern (GSimpleAction *action, GVariant *parameter, gpointer self)
{
  canvas_pane_ask_pattern (
      ((SteinerWindow *) self)->pane,
      g_str_has_prefix (g_action_get_name (G_ACTION (action)), "linear") ? PATTERN_LINEAR : PATTERN_CIRCULAR);
}

static void
on_focus_canvas (GSimpleAction *action, GVariant *parameter, gpointer self)
{
  focus_canvas (self);
}
static void
on_rename (GSimpleAction *action, GVariant *parameter, gpointer self)
{
  editor_changed (window_get_editor (self), CHANGED_WANTS_TEXT);
}
static void
on_edit_sizes (GSimpleAction *action, GVariant *parameter, gpointer self)
{
  editor_changed (window_get_editor (self), CHANGED_WANTS_SIZES);
}

static void
update_actions (SteinerWindow *self, Changes changes)
{
  static const char *const for_selection[] = { "copy", "cut", "linear-pattern", "circular-pattern" };
  Editor *editor = self->editor;
  const Placed *part = editor_sole_part (editor);

  for (const Command *command = editor_commands; command->name; command++)
    g_simple_action_set_enabled (window_find_action (self, command->name), command->is_available (editor));
  for (gsize i = 0; i < G_N_ELEMENTS (for_selection); i++)
    g_simple_action_set_enabled (window_find_action (self, for_selection[i]),
                                 editor->base_selection->len > 0);
  g_simple_action_set_enabled (window_find_action (self, "points"), part && part->element->nodes);
  g_simple_action_set_enabled (window_find_action (self, "replace"), can_replace (editor));
  g_simple_action_set_enabled (window_find_action (self, "replace-section"), can_replace (editor));
  g_simple_action_set_enabled (window_find_action (self, "replace-text"), marks_chosen_dimension (editor));
  g_simple_action_set_state (window_find_action (self, "unit"),
                             g_variant_new_string (unit_name (editor->base->scope.unit)));
}

/* An entry with nothing to select or copy lets those keys through, but they are still not meant for the
 * parts. */
static gboolean
run_unless_typing (GtkWidget *window, GVariant *unused, gpointer action)
{
  GtkWidget *focus = gtk_window_get_focus (GTK_WINDOW (window));

  return (focus && GTK_IS_TEXT (focus)) || gtk_widget_activate_action (window, action, NULL);
}

static GtkShortcutAction *
shortcut_action (const char *name)
{
  static const char *const of_text[] = { "win.select-all", "win.copy", "win.cut", "win.paste", NULL };

  return g_strv_contains (of_text, name) ? gtk_callback_action_new (run_unless_typing, (gpointer) name, NULL)
                                         : gtk_named_action_new (name);
}

static void
add_shortcuts (SteinerWindow *self)
{
  GtkEventController *controller = gtk_shortcut_controller_new ();

  for (gsize i = 0; i < G_N_ELEMENTS (shortcuts); i++) {
    GtkShortcut *shortcut = gtk_shortcut_new (gtk_shortcut_trigger_parse_string (shortcuts[i].keys),
                                              shortcut_action (shortcuts[i].action));

    if (shortcuts[i].argument)
      gtk_shortcut_set_arguments (shortcut, g_variant_new_string (shortcuts[i].argument));
    gtk_shortcut_controller_add_shortcut (GTK_SHORTCUT_CONTROLLER (controller), shortcut);
  }
  gtk_widget_add_controller (GTK_WIDGET (self), controller);
}

void
window_add_actions (SteinerWindow *self)
{
  static const GActionEntry actions[] = {
    { "draw", on_draw, "s" },
    { "replace", on_replace, "s" },
    { "replace-section", on_replace_section },
    { "replace-text", on_rename },
    { "copy", on_copy },
    { "cut", on_cut },
    { "paste", on_paste },
    { "unit", on_unit, "s", "'mm'" },
    { "points", on_side_window },
    { "materials", on_side_window },
    { "solve", on_side_window },
    { "sweep", on_side_window },
    { "linear-pattern", on_pattern },
    { "circular-pattern", on_pattern },
    { "focus-canvas", on_focus_canvas },
    { "rename", on_rename },
    { "edit-sizes", on_edit_sizes },
  };

  g_action_map_add_action_entries (G_ACTION_MAP (self), actions, G_N_ELEMENTS (actions), self);
  for (const Command *command = editor_commands; command->name; command++) {
    g_autoptr (GSimpleAction) action = g_simple_action_new (command->name, NULL);

    g_signal_connect (action, "activate", G_CALLBACK (on_command), self);
    g_action_map_add_action (G_ACTION_MAP (self), G_ACTION (action));
  }
  add_shortcuts (self);
  widget_follow (self, self->editor, G_CALLBACK (update_actions));
}
