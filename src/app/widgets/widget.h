/* What the widgets share.
 *
 * A widget that shows a document is given its Editor once, by an attach function. The window keeps that
 * alive for as long as the widgets. */
#pragma once

#include "editor/editor.h"
#include "render/pen.h"

#include <adwaita.h>
#include <glib/gi18n.h>

#define RESOURCES "/steiner"

/* For a class_init whose argument is "klass". */
#define USE_TEMPLATE(file)                                                                                   \
  gtk_widget_class_set_template_from_resource (GTK_WIDGET_CLASS (klass), RESOURCES "/" file)
#define BIND_CHILD(Type, name) gtk_widget_class_bind_template_child (GTK_WIDGET_CLASS (klass), Type, name)
#define BIND_CALLBACK(name) gtk_widget_class_bind_template_callback (GTK_WIDGET_CLASS (klass), name)

/* Calls @refresh (widget, changes) now, and whenever the editor changes. In the middle of a drag only the
 * second does so for every move of the pointer. */
void widget_follow (gpointer widget, Editor *editor, GCallback refresh);
void widget_follow_promptly (gpointer widget, Editor *editor, GCallback refresh);

/* Sets what a screen reader calls it. */
void widget_set_spoken (gpointer widget, const char *name);
void widget_set_class (gpointer widget, const char *css_class, bool wanted);

/* Does nothing if the text is the same, and keeps the spoken name in step. */
void label_show (GtkLabel *label, const char *text);

/* Shows the reason for @error, or hides the label if that is NULL. */
void label_show_error (GtkLabel *label, const GError *error);

/* The colours of the desktop's style, with the widget's font. */
Style widget_style (gpointer widget);

/* Calls @changed (widget) when those colours change. */
void widget_follow_style (gpointer widget, GCallback changed);

/* Scrolls as much of it into sight as fits, and keeps doing so for a moment while it grows. */
void widget_reveal (gpointer widget);

static inline bool
key_opens_menu (guint keyval, GdkModifierType state)
{
  return keyval == GDK_KEY_Menu || (keyval == GDK_KEY_F10 && state & GDK_SHIFT_MASK);
}

/* Shows @menu at @point of @parent. */
void widget_show_menu (gpointer parent, GMenuModel *menu, Vec2 point);

/* Sees that the canvas gets the keys back when a menu of @window closes and leaves them nowhere. */
void window_guard_focus (GtkWindow *window);

/* Keeps @window above @parent, and closes it when that closes. */
void window_stand_over (GtkWindow *window, GtkWindow *parent);

/* The same for a window that edits its parent's document: it gets the actions and keys for undo and saving
 * too. */
void window_serve (GtkWindow *window, GtkWindow *parent);

/* A label that shows @text as it is, where a lone underscore would mark a mnemonic. */
char *menu_quote (const char *text);

/* Appends an item that shows @text as it is, and gives the string @target to @action. */
void menu_append_text (GMenu *menu, const char *text, const char *action, const char *target);

/* A menu of ui/menus.ui. The caller owns it. */
GMenuModel *load_menu (const char *name);
