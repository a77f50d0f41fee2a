#include "app/panels/parameters-panel.h"

#include "app/panels/parameter-row.h"
#include "app/widgets/index-list.h"

struct _ParametersPanel {
  GtkBox parent_instance;

  GtkListView *list;
  GtkWidget *scroller;

  Editor *editor;
};

G_DEFINE_FINAL_TYPE (ParametersPanel, parameters_panel, GTK_TYPE_BOX)

static void
refresh (ParametersPanel *self, Changes changes)
{
  guint count = document_count (self->editor->sketch->document, ROLE_PARAMETER);

  index_list_resize (self->list, count);
  gtk_widget_set_visible (self->scroller, count > 0);
}

/* Rows are made as the list is laid out, so the new one is there a frame later. */
static gboolean
focus_last_name (GtkWidget *list, GdkFrameClock *clock, gpointer unused)
{
  GtkWidget *row = gtk_widget_get_last_child (list);

  if (row && !gtk_widget_get_mapped (row))
    return G_SOURCE_CONTINUE;
  if (row)
    gtk_widget_child_focus (gtk_widget_get_first_child (row), GTK_DIR_TAB_FORWARD);
  return G_SOURCE_REMOVE;
}

static void
on_add (ParametersPanel *self)
{
  gtk_widget_activate_action (GTK_WIDGET (self), "win.add-parameter", NULL);
  index_list_reveal (self->list, document_count (self->editor->sketch->document, ROLE_PARAMETER) - 1);
  gtk_widget_add_tick_callback (GTK_WIDGET (self->list), focus_last_name, NULL, NULL);
}

void
parameters_panel_attach (ParametersPanel *self, Editor *editor)
{
  self->editor = editor;
  index_list_set_up (self->list, editor, parameter_row_new, false);
  widget_follow (self, editor, G_CALLBACK (refresh));
}

static void
parameters_panel_class_init (ParametersPanelClass *klass)
{
  USE_TEMPLATE ("parameters-panel.ui");
  BIND_CHILD (ParametersPanel, list);
  BIND_CHILD (ParametersPanel, scroller);
  BIND_CALLBACK (on_add);
}

static void
parameters_panel_init (ParametersPanel *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
}
