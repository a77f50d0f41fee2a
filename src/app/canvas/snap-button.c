#include "app/canvas/snap-button.h"

#include "editor/binding.h"
#include "editor/view.h"

#define COLUMNS 2

struct _SnapButton {
  AdwBin parent_instance;

  GtkLabel *label, *reason;
  GtkGrid *grid;
  GtkEditable *step;

  Editor *editor;
  GSettings *settings;
  GtkCheckButton *checks[N_SNAP_KINDS];
  bool loading;
};

G_DEFINE_FINAL_TYPE (SnapButton, snap_button, ADW_TYPE_BIN)

static void
refresh (SnapButton *self, Changes changes)
{
  if (!(changes & (CHANGED_VIEW | CHANGED_HISTORY)))
    return;
  g_autofree char *grid =
      g_strdup_printf (_ ("Grid %s"), display_number (view_grid_step (self->editor), 6).text);

  label_show (self->label, self->editor->snap_kinds == 0 ? _ ("No snap") : grid);
}

static void
load (SnapButton *self)
{
  g_auto (GStrv) off = g_settings_get_strv (self->settings, "snaps-off");
  guint kinds = 0;

  self->loading = true;
  for (SnapKind kind = SNAP_NONE + 1; kind < N_SNAP_KINDS; kind++) {
    bool on = !g_strv_contains ((const char *const *) off, snap_kind_key (kind));

    gtk_check_button_set_active (self->checks[kind], on);
    kinds |= (guint) on << kind;
  }
  self->loading = false;
  editor_set_snapping (self->editor, kinds, self->editor->grid_step);
}

static void
store (SnapButton *self)
{
  const char *off[N_SNAP_KINDS] = { NULL };
  int count = 0;

  for (SnapKind kind = SNAP_NONE + 1; kind < N_SNAP_KINDS; kind++)
    if (!gtk_check_button_get_active (self->checks[kind]))
      off[count++] = snap_kind_key (kind);
  if (!self->loading)
    g_settings_set_strv (self->settings, "snaps-off", off);
}

static void
on_step_changed (SnapButton *self)
{
  static const Attribute attribute = { "step", NULL, DIMENSION_LENGTH, RANGE_POSITIVE };
  const char *text = gtk_editable_get_text (self->step);
  g_autoptr (GError) error = NULL;
  double step = 0;

  if (*text)
    expr_unref (entry_read (text, &attribute, &self->editor->base->scope, &step, &error));
  widget_set_class (self->step, "error", error != NULL);
  label_show_error (self->reason, error);
  if (!error)
    editor_set_snapping (self->editor, self->editor->snap_kinds, step);
}

/* A change of unit drops the step. */
static void
on_show (SnapButton *self)
{
  if (self->editor->grid_step == 0)
    gtk_editable_set_text (self->step, "");
}

void
snap_button_attach (SnapButton *self, Editor *editor, GSettings *settings)
{
  self->editor = editor;
  self->settings = settings;
  for (int kind = SNAP_NONE + 1; kind < N_SNAP_KINDS; kind++) {
    self->checks[kind] = GTK_CHECK_BUTTON (gtk_check_button_new_with_label (snap_kind_label (kind)));
    gtk_grid_attach (self->grid, GTK_WIDGET (self->checks[kind]), (kind - 1) % COLUMNS, (kind - 1) / COLUMNS,
                     1, 1);
    g_signal_connect_swapped (self->checks[kind], "toggled", G_CALLBACK (store), self);
  }
  g_signal_connect_object (settings, "changed::snaps-off", G_CALLBACK (load), self, G_CONNECT_SWAPPED);
  load (self);
  widget_follow (self, editor, G_CALLBACK (refresh));
}

static void
snap_button_class_init (SnapButtonClass *klass)
{
  USE_TEMPLATE ("snap-button.ui");
  BIND_CHILD (SnapButton, label);
  BIND_CHILD (SnapButton, grid);
  BIND_CHILD (SnapButton, step);
  BIND_CHILD (SnapButton, reason);
  BIND_CALLBACK (on_step_changed);
  BIND_CALLBACK (on_show);
}

static void
snap_button_init (SnapButton *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
}
