#include "app/panels/results-panel.h"

#include "app/panels/body-view.h"
#include "app/panels/design-view.h"
#include "app/panels/display-button.h"
#include "app/panels/mohr-panel.h"
#include "app/panels/quantity-group-view.h"
#include "app/widgets/table-view.h"
#include "editor/display-options.h"
#include "editor/edits/new-letters.h"
#include "model/quantities/letters.h"
#include "model/text/convention.h"
#include "model/text/notation.h"

struct _ResultsPanel {
  GtkBox parent_instance;

  GtkSpinner *spinner;
  GtkLabel *heading, *message, *caveat, *convention, *holds;
  GtkWidget *numbers, *areas, *section_heading, *weigh, *reveal, *letters, *rehome;
  GtkBox *bodies, *named, *further;
  BodyView *picture;
  TableView *section, *moments;
  MohrPanel *mohr;
  DisplayButton *display;

  Editor *editor;
};

G_DEFINE_FINAL_TYPE (ResultsPanel, results_panel, GTK_TYPE_BOX)

/* Axes that have no room in the first table of moments go under Mohr's circle, unless the answers are in
 * letters. */
static void
show_areas (ResultsPanel *self)
{
  g_autoptr (GPtrArray) section = quantity_group_tables (self->editor, QUANTITIES_SECTION);
  g_autoptr (GPtrArray) moments = quantity_group_tables (self->editor, QUANTITIES_MOMENTS);

  label_show_caveat (self->caveat, self->editor, QUANTITIES_SECTION);
  g_autofree char *convention = notation_to_markup (convention_statement ());

  if (!g_str_equal (convention, gtk_label_get_label (self->convention)))
    gtk_label_set_markup (self->convention, convention);
  table_view_show (self->section, g_ptr_array_steal_index (section, 0));
  table_view_show (self->moments, g_ptr_array_steal_index (moments, 0));
  GtkWidget *rest = gtk_widget_get_parent (GTK_WIDGET (self->named));
  GtkWidget *before = self->editor->letters ? GTK_WIDGET (self->moments) : GTK_WIDGET (self->mohr);

  if (gtk_widget_get_prev_sibling (rest) != before)
    gtk_box_reorder_child_after (GTK_BOX (self->areas), rest, before);
  gtk_widget_set_visible (rest, moments->len > 0);
  box_show_tables (self->named, moments);
}

/* The switch is offered once there are letters to answer in. @results may be NULL. */
static void
show_letters (ResultsPanel *self, const Results *results)
{
  g_autofree char *note =
      results
          ? letters_describe (results, (Display[]){ display_options_summary (self->editor, results).display })
          : NULL;

  label_show (self->holds, note ? note : "");
  gtk_widget_set_visible (GTK_WIDGET (self->holds), note != NULL);
  gtk_widget_set_visible (self->rehome, note && sketch_is_placed_in_numbers (self->editor->sketch));
  gtk_widget_set_visible (self->letters,
                          self->editor->letters ||
                              document_count (self->editor->sketch->document, ROLE_PARAMETER) > 0);
}

static const char *
explain_absence (Editor *editor)
{
  if (editor->answers_hidden)
    return _ (
        "The answers are hidden. Where is the centroid? Click the drawing to place a guess, then reveal.");
  if (!editor->evaluation)
    return "";
  if (editor->evaluation->error)
    return editor->evaluation->error->message;
  return editor->sketch->parts->len > 0
             ? _ ("The section has no area. Add a part for the cuts to cut.")
             : _ ("The area, centroid, second moments and Mohr’s circle appear here as you draw.");
}

static void
refresh (ResultsPanel *self, Changes changes)
{
  const Results *results = editor_shown_results (self->editor);
  bool more = results && (results->body || results->wires);
  bool any = results_have_area (results) || more;
  bool behind = editor_looks_behind (self->editor);

  if (!(changes & (CHANGED_RESULTS | CHANGED_SKETCH)))
    return;
  if (results_have_area (results) && changes & CHANGED_RESULTS)
    show_areas (self);
  show_letters (self, any ? results : NULL);
  if (!any)
    label_show (self->message, explain_absence (self->editor));
  label_show (self->heading, more ? _ ("Results") : _ ("Section"));
  gtk_widget_set_visible (self->section_heading, more);
  gtk_widget_set_visible (self->weigh, quantity_group_applies (QUANTITIES_VOLUME, results));
  gtk_widget_set_visible (self->areas, results_have_area (results));
  gtk_widget_set_visible (self->numbers, any);
  gtk_widget_set_visible (GTK_WIDGET (self->message), !any);
  gtk_widget_set_visible (self->reveal, self->editor->answers_hidden);
  gtk_spinner_set_spinning (self->spinner, behind);
  widget_set_class (self->numbers, "stale", behind);
}

static void
add_groups (ResultsPanel *self, GtkBox *box, Place place, bool late)
{
  for (QuantityGroupId id = 0; id < N_QUANTITY_GROUPS; id++) {
    const QuantityGroup *group = &quantity_groups[id];

    if (group->place != place || group->panel_late != late)
      continue;
    if (!group->layers)
      gtk_box_append (box, GTK_WIDGET (quantity_group_view_new (self->editor, id, group->open)));
    else if (group->panel_title)
      gtk_box_append (box,
                      GTK_WIDGET (design_view_new (self->editor, group->layers, _ (group->panel_title))));
  }
}

void
results_panel_attach (ResultsPanel *self, Editor *editor, GSettings *settings)
{
  self->editor = editor;
  add_groups (self, self->bodies, PLACE_BODY, false);
  add_groups (self, self->further, PLACE_BESIDE, false);
  add_groups (self, self->further, PLACE_FURTHER, false);
  add_groups (self, self->further, PLACE_FURTHER, true);
  add_groups (self, self->further, PLACE_LAST, false);
  body_view_attach (self->picture, editor);
  mohr_panel_attach (self->mohr, editor);
  display_button_attach (self->display, editor, settings);
  widget_follow (self, editor, G_CALLBACK (refresh));
}

static void
results_panel_class_init (ResultsPanelClass *klass)
{
  g_type_ensure (TYPE_DISPLAY_BUTTON);
  g_type_ensure (TYPE_MOHR_PANEL);
  g_type_ensure (TYPE_BODY_VIEW);
  g_type_ensure (TYPE_TABLE_VIEW);
  USE_TEMPLATE ("results-panel.ui");
  BIND_CHILD (ResultsPanel, spinner);
  BIND_CHILD (ResultsPanel, heading);
  BIND_CHILD (ResultsPanel, message);
  BIND_CHILD (ResultsPanel, reveal);
  BIND_CHILD (ResultsPanel, caveat);
  BIND_CHILD (ResultsPanel, convention);
  BIND_CHILD (ResultsPanel, holds);
  BIND_CHILD (ResultsPanel, letters);
  BIND_CHILD (ResultsPanel, rehome);
  BIND_CHILD (ResultsPanel, numbers);
  BIND_CHILD (ResultsPanel, picture);
  BIND_CHILD (ResultsPanel, weigh);
  BIND_CHILD (ResultsPanel, bodies);
  BIND_CHILD (ResultsPanel, areas);
  BIND_CHILD (ResultsPanel, section_heading);
  BIND_CHILD (ResultsPanel, section);
  BIND_CHILD (ResultsPanel, moments);
  BIND_CHILD (ResultsPanel, display);
  BIND_CHILD (ResultsPanel, mohr);
  BIND_CHILD (ResultsPanel, named);
  BIND_CHILD (ResultsPanel, further);
}

static void
results_panel_init (ResultsPanel *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
}
