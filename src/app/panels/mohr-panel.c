#include "app/panels/mohr-panel.h"

#include "app/panels/mohr-view.h"
#include "app/widgets/axes-drop-down.h"
#include "app/widgets/table-view.h"
#include "editor/binding.h"
#include "editor/display-options.h"

struct _MohrPanel {
  GtkBox parent_instance;

  AxesDropDown *about;
  GtkToggleButton *toggle;
  TableView *principal, *moments;
  MohrView *view;
  GtkWidget *readout;
  GtkEditable *angle;
  GtkLabel *reason;

  Editor *editor;
  bool busy; /* with the entry's text, in either direction */
};

G_DEFINE_FINAL_TYPE (MohrPanel, mohr_panel, GTK_TYPE_BOX)

static void
mark_entry (MohrPanel *self, const GError *error)
{
  widget_set_class (self->angle, "error", error != NULL);
  label_show_error (self->reason, error);
}

static void
refresh (MohrPanel *self, Changes changes)
{
  const Results *results = editor_latest_results (self->editor);

  if (!(changes & (CHANGED_RESULTS | CHANGED_UV_AXES)) || !results_have_area (results))
    return;
  Summary summary = display_options_summary (self->editor, results);
  UvAxes uv_axes = self->editor->uv_axes;

  axes_drop_down_show (self->about, results, uv_axes.about, false);
  table_view_show (self->principal, summary_principal (&summary, uv_axes.about));
  gtk_toggle_button_set_active (self->toggle, uv_axes.shown);
  gtk_widget_set_visible (self->readout, uv_axes.shown);
  table_view_show (self->moments, uv_axes.shown ? uv_axes_table (results, &summary.display, uv_axes) : NULL);
  if (changes & CHANGED_UV_AXES && !self->busy) {
    g_autofree char *text =
        g_strdup_printf ("%.*g", summary.display.digits, uv_axes.angle == 0 ? 0 : uv_axes.angle);

    self->busy = true;
    gtk_editable_set_text (self->angle, text);
    self->busy = false;
    mark_entry (self, NULL);
  }
}

static void
on_choice (MohrPanel *self)
{
  display_options_set_uv_axes (self->editor, (UvAxes){ axes_drop_down_get (self->about),
                                                       gtk_toggle_button_get_active (self->toggle),
                                                       self->editor->uv_axes.angle });
}

static void
on_angle (MohrPanel *self)
{
  g_autoptr (GError) error = NULL;
  const char *text = gtk_editable_get_text (self->angle);
  double degrees = 0;

  if (self->busy)
    return;
  if (*text)
    expr_unref (
        entry_read (text, &kind_axes.attributes[VALUE_ANGLE], &self->editor->base->scope, &degrees, &error));
  mark_entry (self, error);
  self->busy = true;
  if (!error)
    display_options_turn_to (self->editor, degrees, 0);
  self->busy = false;
}

void
mohr_panel_attach (MohrPanel *self, Editor *editor)
{
  self->editor = editor;
  mohr_view_attach (self->view, editor);
  widget_follow (self, editor, G_CALLBACK (refresh));
}

static void
mohr_panel_class_init (MohrPanelClass *klass)
{
  g_type_ensure (TYPE_AXES_DROP_DOWN);
  g_type_ensure (TYPE_MOHR_VIEW);
  g_type_ensure (TYPE_TABLE_VIEW);
  USE_TEMPLATE ("mohr-panel.ui");
  BIND_CHILD (MohrPanel, about);
  BIND_CHILD (MohrPanel, toggle);
  BIND_CHILD (MohrPanel, principal);
  BIND_CHILD (MohrPanel, moments);
  BIND_CHILD (MohrPanel, view);
  BIND_CHILD (MohrPanel, readout);
  BIND_CHILD (MohrPanel, angle);
  BIND_CHILD (MohrPanel, reason);
  BIND_CALLBACK (on_choice);
  BIND_CALLBACK (on_angle);
}

static void
mohr_panel_init (MohrPanel *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
}
