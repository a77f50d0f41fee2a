#include "app/dialogs/export-options.h"

#include "app/widgets/axes-drop-down.h"
#include "editor/adoption.h"

/* In millimetres, as the template lists them. The item after the last is for a typed width. */
static const double usual_widths[] = { 0, 85, 170, 254 };
#define OTHER_WIDTH G_N_ELEMENTS (usual_widths)

/* In milliseconds. Pages are laid out again when the typing of their heading pauses for so long. */
#define TYPING_PAUSE 250

struct _ExportOptions {
  AdwBin parent_instance;

  GtkGrid *preset_grid, *heading_rows;
  GtkLabel *hint;
  GtkDropDown *format, *print_width, *paper, *spelling;
  GtkEditable *typed_width;
  AxesDropDown *about;
  GtkAdjustment *pixels, *dpi;
  GtkCheckButton *keeps_text, *hatched, *transparent;
  GtkWidget *figure_rows, *page_rows, *about_row, *image_rows;
  GtkBox *layer_list;

  GtkToggleButton *presets[N_PRESETS];
  GtkEditable *heading[N_HEADING_FIELDS];
  GtkCheckButton *layers[N_LAYERS];

  ExportDraft *draft;
  guint typing_timer;
  bool busy; /* the controls are being set, and not by the user */
};

G_DEFINE_FINAL_TYPE (ExportOptions, export_options, ADW_TYPE_BIN)

static guint changed_signal;

static bool
is_listening (ExportOptions *self)
{
  return self->draft && !self->busy;
}

static bool
takes_typed_width (ExportOptions *self)
{
  return !export_presets[self->draft->preset].has_pages &&
         gtk_drop_down_get_selected (self->print_width) == OTHER_WIDTH;
}

bool
export_options_check (ExportOptions *self, GError **error)
{
  return !takes_typed_width (self) ||
         print_width_parse (gtk_editable_get_text (self->typed_width), error) > 0;
}

static double
inches_wide (ExportOptions *self)
{
  Export export = export_draft_complete (self->draft);

  return figure_size (&export.figure).x / POINTS_PER_INCH;
}

static void
show_layers (ExportOptions *self)
{
  const ExportPreset *preset = &export_presets[self->draft->preset];
  Layers layers = export_draft_choices (self->draft)->figure.layers;
  /* A body's figure leaves out the circle of its outline. */
  Layers offered = preset->offered & ~(self->draft->results->sketch->solid && !preset->has_pages &&
                                               !self->draft->editor->uv_axes.shown
                                           ? LAYER_MOHR
                                           : 0);

  for (int i = 0; i < N_LAYERS; i++) {
    GtkWidget *tick = GTK_WIDGET (self->layers[i]);

    gtk_check_button_set_active (self->layers[i], (layers & 1U << i) != 0);
    gtk_widget_set_visible (tick, (offered & 1U << i) != 0);
    gtk_widget_set_sensitive (tick, preset->has_pages || layers & LAYER_SECTION || 1U << i & PAGE_LAYERS);
  }
}

/* Brings up to date all that follows from another control. */
static void
settle (ExportOptions *self)
{
  const Export *choices = export_draft_choices (self->draft);
  bool pages = choices->format == EXPORT_REPORT;

  self->busy = true;
  show_layers (self);
  if (choices->format == EXPORT_PNG) {
    gtk_adjustment_set_value (self->pixels, round (choices->pixel_width));
    gtk_adjustment_set_value (self->dpi, round (choices->pixel_width / inches_wide (self)));
  }
  self->busy = false;
  gtk_widget_set_visible (self->figure_rows, !pages);
  gtk_widget_set_visible (self->page_rows, pages);
  gtk_widget_set_visible (self->about_row, pages);
  gtk_widget_set_visible (GTK_WIDGET (self->heading_rows), self->draft->preset == PRESET_SHEET);
  gtk_widget_set_visible (GTK_WIDGET (self->typed_width), takes_typed_width (self));
  widget_set_class (self->typed_width, "error", !export_options_check (self, NULL));
  gtk_widget_set_visible (GTK_WIDGET (self->keeps_text), choices->format == EXPORT_SVG);
  gtk_widget_set_visible (self->image_rows, choices->format == EXPORT_PNG);
  gtk_widget_set_visible (GTK_WIDGET (self->transparent), !pages);
  g_signal_emit (self, changed_signal, 0);
}

static void
show_print_width (ExportOptions *self, double points)
{
  double millimetres = points / POINTS_PER_MILLIMETRE;
  g_autofree char *text = g_strdup_printf ("%.5g mm", points > 0 ? millimetres : 120);
  guint item = 0;

  while (item < OTHER_WIDTH && fabs (usual_widths[item] - millimetres) > 1e-6)
    item++;
  gtk_drop_down_set_selected (self->print_width, item);
  gtk_editable_set_text (self->typed_width, text);
}

static void
show_preset (ExportOptions *self)
{
  const Export *choices = export_draft_choices (self->draft);

  self->busy = true;
  gtk_toggle_button_set_active (self->presets[self->draft->preset], true);
  label_show (self->hint,
              self->draft->problem_only ? _ ("The answers are hidden, so only a problem can be exported")
              : self->draft->preset == PRESET_PROBLEM && adoption_can_restore (self->draft->editor)
                  ? _ ("No answer, and none of the dimensions that you removed")
                  : _ (export_presets[self->draft->preset].hint));
  if (choices->format != EXPORT_REPORT)
    gtk_drop_down_set_selected (self->format, choices->format);
  show_print_width (self, choices->figure.print_width);
  gtk_check_button_set_active (self->keeps_text, choices->keeps_text);
  gtk_check_button_set_active (self->hatched, choices->figure.hatched);
  gtk_check_button_set_active (self->transparent, choices->figure.transparent);
  settle (self);
}

static void
on_preset (ExportOptions *self, GtkToggleButton *button)
{
  for (PresetId id = 0; id < N_PRESETS && is_listening (self); id++)
    if (self->presets[id] == button && gtk_toggle_button_get_active (button)) {
      self->draft->preset = id;
      show_preset (self);
    }
}

/* While a typed width is refused, the last good one stays. */
static double
read_print_width (ExportOptions *self, double last)
{
  if (!takes_typed_width (self))
    return usual_widths[gtk_drop_down_get_selected (self->print_width)] * POINTS_PER_MILLIMETRE;
  double typed = print_width_parse (gtk_editable_get_text (self->typed_width), NULL);

  return typed > 0 ? typed : last;
}

static void
on_option (ExportOptions *self)
{
  if (!is_listening (self))
    return;
  ExportDraft *draft = self->draft;
  Export *choices = export_draft_choices (draft);

  if (choices->format != EXPORT_REPORT) {
    choices->format = gtk_drop_down_get_selected (self->format);
    choices->figure.print_width = read_print_width (self, choices->figure.print_width);
  }
  choices->keeps_text = gtk_check_button_get_active (self->keeps_text);
  choices->figure.hatched = gtk_check_button_get_active (self->hatched);
  choices->figure.transparent = gtk_check_button_get_active (self->transparent);
  draft->paper = gtk_drop_down_get_selected (self->paper);
  draft->letters = gtk_drop_down_get_selected (self->spelling) == 1;
  draft->about = axes_drop_down_get (self->about);
  settle (self);
}

static void
on_typing_pause (gpointer data)
{
  ExportOptions *self = data;

  self->typing_timer = 0;
  g_signal_emit (self, changed_signal, 0);
}

static void
on_heading (ExportOptions *self, GtkEditable *entry)
{
  for (HeadingField field = 0; field < N_HEADING_FIELDS && is_listening (self); field++)
    if (self->heading[field] == entry) {
      export_draft_set_heading (self->draft, field, gtk_editable_get_text (entry));
      g_clear_handle_id (&self->typing_timer, g_source_remove);
      self->typing_timer = g_timeout_add_once (TYPING_PAUSE, on_typing_pause, self);
    }
}

static void
on_layer (ExportOptions *self, GtkCheckButton *tick)
{
  for (int i = 0; i < N_LAYERS && is_listening (self); i++)
    if (self->layers[i] == tick) {
      Figure *figure = &export_draft_choices (self->draft)->figure;

      figure->layers = layers_switch (figure->layers, 1U << i, gtk_check_button_get_active (tick));
      settle (self);
    }
}

static void
on_size (ExportOptions *self, GtkAdjustment *changed)
{
  if (!is_listening (self))
    return;
  export_draft_choices (self->draft)->pixel_width =
      gtk_adjustment_get_value (changed) * (changed == self->dpi ? inches_wide (self) : 1);
  settle (self);
}

void
export_options_attach (ExportOptions *self, ExportDraft *draft)
{
  g_clear_handle_id (&self->typing_timer, g_source_remove);
  self->draft = draft;
  if (!draft)
    return;
  self->busy = true;
  for (PresetId id = 0; id < N_PRESETS; id++)
    gtk_widget_set_sensitive (GTK_WIDGET (self->presets[id]), !draft->problem_only || id == PRESET_PROBLEM);
  for (HeadingField field = 0; field < N_HEADING_FIELDS; field++)
    gtk_editable_set_text (self->heading[field], draft->heading[field] ? draft->heading[field] : "");
  gtk_drop_down_set_selected (self->paper, draft->paper);
  gtk_drop_down_set_selected (self->spelling, draft->letters);
  axes_drop_down_show (self->about, draft->results, draft->about, body_has_centre (draft->results->body));
  show_preset (self);
}

static void
add_preset (ExportOptions *self, PresetId id)
{
  self->presets[id] = g_object_new (GTK_TYPE_TOGGLE_BUTTON, "label", _ (export_presets[id].label),
                                    "tooltip-text", _ (export_presets[id].hint), NULL);
  if (id > 0)
    gtk_toggle_button_set_group (self->presets[id], self->presets[0]);
  gtk_grid_attach (self->preset_grid, GTK_WIDGET (self->presets[id]), (int) id % 2, (int) id / 2, 1, 1);
  g_signal_connect_swapped (self->presets[id], "toggled", G_CALLBACK (on_preset), self);
}

static void
add_heading_field (ExportOptions *self, HeadingField field)
{
  const char *name = _ (heading_names[field].label);

  self->heading[field] =
      g_object_new (GTK_TYPE_ENTRY, "hexpand", TRUE, "width-chars", 8, "activates-default", TRUE,
                    "tooltip-text", _ ("Stands on every page, and is kept in the document"), NULL);
  widget_set_spoken (self->heading[field], name);
  gtk_grid_attach (self->heading_rows, g_object_new (GTK_TYPE_LABEL, "label", name, "xalign", 0.0, NULL), 0,
                   (int) field, 1, 1);
  gtk_grid_attach (self->heading_rows, GTK_WIDGET (self->heading[field]), 1, (int) field, 1, 1);
  g_signal_connect_swapped (self->heading[field], "changed", G_CALLBACK (on_heading), self);
}

static void
add_layer (ExportOptions *self, int number)
{
  g_autofree char *tooltip = g_strdup_printf (_ ("Include: %s"), layer_label (number));

  self->layers[number] =
      g_object_new (GTK_TYPE_CHECK_BUTTON, "label", layer_label (number), "tooltip-text", tooltip, NULL);
  gtk_box_append (self->layer_list, GTK_WIDGET (self->layers[number]));
  g_signal_connect_swapped (self->layers[number], "toggled", G_CALLBACK (on_layer), self);
}

static void
export_options_class_init (ExportOptionsClass *klass)
{
  changed_signal =
      g_signal_new ("changed", TYPE_EXPORT_OPTIONS, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL, G_TYPE_NONE, 0);
  g_type_ensure (TYPE_AXES_DROP_DOWN);
  USE_TEMPLATE ("export-options.ui");
  BIND_CHILD (ExportOptions, preset_grid);
  BIND_CHILD (ExportOptions, heading_rows);
  BIND_CHILD (ExportOptions, hint);
  BIND_CHILD (ExportOptions, format);
  BIND_CHILD (ExportOptions, print_width);
  BIND_CHILD (ExportOptions, paper);
  BIND_CHILD (ExportOptions, spelling);
  BIND_CHILD (ExportOptions, typed_width);
  BIND_CHILD (ExportOptions, about);
  BIND_CHILD (ExportOptions, pixels);
  BIND_CHILD (ExportOptions, dpi);
  BIND_CHILD (ExportOptions, keeps_text);
  BIND_CHILD (ExportOptions, hatched);
  BIND_CHILD (ExportOptions, transparent);
  BIND_CHILD (ExportOptions, figure_rows);
  BIND_CHILD (ExportOptions, page_rows);
  BIND_CHILD (ExportOptions, about_row);
  BIND_CHILD (ExportOptions, image_rows);
  BIND_CHILD (ExportOptions, layer_list);
  BIND_CALLBACK (on_option);
  BIND_CALLBACK (on_size);
}

static void
export_options_init (ExportOptions *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
  for (PresetId id = 0; id < N_PRESETS; id++)
    add_preset (self, id);
  for (HeadingField field = 0; field < N_HEADING_FIELDS; field++)
    add_heading_field (self, field);
  for (int i = 0; i < N_LAYERS; i++)
    add_layer (self, i);
}
