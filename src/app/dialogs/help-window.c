#include "app/dialogs/help-window.h"

#include "app/dialogs/manual-blocks.h"

/* A page takes this many frames to find its height. */
#define SETTLING_FRAMES 3

struct _HelpWindow {
  AdwWindow parent_instance;

  GtkListBox *pages;
  GtkScrolledWindow *scroller;
  AdwClamp *clamp;

  GStrv files;
  char *anchor;      /* of the heading that a link is to, or NULL */
  GtkWidget *target; /* that heading, until the page has been scrolled to it */
  int frames_left;
};

G_DEFINE_FINAL_TYPE (HelpWindow, help_window, ADW_TYPE_WINDOW)

static gboolean
scroll_to_target (GtkWidget *widget, GdkFrameClock *clock, gpointer unused)
{
  HelpWindow *self = STEINER_HELP_WINDOW (widget);
  graphene_rect_t bounds = GRAPHENE_RECT_INIT (0, 0, 0, 0);

  if (!self->target || gtk_widget_compute_bounds (self->target, GTK_WIDGET (self->clamp), &bounds))
    gtk_adjustment_set_value (gtk_scrolled_window_get_vadjustment (self->scroller), bounds.origin.y - 12);
  return --self->frames_left > 0;
}

static void
show_page (HelpWindow *self, GtkListBoxRow *row)
{
  if (!row)
    return;
  g_autoptr (GArray) blocks = manual_read_page (self->files[gtk_list_box_row_get_index (row)]);
  GtkWidget *page = gtk_box_new (GTK_ORIENTATION_VERTICAL, 10);

  self->target = NULL;
  for (guint i = 0; i < blocks->len; i++) {
    const Block *block = &g_array_index (blocks, Block, i);
    GtkWidget *widget = manual_block_new (block);

    gtk_box_append (GTK_BOX (page), widget);
    if (block->kind == BLOCK_HEADING && g_strcmp0 (block->name, self->anchor) == 0)
      self->target = widget;
  }
  g_clear_pointer (&self->anchor, g_free);
  gtk_widget_add_css_class (page, "manual");
  adw_clamp_set_child (self->clamp, page);
  self->frames_left = SETTLING_FRAMES;
  gtk_widget_add_tick_callback (GTK_WIDGET (self), scroll_to_target, NULL, NULL);
}

static void
show_linked (gpointer data)
{
  g_autoptr (GtkListBoxRow) row = data;
  GtkWidget *window = gtk_widget_get_ancestor (data, TYPE_HELP_WINDOW);

  if (!window)
    return;
  HelpWindow *self = STEINER_HELP_WINDOW (window);

  gtk_widget_grab_focus (GTK_WIDGET (self->scroller));
  gtk_list_box_unselect_all (self->pages);
  gtk_list_box_select_row (self->pages, row);
}

/* The page is changed a moment later, as the link's label is still handling its click. */
static void
on_follow (GtkWidget *widget, const char *action, GVariant *address)
{
  HelpWindow *self = STEINER_HELP_WINDOW (widget);
  g_auto (GStrv) halves = g_strsplit (g_variant_get_string (address, NULL), "#", 2);
  GtkListBoxRow *row = halves[0] && !*halves[0] ? gtk_list_box_get_selected_row (self->pages) : NULL;

  for (int i = 0; self->files[i]; i++)
    if (g_strcmp0 (self->files[i], halves[0]) == 0)
      row = gtk_list_box_get_row_at_index (self->pages, i);
  if (!row)
    return;
  g_free (self->anchor);
  self->anchor = g_strdup (halves[1]);
  g_idle_add_once (show_linked, g_object_ref (row));
}

void
help_window_present (void)
{
  g_autoptr (GList) windows = gtk_window_list_toplevels ();
  GList *open = windows;

  while (open && !STEINER_IS_HELP_WINDOW (open->data))
    open = open->next;
  gtk_window_present (open ? open->data : g_object_new (TYPE_HELP_WINDOW, NULL));
}

static void
help_window_finalize (GObject *object)
{
  g_strfreev (STEINER_HELP_WINDOW (object)->files);
  g_free (STEINER_HELP_WINDOW (object)->anchor);
  G_OBJECT_CLASS (help_window_parent_class)->finalize (object);
}

static void
help_window_class_init (HelpWindowClass *klass)
{
  G_OBJECT_CLASS (klass)->finalize = help_window_finalize;
  gtk_widget_class_install_action (GTK_WIDGET_CLASS (klass), "help.follow", "s", on_follow);
  gtk_widget_class_add_binding_action (GTK_WIDGET_CLASS (klass), GDK_KEY_Escape, 0, "window.close", NULL);
  gtk_widget_class_add_binding_action (GTK_WIDGET_CLASS (klass), GDK_KEY_w, GDK_CONTROL_MASK, "window.close",
                                       NULL);
  USE_TEMPLATE ("help-window.ui");
  BIND_CHILD (HelpWindow, pages);
  BIND_CHILD (HelpWindow, scroller);
  BIND_CHILD (HelpWindow, clamp);
  BIND_CALLBACK (show_page);
}

static void
help_window_init (HelpWindow *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
  self->files = manual_list_pages ();
  for (int i = 0; self->files[i]; i++) {
    g_autoptr (GArray) blocks = manual_read_page (self->files[i]);

    gtk_list_box_append (self->pages,
                         g_object_new (GTK_TYPE_LABEL, "label", g_array_index (blocks, Block, 0).markup,
                                       "use-markup", TRUE, "xalign", 0.0, "wrap", TRUE, "margin-top", 6,
                                       "margin-bottom", 6, NULL));
  }
  gtk_list_box_select_row (self->pages, gtk_list_box_get_row_at_index (self->pages, 0));
}
