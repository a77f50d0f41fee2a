#include "app/panels/catalogue-panel.h"

#include "app/canvas/drag-to-canvas.h"
#include "app/widgets/drop-down.h"
#include "app/widgets/shape-icon.h"
#include "app/widgets/table-view.h"
#include "base/error.h"
#include "editor/tools/commands.h"
#include "editor/tools/joint-commands.h"
#include "model/document/catalogue.h"

struct _CataloguePanel {
  GtkBox parent_instance;

  GtkEditable *search;
  GtkDropDown *family, *order;
  GtkListView *list;
  GtkSingleSelection *selection;
  GtkStringList *names;
  GtkLabel *none;
  GtkWidget *details, *replace;
  ShapeIcon *preview;
  TableView *figures;

  Editor *editor;
  Canvas *canvas;
  GPtrArray *found; /* CatalogueEntry; NULL until it is first shown */
  bool replacing;
};

G_DEFINE_FINAL_TYPE (CataloguePanel, catalogue_panel, GTK_TYPE_BOX)

static guint done_signal;

static const CatalogueEntry *
entry_at (CataloguePanel *self, guint position)
{
  return self->found && position < self->found->len ? self->found->pdata[position] : NULL;
}

static void
on_selected (CataloguePanel *self)
{
  if (!self->found)
    return;
  const CatalogueEntry *entry = entry_at (self, gtk_single_selection_get_selected (self->selection));

  gtk_widget_set_visible (self->details, entry != NULL);
  if (!entry)
    return;
  g_autoptr (Placed) part = catalogue_part (entry);

  shape_icon_show (self->preview, part, false);
  table_view_show (self->figures, catalogue_table (entry));
}

static void
search (CataloguePanel *self)
{
  if (!self->found)
    return;
  guint family = gtk_drop_down_get_selected (self->family);
  g_autoptr (GPtrArray) old = self->found;
  g_autoptr (GError) error = NULL;

  self->found =
      catalogue_search (gtk_editable_get_text (self->search), family > 0 ? &families[family - 1] : NULL,
                        gtk_drop_down_get_selected (self->order));
  g_autofree const char **names = g_new0 (const char *, self->found->len + 1);

  for (guint i = 0; i < self->found->len; i++)
    names[i] = entry_at (self, i)->name;
  gtk_string_list_splice (self->names, 0, old->len, NULL);
  gtk_string_list_splice (self->names, 0, 0, names);
  if (self->found->len == 0 && catalogue_find (gtk_editable_get_text (self->search), &error))
    refuse (&error, _ ("that section is in another family"));
  label_show_error (self->none, error);
  on_selected (self);
}

static void
add (CataloguePanel *self, guint position, bool dragged)
{
  if (!entry_at (self, position))
    return;
  g_autoptr (Document) section = catalogue_document (entry_at (self, position));

  gtk_widget_grab_focus (GTK_WIDGET (self->canvas));
  command_place (self->editor, section, dragged);
  if (!dragged)
    g_signal_emit (self, done_signal, 0);
}

static void
on_add (CataloguePanel *self)
{
  add (self, gtk_single_selection_get_selected (self->selection), false);
}

static void
on_replace (CataloguePanel *self)
{
  const CatalogueEntry *entry = entry_at (self, gtk_single_selection_get_selected (self->selection));

  if (!entry)
    return;
  command_replace_section (self->editor, entry);
  gtk_widget_grab_focus (GTK_WIDGET (self->canvas));
  g_signal_emit (self, done_signal, 0);
}

static void
on_activate (CataloguePanel *self)
{
  (self->replacing && can_replace (self->editor) ? on_replace : on_add) (self);
}

static void
show_replace (CataloguePanel *self, Changes changes)
{
  if (changes & (CHANGED_SELECTION | CHANGED_HISTORY))
    gtk_widget_set_visible (self->replace, can_replace (self->editor));
}

void
catalogue_panel_ask_replacement (CataloguePanel *self)
{
  self->replacing = true;
  gtk_widget_add_css_class (self->replace, "suggested-action");
}

static void
on_back (CataloguePanel *self)
{
  g_signal_emit (self, done_signal, 0);
}

static void
start_carrying (gpointer data, GtkWidget *row)
{
  CataloguePanel *self = data;
  guint position = GPOINTER_TO_UINT (g_object_get_data (G_OBJECT (row), "position"));

  gtk_single_selection_set_selected (self->selection, position);
  add (self, position, true);
}

/* The arrows go through the list while the keyboard stays with the search. */
static gboolean
on_key_pressed (CataloguePanel *self, guint keyval)
{
  guint position =
      gtk_single_selection_get_selected (self->selection) + (keyval == GDK_KEY_Down) - (keyval == GDK_KEY_Up);

  if (keyval != GDK_KEY_Down && keyval != GDK_KEY_Up)
    return GDK_EVENT_PROPAGATE;
  if (entry_at (self, position)) {
    gtk_single_selection_set_selected (self->selection, position);
    gtk_widget_activate_action (GTK_WIDGET (self->list), "list.scroll-to-item", "u", position);
  }
  return GDK_EVENT_STOP;
}

static void
on_set_up (CataloguePanel *self, GtkListItem *item)
{
  GtkWidget *row = g_object_new (GTK_TYPE_BOX, "spacing", 6, "margin-start", 6, NULL);

  gtk_box_append (GTK_BOX (row), g_object_new (GTK_TYPE_LABEL, "xalign", 0.0, "hexpand", TRUE, "ellipsize",
                                               PANGO_ELLIPSIZE_END, NULL));
  gtk_box_append (GTK_BOX (row), g_object_new (GTK_TYPE_LABEL, "css-classes",
                                               (const char *[]){ "faint", "numeric", "small", NULL }, NULL));
  drag_to_canvas_add (row, self->editor, self->canvas, start_carrying, self);
  gtk_list_item_set_child (item, row);
}

static void
on_bind (CataloguePanel *self, GtkListItem *item)
{
  const CatalogueEntry *entry = entry_at (self, gtk_list_item_get_position (item));
  GtkWidget *row = gtk_list_item_get_child (item);

  if (!entry)
    return;
  Display display = display_in (entry->family->unit, entry->family->unit, 3);
  ShortText figure = gtk_drop_down_get_selected (self->order) == ORDER_IX
                         ? display_measure (&display, DIMENSION_INERTIA, catalogue_lamina (entry).inertia.ix)
                         : display_measure (&display, DIMENSION_LINE_MASS, catalogue_mass (entry));

  g_object_set_data (G_OBJECT (row), "position", GUINT_TO_POINTER (gtk_list_item_get_position (item)));
  label_show (GTK_LABEL (gtk_widget_get_first_child (row)), entry->name);
  label_show (GTK_LABEL (gtk_widget_get_last_child (row)), figure.text);
}

void
catalogue_panel_begin (CataloguePanel *self)
{
  self->replacing = false;
  gtk_widget_remove_css_class (self->replace, "suggested-action");
  if (!self->found) {
    g_autoptr (GPtrArray) labels = g_ptr_array_new ();

    g_ptr_array_add (labels, _ ("All families"));
    for (const Family *family = families; family->key; family++)
      g_ptr_array_add (labels, _ (family->label));
    drop_down_fill (self->family, labels, 0);
    self->found = g_ptr_array_new ();
    search (self);
  }
  gtk_widget_grab_focus (GTK_WIDGET (self->search));
  gtk_editable_select_region (self->search, 0, -1);
}

/* A section that has been dropped is next to be edited, for which the panel must make way. */
static void
refresh (CataloguePanel *self, Changes changes)
{
  if (changes & CHANGED_HISTORY && gtk_widget_get_mapped (GTK_WIDGET (self)))
    g_signal_emit (self, done_signal, 0);
}

void
catalogue_panel_attach (CataloguePanel *self, Editor *editor, Canvas *canvas)
{
  self->editor = editor;
  self->canvas = canvas;
  widget_follow (self, editor, G_CALLBACK (show_replace));
  widget_follow (self, editor, G_CALLBACK (refresh));
}

static void
catalogue_panel_dispose (GObject *object)
{
  g_clear_pointer (&STEINER_CATALOGUE_PANEL (object)->found, g_ptr_array_unref);
  G_OBJECT_CLASS (catalogue_panel_parent_class)->dispose (object);
}

static void
catalogue_panel_class_init (CataloguePanelClass *klass)
{
  G_OBJECT_CLASS (klass)->dispose = catalogue_panel_dispose;
  done_signal =
      g_signal_new ("done", TYPE_CATALOGUE_PANEL, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL, G_TYPE_NONE, 0);
  g_type_ensure (TYPE_SHAPE_ICON);
  g_type_ensure (TYPE_TABLE_VIEW);
  USE_TEMPLATE ("catalogue-panel.ui");
  BIND_CHILD (CataloguePanel, search);
  BIND_CHILD (CataloguePanel, family);
  BIND_CHILD (CataloguePanel, order);
  BIND_CHILD (CataloguePanel, list);
  BIND_CHILD (CataloguePanel, selection);
  BIND_CHILD (CataloguePanel, names);
  BIND_CHILD (CataloguePanel, none);
  BIND_CHILD (CataloguePanel, details);
  BIND_CHILD (CataloguePanel, preview);
  BIND_CHILD (CataloguePanel, figures);
  BIND_CALLBACK (search);
  BIND_CALLBACK (on_selected);
  BIND_CHILD (CataloguePanel, replace);
  BIND_CALLBACK (on_activate);
  BIND_CALLBACK (on_replace);
  BIND_CALLBACK (on_add);
  BIND_CALLBACK (on_back);
  BIND_CALLBACK (on_key_pressed);
  BIND_CALLBACK (on_set_up);
  BIND_CALLBACK (on_bind);
}

static void
catalogue_panel_init (CataloguePanel *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
}
