#include "app/panels/design-view.h"

#include "app/panels/quantity-group-view.h"
#include "app/widgets/binding-row.h"
#include "editor/display-options.h"
#include "model/analysis/torsion-results.h"
#include "model/text/convention.h"

/* In milliseconds: quicker work than this shows no progress. */
#define PROGRESS_INTERVAL 250

struct _DesignView {
  GtkBox parent_instance;

  GtkExpander *expander;
  GtkLabel *title, *note;
  GtkBox *fields, *tables;
  GtkWidget *load_buttons, *map_buttons, *axes_button;
  GtkProgressBar *progress;

  Editor *editor;
  Layers layers;
  bool loaded;
  guint timer;
};

G_DEFINE_FINAL_TYPE (DesignView, design_view, GTK_TYPE_BOX)

static gboolean
on_tick (gpointer data)
{
  DesignView *self = data;
  int percent = self->editor->torsion.job ? torsion_job_progress (self->editor->torsion.job) : -1;

  gtk_widget_set_opacity (GTK_WIDGET (self->progress), percent >= 0);
  gtk_progress_bar_set_fraction (self->progress, MAX (percent, 0) / 100.0);
  return G_SOURCE_CONTINUE;
}

/* The room of the old values is kept, or the panel would jump at each edit. */
static void
show_waiting (DesignView *self, bool waiting)
{
  GtkWidget *room = gtk_widget_get_parent (GTK_WIDGET (self->tables));

  if (waiting == (self->timer != 0))
    return;
  gtk_widget_set_size_request (room, -1, waiting ? gtk_widget_get_height (room) : -1);
  gtk_widget_set_visible (GTK_WIDGET (self->progress), waiting);
  gtk_widget_set_opacity (GTK_WIDGET (self->progress), 0);
  g_clear_handle_id (&self->timer, g_source_remove);
  if (waiting)
    self->timer = g_timeout_add (PROGRESS_INTERVAL, on_tick, self);
}

static char *
find_note (DesignView *self, const Results *results)
{
  for (QuantityGroupId id = 0; id < N_QUANTITY_GROUPS; id++) {
    char *caveat = quantity_groups[id].layers == self->layers ? quantity_group_caveat (id, results) : NULL;

    if (caveat)
      return caveat;
  }
  if (self->layers == LAYER_CUTS && results->sketch->axes->len == 0)
    return g_strdup (_ ("The x axis of any named axes is a cut. Add some along a weld or a glue line."));
  if (self->layers == LAYER_STRESS)
    return g_strdup (convention_label (
        _ ("Tension is positive. Mx stretches the +y side, and My compresses the +x side.")));
  return g_strdup (self->timer ? _ ("Working it out…") : "");
}

static void
show_results (DesignView *self, const Results *results)
{
  g_autoptr (GPtrArray) tables = g_ptr_array_new ();

  show_waiting (self, self->layers == TORSION_LAYERS && torsion_is_due (results, self->editor->layers));
  g_autofree char *note = find_note (self, results);

  for (QuantityGroupId id = 0; id < N_QUANTITY_GROUPS; id++)
    if (quantity_groups[id].layers == self->layers)
      g_ptr_array_extend_and_steal (tables, quantity_group_tables (self->editor, id));
  box_show_tables (self->tables, tables);
  label_show (self->note, note);
  gtk_widget_set_visible (GTK_WIDGET (self->note), *note);
  gtk_widget_set_visible (self->axes_button, self->layers == LAYER_CUTS && results->sketch->axes->len == 0);
  gtk_widget_set_visible (GTK_WIDGET (self->fields),
                          self->layers == LAYER_STRESS ||
                              (self->layers == LAYER_CUTS && results->sketch->axes->len > 0));
}

/* Stress is drawn whenever there is a load, so that part opens with a load instead of with its layer. */
static void
refresh (DesignView *self, Changes changes)
{
  const Results *results = editor_latest_results (self->editor);
  bool loaded = sketch_is_loaded (self->editor->sketch, LOAD_N, LOAD_MY);

  if (self->layers != LAYER_STRESS)
    gtk_expander_set_expanded (self->expander, (self->editor->layers & self->layers) != 0);
  else if (loaded && !self->loaded)
    gtk_expander_set_expanded (self->expander, TRUE);
  self->loaded = loaded;
  if (!gtk_expander_get_expanded (self->expander) || !results_have_area (results))
    show_waiting (self, false);
  else if (changes & (CHANGED_RESULTS | CHANGED_LAYERS))
    show_results (self, results);
}

static void
on_expanded (DesignView *self)
{
  Layers layers = self->editor->layers;
  bool open = gtk_expander_get_expanded (self->expander);

  if (self->layers == LAYER_STRESS) {
    self->loaded = sketch_is_loaded (self->editor->sketch, LOAD_N, LOAD_MY);
    refresh (self, CHANGED_RESULTS);
  } else if (open != ((layers & self->layers) != 0)) {
    display_options_set_layers (self->editor, open ? layers | (self->layers & ~TORSION_MAP_LAYERS)
                                                   : layers & ~self->layers);
  }
}

static void
add_fields (DesignView *self, int first, int last)
{
  g_autoptr (GtkSizeGroup) labels = gtk_size_group_new (GTK_SIZE_GROUP_HORIZONTAL);

  for (int i = first; i <= last; i++)
    gtk_box_append (self->fields, GTK_WIDGET (binding_row_new (
                                      self->editor, (Binding){ BINDING_VALUE, ROLE_LOAD, 0, i }, labels)));
}

DesignView *
design_view_new (Editor *editor, Layers layers, const char *title)
{
  DesignView *self = g_object_new (TYPE_DESIGN_VIEW, NULL);

  self->editor = editor;
  self->layers = layers;
  label_show (self->title, title);
  widget_set_spoken (self->expander, title);
  if (layers == LAYER_STRESS)
    add_fields (self, LOAD_N, LOAD_MY);
  if (layers == LAYER_CUTS)
    add_fields (self, LOAD_VX, LOAD_VY);
  gtk_widget_set_visible (self->load_buttons, layers == LAYER_STRESS);
  gtk_widget_set_visible (self->map_buttons, layers == TORSION_LAYERS);
  widget_follow (self, editor, G_CALLBACK (refresh));
  return self;
}

static void
design_view_dispose (GObject *object)
{
  g_clear_handle_id (&STEINER_DESIGN_VIEW (object)->timer, g_source_remove);
  G_OBJECT_CLASS (design_view_parent_class)->dispose (object);
}

static void
design_view_class_init (DesignViewClass *klass)
{
  G_OBJECT_CLASS (klass)->dispose = design_view_dispose;
  USE_TEMPLATE ("design-view.ui");
  BIND_CHILD (DesignView, expander);
  BIND_CHILD (DesignView, title);
  BIND_CHILD (DesignView, note);
  BIND_CHILD (DesignView, fields);
  BIND_CHILD (DesignView, tables);
  BIND_CHILD (DesignView, load_buttons);
  BIND_CHILD (DesignView, map_buttons);
  BIND_CHILD (DesignView, axes_button);
  BIND_CHILD (DesignView, progress);
  BIND_CALLBACK (on_expanded);
  BIND_CALLBACK (widget_reveal);
}

static void
design_view_init (DesignView *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
}
