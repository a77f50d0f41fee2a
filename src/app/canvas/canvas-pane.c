#include "app/canvas/canvas-pane.h"

#include "app/canvas/pattern-form.h"
#include "app/canvas/snap-button.h"
#include "app/canvas/warnings-button.h"
#include "base/number.h"
#include "editor/marks.h"
#include "editor/size-labels.h"
#include "editor/tools/commands.h"
#include "editor/tools/joint-commands.h"
#include "editor/tools/tool.h"
#include "editor/view.h"
#include "model/document/shape-graph.h"
#include "model/text/convention.h"

struct _CanvasPane {
  GtkBox parent_instance;

  Canvas *canvas;
  GtkWidget *welcome, *examples;
  GtkToggleButton *select, *outline, *wire, *axes, *plumb;
  GtkMenuButton *annotate, *show;
  WarningsButton *warnings;
  PatternForm *pattern;
  GtkLabel *position, *hint, *unit;
  SnapButton *snap;

  Editor *editor;
};

G_DEFINE_FINAL_TYPE (CanvasPane, canvas_pane, GTK_TYPE_BOX)

static const char *
choose_hint (Editor *editor)
{
  const Placed *part = editor_sole_part (editor);
  SizeLabel label;

  if (editor->gesture)
    return editor->gesture->hint;
  if (editor->pointer.inside && size_labels_pick (editor, editor->pointer.screen, &label))
    return label.value == LABEL_LINK ? _ ("Click to release the joint") : _ ("Click, and type a new value");
  if (editor->dropped)
    return _ ("Type its sizes or letters now, with Enter after each · Space: turn it");
  if (marks_chosen_dimension (editor))
    return _ ("Type a value to change the drawing · F2: replace the text");
  if (can_step_section (editor))
    return _ ("[ and ]: the next size in its family · Right-click for more");
  if (part && part->element->nodes)
    return _ ("Drag a point or a diamond · Double-click an edge to add a point");
  if (part && part->element->kind == &shape_graph)
    return _ ("Enter: type the formulas, in x · sin, cos and tan take degrees");
  if (editor->mark.index >= 0)
    return _ ("Drag to move · F2: edit the text · Delete: remove");
  if (editor->answers_hidden)
    return _ ("Click to guess the centroid · Double-click a part to select it");
  if (editor->selection->len > 0)
    return _ ("Drag to move · Click a size to change it · Right-click for more");
  return _ ("Scroll to zoom · Middle button to pan · F: zoom to fit");
}

static void
show_position (CanvasPane *self)
{
  Editor *editor = self->editor;
  bool caught = editor->gesture && editor->gesture->snap.kind != SNAP_NONE;
  Vec2 point = caught ? editor->gesture->snap.point : view_pointer (editor);
  double step = view_pixel_step (editor) / (caught ? 100 : 1);
  g_autofree char *text = g_strdup_printf (
      "%s %s   %s %s", convention_label ("x"), display_number (number_to_multiple (point.x, step), 12).text,
      convention_label ("y"), display_number (number_to_multiple (point.y, step), 12).text);

  label_show (self->position, editor->pointer.inside ? text : "");
}

static void
refresh (CanvasPane *self, Changes changes)
{
  Editor *editor = self->editor;
  bool empty = editor->sketch->parts->len == 0 && !editor->gesture;
  Mode mode = editor->gesture ? editor->gesture->mode : MODE_SELECT;

  gtk_widget_set_visible (self->welcome, empty);
  gtk_widget_set_visible (self->examples, empty);
  gtk_toggle_button_set_active (self->outline, mode == MODE_OUTLINE);
  gtk_toggle_button_set_active (self->wire, mode == MODE_WIRE);
  gtk_toggle_button_set_active (self->axes, mode == MODE_AXES);
  gtk_toggle_button_set_active (self->plumb, mode == MODE_PLUMB);
  widget_set_class (self->annotate, "in-use", mode == MODE_ANNOTATE);
  gtk_widget_set_sensitive (GTK_WIDGET (self->plumb),
                            editor->base->parts->len > 0 && !editor->answers_hidden);
  gtk_widget_set_sensitive (GTK_WIDGET (self->annotate), editor->base->parts->len > 0);
  gtk_toggle_button_set_active (self->select,
                                mode == MODE_SELECT && !(editor->gesture && editor->gesture->tool));
  show_position (self);
  label_show (self->hint, convention_label (choose_hint (editor)));
  label_show (self->unit, unit_name (editor->sketch->scope.unit));
}

static void
on_tool (CanvasPane *self, GtkToggleButton *button)
{
  gtk_widget_grab_focus (GTK_WIDGET (self->canvas));
  command_run (self->editor, !gtk_toggle_button_get_active (button) || button == self->select ? "settle"
                             : button == self->outline                                        ? "outline"
                             : button == self->wire                                           ? "wire"
                             : button == self->axes                                           ? "axes"
                                                                                              : "plumb");
  refresh (self, CHANGED_FEEDBACK);
}

Canvas *
canvas_pane_get_canvas (CanvasPane *self)
{
  return self->canvas;
}

void
canvas_pane_ask_pattern (CanvasPane *self, PatternKind kind)
{
  pattern_form_ask (self->pattern, kind);
}

void
canvas_pane_attach (CanvasPane *self, Editor *editor, GSettings *settings, GMenuModel *layers)
{
  self->editor = editor;
  gtk_menu_button_set_menu_model (self->show, layers);
  canvas_attach (self->canvas, editor);
  warnings_button_attach (self->warnings, editor);
  pattern_form_attach (self->pattern, editor);
  snap_button_attach (self->snap, editor, settings);
  widget_follow (self, editor, G_CALLBACK (refresh));
}

static void
canvas_pane_class_init (CanvasPaneClass *klass)
{
  g_type_ensure (TYPE_CANVAS);
  g_type_ensure (TYPE_PATTERN_FORM);
  g_type_ensure (TYPE_SNAP_BUTTON);
  g_type_ensure (TYPE_WARNINGS_BUTTON);
  USE_TEMPLATE ("canvas-pane.ui");
  BIND_CHILD (CanvasPane, canvas);
  BIND_CHILD (CanvasPane, welcome);
  BIND_CHILD (CanvasPane, examples);
  BIND_CHILD (CanvasPane, select);
  BIND_CHILD (CanvasPane, outline);
  BIND_CHILD (CanvasPane, wire);
  BIND_CHILD (CanvasPane, axes);
  BIND_CHILD (CanvasPane, plumb);
  BIND_CHILD (CanvasPane, annotate);
  BIND_CHILD (CanvasPane, show);
  BIND_CHILD (CanvasPane, warnings);
  BIND_CHILD (CanvasPane, pattern);
  BIND_CHILD (CanvasPane, position);
  BIND_CHILD (CanvasPane, hint);
  BIND_CHILD (CanvasPane, unit);
  BIND_CHILD (CanvasPane, snap);
  BIND_CALLBACK (on_tool);
}

static void
canvas_pane_init (CanvasPane *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
}
