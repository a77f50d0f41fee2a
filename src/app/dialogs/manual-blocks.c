#include "app/dialogs/manual-blocks.h"

/* In pixels. */
#define INDENT 26
#define PICTURE_WIDTH 600

/* In characters. A cell this short stays on one line, and a longer one keeps that much room. */
#define SHORT_CELL 14

static gboolean
on_link (GtkWidget *label, const char *address)
{
  return !g_uri_peek_scheme (address) && gtk_widget_activate_action (label, "help.follow", "s", address);
}

static GtkWidget *
new_text (const char *markup, GtkAccessibleRole role)
{
  GtkWidget *label = g_object_new (GTK_TYPE_LABEL, "accessible-role", role, "xalign", 0.0, "yalign", 0.0,
                                   "wrap", TRUE, "wrap-mode", PANGO_WRAP_WORD_CHAR, "selectable", TRUE, NULL);

  gtk_label_set_markup (GTK_LABEL (label), markup);
  widget_set_spoken (label, gtk_label_get_text (GTK_LABEL (label)));
  /* Tab is to stop at the links, and not at every paragraph. */
  gtk_widget_set_focusable (label, strstr (markup, "<a ") != NULL);
  g_signal_connect (label, "activate-link", G_CALLBACK (on_link), NULL);
  return label;
}

static GtkWidget *
new_heading (const Block *block)
{
  GtkWidget *label = new_text (block->markup, GTK_ACCESSIBLE_ROLE_HEADING);

  gtk_widget_add_css_class (label, block->level == 1 ? "title-1" : block->level == 2 ? "title-3" : "heading");
  gtk_widget_set_margin_top (label, block->level == 1 ? 0 : 14);
  return label;
}

static GtkWidget *
new_paragraph (const Block *block)
{
  GtkWidget *text = new_text (block->markup, GTK_ACCESSIBLE_ROLE_LABEL);

  if (!block->name)
    return text;
  GtkWidget *item = gtk_box_new (GTK_ORIENTATION_HORIZONTAL, 0);

  gtk_box_append (GTK_BOX (item), g_object_new (GTK_TYPE_LABEL, "label", block->name, "width-request", INDENT,
                                                "xalign", 0.3, "yalign", 0.0, NULL));
  gtk_widget_set_hexpand (text, TRUE);
  gtk_box_append (GTK_BOX (item), text);
  return item;
}

static GtkWidget *
new_code (const Block *block)
{
  GtkWidget *label = new_text (block->markup, GTK_ACCESSIBLE_ROLE_LABEL);

  gtk_widget_add_css_class (label, "code");
  return label;
}

static GtkWidget *
new_table (const Block *block)
{
  GtkWidget *grid = gtk_grid_new ();

  for (guint i = 0; i < block->cells->len; i++) {
    GtkWidget *cell = new_text (block->cells->pdata[i], GTK_ACCESSIBLE_ROLE_LABEL);
    int length = (int) g_utf8_strlen (gtk_label_get_text (GTK_LABEL (cell)), -1);

    gtk_label_set_wrap (GTK_LABEL (cell), length > SHORT_CELL);
    gtk_label_set_width_chars (GTK_LABEL (cell), length > SHORT_CELL ? SHORT_CELL : -1);
    gtk_widget_set_hexpand (cell, (i + 1) % block->columns == 0);
    widget_set_class (cell, "head", i < block->columns);
    gtk_grid_attach (GTK_GRID (grid), cell, (int) (i % block->columns), (int) (i / block->columns), 1, 1);
  }
  return grid;
}

static GtkWidget *
new_picture (const Block *block)
{
  g_autofree char *path = g_strconcat (MANUAL_RESOURCES, block->name, NULL);
  GtkWidget *picture = gtk_picture_new_for_resource (path);
  GdkPaintable *image = gtk_picture_get_paintable (GTK_PICTURE (picture));

  gtk_picture_set_alternative_text (GTK_PICTURE (picture), block->markup);
  /* A page that scrolls gives everything its least height, which for a picture is none. */
  if (image)
    gtk_widget_set_size_request (picture, -1,
                                 (int) (PICTURE_WIDTH / gdk_paintable_get_intrinsic_aspect_ratio (image)));
  return picture;
}

GtkWidget *
manual_block_new (const Block *block)
{
  static GtkWidget *(*const makers[]) (const Block *) = {
    [BLOCK_HEADING] = new_heading, [BLOCK_PARAGRAPH] = new_paragraph, [BLOCK_CODE] = new_code,
    [BLOCK_TABLE] = new_table,     [BLOCK_PICTURE] = new_picture,
  };
  GtkWidget *widget = makers[block->kind](block);

  if (block->kind != BLOCK_HEADING)
    gtk_widget_set_margin_start (widget,
                                 INDENT * (block->level - (block->kind == BLOCK_PARAGRAPH && block->name)));
  return widget;
}
