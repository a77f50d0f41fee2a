#include "app/panels/inspector.h"

#include "app/widgets/binding-row.h"
#include "editor/edits/groups.h"
#include "editor/edits/joints.h"
#include "editor/marks.h"
#include "editor/materials.h"
#include "editor/tools/commands.h"

#define MOST_IN_MENU 100

struct _Inspector {
  GtkBox parent_instance;

  GtkLabel *heading, *node_heading, *material_name, *joint;
  GtkBox *names, *values, *node_values, *body, *measure;
  GtkWidget *switches, *points, *material_row, *material_label, *joint_row;
  GtkMenuButton *material;
  GtkToggleButton *cut, *mirror, *off;
  GtkSizeGroup *labels;

  Editor *editor;
  BindingRow *name_row, *measure_row, *value_rows[MAX_VALUES], *node_rows[NODE_VALUES];
};

G_DEFINE_FINAL_TYPE (Inspector, inspector, GTK_TYPE_BOX)

static void
show_heading (Inspector *self)
{
  guint count = self->editor->selection->len;
  g_autofree char *several = g_strdup_printf (ngettext ("%u part", "%u parts", count), count);

  label_show (self->heading, marks_chosen (self->editor)
                                 ? _ (marks_chosen (self->editor)->element->kind->label)
                             : count == 0 ? _ ("Document")
                             : count == 1 ? element_shape_label (editor_sole_part (self->editor)->element)
                             : groups_common (self->editor->sketch, self->editor->selection) ? _ ("Group")
                                                                                             : several);
}

static void
show_node (Inspector *self)
{
  int node = self->editor->node;
  g_autofree char *heading = g_strdup_printf (_ ("Point %d"), node + 1);

  gtk_widget_set_visible (GTK_WIDGET (self->node_values), node >= 0);
  label_show (self->node_heading, heading);
  for (int i = 0; i < NODE_VALUES; i++)
    binding_row_move (self->node_rows[i], (Binding){ BINDING_NODE, ROLE_PART, node, i });
}

static void
show_values (Inspector *self)
{
  Mark mark = self->editor->mark;
  Binding binding = { BINDING_NAME, mark.index >= 0 ? mark.role : ROLE_PART, MAX (mark.index, 0) };

  binding_row_move (self->name_row, mark.index >= 0 || self->editor->selection->len > 0
                                        ? binding
                                        : (Binding){ BINDING_TITLE, ROLE_PART });
  binding_row_move (self->measure_row, (Binding){ BINDING_MEASURE, binding.role, binding.index });
  const Placed *first = self->editor->selection->len > 0
                            ? sketch_part (self->editor->sketch, selection_at (self->editor->selection, 0))
                            : NULL;
  int start = !first || kind_is_area (first->element->kind) ? VALUE_FIRST_SIZE : PARTICLE_MASS;

  /* The sizes or the mass come first, and then the place. */
  for (int i = 0; i < MAX_VALUES; i++)
    binding_row_move (self->value_rows[i],
                      (Binding){ BINDING_VALUE, binding.role, binding.index, (start + i) % MAX_VALUES });
}

static void
make_material_menu (GtkMenuButton *button, gpointer data)
{
  const Document *document = STEINER_INSPECTOR (data)->editor->sketch->document;
  g_autoptr (GMenu) menu = g_menu_new ();
  g_autoptr (GMenu) choices = g_menu_new ();

  for (guint i = 0; i < MIN (document_count (document, ROLE_MATERIAL), MOST_IN_MENU); i++) {
    const char *name = document_get (document, ROLE_MATERIAL, i)->name;

    menu_append_text (choices, name, "win.material", name);
  }
  for (const MaterialPreset *preset = material_presets; preset->label; preset++)
    if (document_find (document, ROLE_MATERIAL, _ (preset->label)) < 0)
      menu_append_text (choices, _ (preset->label), "win.material", _ (preset->label));
  g_menu_append_section (menu, NULL, G_MENU_MODEL (choices));
  g_menu_append (menu, _ ("_Materials…"), "win.materials");
  gtk_menu_button_set_menu_model (button, G_MENU_MODEL (menu));
}

static void
show_material (Inspector *self)
{
  const char *name = materials_of_selection (self->editor);

  gtk_widget_set_visible (self->material_row, name != NULL);
  if (name)
    label_show (self->material_name, *name                                      ? name
                                     : self->editor->sketch->materials->len > 0 ? _ ("Various")
                                                                                : C_ ("material", "None"));
}

static void
show_joint (Inspector *self)
{
  const Placed *chosen =
      marks_chosen (self->editor) ? marks_chosen (self->editor) : editor_sole_part (self->editor);
  g_autofree char *words = chosen && roles[chosen->element->kind->role].has_position
                               ? joint_describe (self->editor->sketch, chosen)
                               : NULL;

  gtk_widget_set_visible (self->joint_row, words != NULL);
  if (words)
    label_show (self->joint, words);
}

static void
refresh (Inspector *self, Changes changes)
{
  Editor *editor = self->editor;
  const Element *first = editor->selection->len > 0
                             ? sketch_part (editor->sketch, selection_at (editor->selection, 0))->element
                             : NULL;

  if (!(changes & (CHANGED_SKETCH | CHANGED_SELECTION)))
    return;
  show_heading (self);
  show_node (self);
  show_values (self);
  show_material (self);
  show_joint (self);
  gtk_widget_set_visible (GTK_WIDGET (self->cut), first && kind_is_area (first->kind));
  gtk_widget_set_visible (GTK_WIDGET (self->mirror), first && first->kind->form != FORM_PARTICLE);
  gtk_widget_set_visible (self->switches, first != NULL);
  gtk_widget_set_visible (self->points, first && first->nodes && editor->selection->len == 1);
  gtk_toggle_button_set_active (self->cut, first && first->cut);
  gtk_toggle_button_set_active (self->mirror, first && first->mirror);
  gtk_toggle_button_set_active (self->off, first && first->disabled);
}

static void
on_switch (Inspector *self, GtkToggleButton *button)
{
  command_run (self->editor, button == self->cut   ? "toggle-cut"
                             : button == self->off ? "toggle-enabled"
                                                   : "toggle-mirror");
  refresh (self, CHANGED_ALL);
}

void
inspector_focus_name (Inspector *self)
{
  gtk_root_set_focus (gtk_widget_get_root (GTK_WIDGET (self)), NULL);
  gtk_widget_child_focus (GTK_WIDGET (self->names), GTK_DIR_TAB_FORWARD);
}

void
inspector_focus_sizes (Inspector *self)
{
  gtk_root_set_focus (gtk_widget_get_root (GTK_WIDGET (self)), NULL);
  if (!gtk_widget_child_focus (GTK_WIDGET (self->editor->node >= 0                 ? self->node_values
                                           : marks_chosen_dimension (self->editor) ? self->measure
                                                                                   : self->values),
                               GTK_DIR_TAB_FORWARD))
    inspector_focus_name (self);
}

static BindingRow *
add_row (Inspector *self, GtkBox *box, Binding binding)
{
  BindingRow *row = binding_row_new (self->editor, binding, self->labels);

  gtk_box_append (box, GTK_WIDGET (row));
  return row;
}

void
inspector_attach (Inspector *self, Editor *editor)
{
  self->editor = editor;
  self->measure_row = add_row (self, self->measure, (Binding){ BINDING_MEASURE, ROLE_PART });
  self->name_row = add_row (self, self->names, (Binding){ BINDING_TITLE, ROLE_PART });
  for (int i = 0; i < MAX_VALUES; i++)
    self->value_rows[i] = add_row (self, self->values, (Binding){ BINDING_VALUE, ROLE_PART });
  for (int i = 0; i < NODE_VALUES; i++)
    self->node_rows[i] = add_row (self, self->node_values, (Binding){ BINDING_NODE, ROLE_PART, 0, i });
  add_row (self, self->body, (Binding){ BINDING_VALUE, ROLE_SOLID, 0, SOLID_DEPTH });
  gtk_size_group_add_widget (self->labels, self->material_label);
  gtk_menu_button_set_create_popup_func (self->material, make_material_menu, self, NULL);
  widget_follow (self, editor, G_CALLBACK (refresh));
}

static void
inspector_class_init (InspectorClass *klass)
{
  USE_TEMPLATE ("inspector.ui");
  BIND_CHILD (Inspector, heading);
  BIND_CHILD (Inspector, node_heading);
  BIND_CHILD (Inspector, measure);
  BIND_CHILD (Inspector, joint);
  BIND_CHILD (Inspector, joint_row);
  BIND_CHILD (Inspector, names);
  BIND_CHILD (Inspector, values);
  BIND_CHILD (Inspector, node_values);
  BIND_CHILD (Inspector, switches);
  BIND_CHILD (Inspector, points);
  BIND_CHILD (Inspector, body);
  BIND_CHILD (Inspector, material);
  BIND_CHILD (Inspector, material_row);
  BIND_CHILD (Inspector, material_label);
  BIND_CHILD (Inspector, material_name);
  BIND_CHILD (Inspector, cut);
  BIND_CHILD (Inspector, mirror);
  BIND_CHILD (Inspector, off);
  BIND_CHILD (Inspector, labels);
  BIND_CALLBACK (on_switch);
}

static void
inspector_init (Inspector *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
}
