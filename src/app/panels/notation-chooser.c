#include "app/panels/notation-chooser.h"

#include "app/widgets/drop-down.h"
#include "model/text/convention.h"

struct _NotationChooser {
  GtkBox parent_instance;

  GtkDropDown *sets, *options[N_OPTIONS];
  GtkGrid *grid;

  Editor *editor;
  GSettings *settings;
  bool busy;
};

G_DEFINE_FINAL_TYPE (NotationChooser, notation_chooser, GTK_TYPE_BOX)

static void
store (NotationChooser *self, Convention convention)
{
  g_autofree char *text = convention_to_text (convention);

  g_settings_set_string (self->settings, "notation", text);
}

static void
on_set (NotationChooser *self)
{
  for (guint i = 0; !self->busy && convention_sets[i].key; i++)
    if (i == gtk_drop_down_get_selected (self->sets)) {
      store (self, convention_sets[i].convention);
      return;
    }
}

static void
on_option (NotationChooser *self)
{
  Convention convention;

  if (self->busy)
    return;
  for (OptionId id = 0; id < N_OPTIONS; id++)
    convention.choices[id] = gtk_drop_down_get_selected (self->options[id]);
  store (self, convention);
}

/* The last of the sets stands for any other choice. */
static void
on_setting (NotationChooser *self)
{
  g_autofree char *text = g_settings_get_string (self->settings, "notation");
  Convention convention;
  guint set = 0;

  convention_parse (text, &convention, NULL);
  convention_adopt (convention);
  while (convention_sets[set].key &&
         memcmp (&convention_sets[set].convention, &convention, sizeof convention) != 0)
    set++;
  self->busy = true;
  gtk_drop_down_set_selected (self->sets, set);
  for (OptionId id = 0; id < N_OPTIONS; id++)
    gtk_drop_down_set_selected (self->options[id], convention.choices[id]);
  self->busy = false;
  editor_changed (self->editor, CHANGED_ALL & ~CHANGED_HISTORY);
}

void
notation_chooser_attach (NotationChooser *self, Editor *editor, GSettings *settings)
{
  self->editor = editor;
  self->settings = settings;
  g_signal_connect_object (settings, "changed::notation", G_CALLBACK (on_setting), self, G_CONNECT_SWAPPED);
  on_setting (self);
}

static void
notation_chooser_class_init (NotationChooserClass *klass)
{
  USE_TEMPLATE ("notation-chooser.ui");
  BIND_CHILD (NotationChooser, sets);
  BIND_CHILD (NotationChooser, grid);
  BIND_CALLBACK (on_set);
}

static void
notation_chooser_init (NotationChooser *self)
{
  g_autoptr (GPtrArray) names = g_ptr_array_new ();

  self->busy = true;
  gtk_widget_init_template (GTK_WIDGET (self));
  for (const ConventionSet *set = convention_sets; set->key; set++)
    g_ptr_array_add (names, _ (set->label));
  g_ptr_array_add (names, _ ("Adjusted"));
  drop_down_fill (self->sets, names, 0);
  for (OptionId id = 0; id < N_OPTIONS; id++) {
    const char *label = _ (convention_options[id].label);

    self->options[id] = GTK_DROP_DOWN (gtk_drop_down_new_from_strings (convention_options[id].labels));
    widget_set_spoken (self->options[id], label);
    g_signal_connect_swapped (self->options[id], "notify::selected", G_CALLBACK (on_option), self);
    gtk_grid_attach (self->grid,
                     g_object_new (GTK_TYPE_LABEL, "label", label, "xalign", 0.0, "hexpand", TRUE, NULL), 0,
                     id, 1, 1);
    gtk_grid_attach (self->grid, GTK_WIDGET (self->options[id]), 1, id, 1, 1);
  }
}
