#include "app/widgets/widget.h"

#include "base/error.h"

static void
follow (gpointer widget, Editor *editor, const char *signal, GCallback refresh)
{
  g_signal_connect_object (editor, signal, refresh, widget, G_CONNECT_SWAPPED);
  ((void (*) (gpointer, Changes)) refresh) (widget, CHANGED_ALL);
}

void
widget_follow (gpointer widget, Editor *editor, GCallback refresh)
{
  follow (widget, editor, "digest", refresh);
}

void
widget_follow_promptly (gpointer widget, Editor *editor, GCallback refresh)
{
  follow (widget, editor, "changed", refresh);
}

void
widget_set_spoken (gpointer widget, const char *name)
{
  gtk_accessible_update_property (widget, GTK_ACCESSIBLE_PROPERTY_LABEL, name, -1);
}

void
widget_set_class (gpointer widget, const char *css_class, bool wanted)
{
  if (wanted)
    gtk_widget_add_css_class (widget, css_class);
  else
    gtk_widget_remove_css_class (widget, css_class);
}

void
label_show (GtkLabel *label, const char *text)
{
  if (g_str_equal (gtk_label_get_label (label), text))
    return;
  gtk_label_set_label (label, text);
  widget_set_spoken (label, text);
}

void
label_show_error (GtkLabel *label, const GError *error)
{
  g_autofree char *reason = sentence_from (error ? error->message : "");

  label_show (label, reason);
  gtk_widget_set_visible (GTK_WIDGET (label), error != NULL);
}

Style
widget_style (gpointer widget)
{
  AdwStyleManager *manager = adw_style_manager_get_default ();
  Style style =
      style_for_screen (adw_style_manager_get_dark (manager), adw_style_manager_get_high_contrast (manager));
  const PangoFontDescription *font =
      pango_context_get_font_description (gtk_widget_get_pango_context (widget));

  style.font_family = g_intern_string (pango_font_description_get_family (font));
  if (pango_font_description_get_size_is_absolute (font))
    style.font_size = fmax (0.9 * pango_font_description_get_size (font) / PANGO_SCALE, 12);
  return style;
}

void
widget_follow_style (gpointer widget, GCallback changed)
{
  g_signal_connect_object (adw_style_manager_get_default (), "notify::dark", changed, widget,
                           G_CONNECT_SWAPPED);
  g_signal_connect_object (adw_style_manager_get_default (), "notify::high-contrast", changed, widget,
                           G_CONNECT_SWAPPED);
}

/* In milliseconds: how often a menu looks to see whether it can open. */
#define MENU_PATIENCE 10

static bool
button_is_down (GtkWidget *widget)
{
  GdkDevice *pointer = gdk_seat_get_pointer (gdk_display_get_default_seat (gtk_widget_get_display (widget)));
  GdkModifierType state = 0;

  if (pointer)
    gdk_surface_get_device_position (gtk_native_get_surface (gtk_widget_get_native (widget)), pointer, NULL,
                                     NULL, &state);
  return state & (GDK_BUTTON1_MASK | GDK_BUTTON2_MASK | GDK_BUTTON3_MASK);
}

/* GTK adds a menu's separators from an idle, and one shown before that is too short for its last item. It
 * also loses count of the presses if a menu opens while a button is down. */
static gboolean
pop_up (gpointer popover)
{
  GtkWidget *parent = gtk_widget_get_parent (popover);
  GdkRectangle at;
  Vec2 corner = { 0, 0 };

  if (!parent || !gtk_widget_get_mapped (parent))
    return G_SOURCE_REMOVE;
  if (button_is_down (parent))
    return G_SOURCE_CONTINUE;
  GtkWidget *root = GTK_WIDGET (gtk_widget_get_root (parent));

  /* A point that has been scrolled out of the window may be on no monitor. */
  gtk_popover_get_pointing_to (GTK_POPOVER (popover), &at);
  gtk_widget_translate_coordinates (root, parent, 0, 0, &corner.x, &corner.y);
  at.x = (int) CLAMP (at.x, corner.x + 1, corner.x + gtk_widget_get_width (root) - 2);
  at.y = (int) CLAMP (at.y, corner.y + 1, corner.y + gtk_widget_get_height (root) - 2);
  gtk_popover_set_pointing_to (GTK_POPOVER (popover), &at);
  gtk_popover_popup (GTK_POPOVER (popover));
  return G_SOURCE_REMOVE;
}

/* After a submenu, GTK leaves the focus on an item that is out of sight, and so no key works. */
static gboolean
return_focus (gpointer popover)
{
  GtkRoot *root = gtk_widget_get_root (popover);
  GtkWidget *focus = root ? gtk_root_get_focus (root) : NULL;

  if (!root || gtk_widget_get_visible (popover) || (focus && !gtk_widget_is_ancestor (focus, popover)))
    return G_SOURCE_REMOVE;
  gtk_root_set_focus (root, NULL);
  gtk_widget_activate_action (GTK_WIDGET (root), "win.focus-canvas", NULL);
  return G_SOURCE_REMOVE;
}

static void
on_menu_closed (GtkPopover *popover)
{
  g_idle_add_full (G_PRIORITY_DEFAULT_IDLE, return_focus, g_object_ref (popover), g_object_unref);
}

static void
on_focus_moved (GtkWindow *window)
{
  GtkWidget *focus = gtk_window_get_focus (window);
  GtkWidget *popover = focus ? gtk_widget_get_ancestor (focus, GTK_TYPE_POPOVER_MENU) : NULL;

  if (popover) {
    g_signal_handlers_disconnect_by_func (popover, on_menu_closed, NULL);
    g_signal_connect (popover, "closed", G_CALLBACK (on_menu_closed), NULL);
  }
}

void
window_guard_focus (GtkWindow *window)
{
  g_signal_connect (window, "notify::focus-widget", G_CALLBACK (on_focus_moved), NULL);
}

/* It stays as long as its parent. GTK can deliver a late motion to a menu that has closed, and then crashes
 * if the menu is taken away before the pointer moves again. */
static GtkPopover *
menu_of (GtkWidget *parent)
{
  GtkWidget *popover = g_object_get_data (G_OBJECT (parent), "menu");

  if (popover)
    return GTK_POPOVER (popover);
  popover = gtk_popover_menu_new_from_model (NULL);
  gtk_widget_set_parent (popover, parent);
  g_object_set_data (G_OBJECT (parent), "menu", popover);
  g_signal_connect_object (parent, "destroy", G_CALLBACK (gtk_widget_unparent), popover, G_CONNECT_SWAPPED);

  /* Beside the point a tall menu can slide up to fit. Above or below, it would be cut short. */
  gtk_popover_set_position (GTK_POPOVER (popover), GTK_POS_RIGHT);
  gtk_widget_set_valign (popover, GTK_ALIGN_START);
  gtk_popover_set_has_arrow (GTK_POPOVER (popover), FALSE);
  return GTK_POPOVER (popover);
}

void
widget_show_menu (gpointer parent, GMenuModel *menu, Vec2 point)
{
  GtkPopover *popover = menu_of (parent);

  gtk_popover_menu_set_menu_model (GTK_POPOVER_MENU (popover), menu);
  gtk_popover_set_pointing_to (popover, &(GdkRectangle){ (int) point.x, (int) point.y, 1, 1 });
  g_timeout_add_full (G_PRIORITY_LOW, MENU_PATIENCE, pop_up, g_object_ref (popover), g_object_unref);
}

static void
leave_parent (GtkWindow *window)
{
  gtk_window_set_transient_for (window, NULL);
  gtk_window_destroy (window);
}

/* "destroy-with-parent" waits for the parent's last reference, and leaves a window that is itself still
 * referenced pointing at freed memory. */
void
window_stand_over (GtkWindow *window, GtkWindow *parent)
{
  gtk_window_set_transient_for (window, parent);
  gtk_window_set_destroy_with_parent (window, FALSE);
  g_signal_connect_object (parent, "unrealize", G_CALLBACK (leave_parent), window, G_CONNECT_SWAPPED);
}

GMenuModel *
load_menu (const char *name)
{
  g_autoptr (GtkBuilder) builder = gtk_builder_new_from_resource (RESOURCES "/menus.ui");

  return g_object_ref (G_MENU_MODEL (gtk_builder_get_object (builder, name)));
}

static void
add_keys (GtkWindow *window, GtkPropagationPhase phase, const char *keys, const char *action)
{
  GtkEventController *controller = gtk_shortcut_controller_new ();

  gtk_event_controller_set_propagation_phase (controller, phase);
  gtk_shortcut_controller_add_shortcut (
      GTK_SHORTCUT_CONTROLLER (controller),
      gtk_shortcut_new (gtk_shortcut_trigger_parse_string (keys), gtk_named_action_new (action)));
  gtk_widget_add_controller (GTK_WIDGET (window), controller);
}

void
window_serve (GtkWindow *window, GtkWindow *parent)
{
  window_stand_over (window, parent);
  gtk_widget_insert_action_group (GTK_WIDGET (window), "win", G_ACTION_GROUP (parent));
  add_keys (window, GTK_PHASE_BUBBLE, "Escape|<Control>w", "window.close");
  add_keys (window, GTK_PHASE_CAPTURE, "<Control>z", "win.undo");
  add_keys (window, GTK_PHASE_CAPTURE, "<Control><Shift>z|<Control>y", "win.redo");
  add_keys (window, GTK_PHASE_CAPTURE, "<Control>s", "win.save");
}

char *
menu_quote (const char *text)
{
  GString *label = g_string_new (text);

  g_string_replace (label, "_", "__", 0);
  return g_string_free (label, FALSE);
}

void
menu_append_text (GMenu *menu, const char *text, const char *action, const char *target)
{
  g_autofree char *label = menu_quote (text);
  g_autoptr (GMenuItem) item = g_menu_item_new (label, NULL);

  g_menu_item_set_action_and_target_value (item, action, g_variant_new_string (target));
  g_menu_append_item (menu, item);
}

static gboolean
reveal (GtkWidget *widget, GdkFrameClock *clock, gpointer deadline)
{
  GtkWidget *scroller = gtk_widget_get_ancestor (widget, GTK_TYPE_SCROLLED_WINDOW);
  GtkAdjustment *adjustment = gtk_scrolled_window_get_vadjustment (GTK_SCROLLED_WINDOW (scroller));
  graphene_rect_t bounds;

  if (gtk_widget_compute_bounds (widget, scroller, &bounds)) {
    double hidden = bounds.origin.y + bounds.size.height - gtk_adjustment_get_page_size (adjustment);

    gtk_adjustment_set_value (adjustment, gtk_adjustment_get_value (adjustment) +
                                              fmax (fmin (hidden, bounds.origin.y), 0));
  }
  return g_get_monotonic_time () < *(gint64 *) deadline;
}

void
widget_reveal (gpointer widget)
{
  gint64 deadline = g_get_monotonic_time () + 700 * G_TIME_SPAN_MILLISECOND;

  gtk_widget_add_tick_callback (widget, reveal, g_memdup2 (&deadline, sizeof deadline), g_free);
}
