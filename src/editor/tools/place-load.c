/* Moves the point at which the axial force acts, and so sets the moments. */
#include "editor/tools/tool.h"

#include "base/number.h"
#include "editor/display-options.h"
#include "model/analysis/stress.h"

#include <glib/gi18n.h>

/* Of a new force, in MPa or ksi: it gives a mean stress of about this. */
#define USUAL_STRESS 10

typedef struct {
  Gesture gesture;
  Vec2 centre;
  double force;
} LoadDrag;

static void
update (Gesture *gesture, Editor *editor)
{
  const LoadDrag *drag = (LoadDrag *) gesture;
  g_auto (Edit) edit = editor_redraft (editor, _ ("Move Load"));
  Vec2 arm = vec2_sub (gesture_first_point (editor), drag->centre);
  Element *load = edit.base->load ? document_edit (edit.document, ROLE_LOAD, 0)
                                  : document_add (edit.document, element_new (&kind_load));
  const double values[] = { drag->force, drag->force * arm.y, -drag->force * arm.x };

  for (int i = LOAD_N; i <= LOAD_MY; i++)
    edit_set_number (&edit, &load->values[i], edit.base->load ? edit.base->load->values[i] : 0,
                     i == LOAD_N ? values[i] : number_tidy (values[i], fabs (drag->force) * edit.scale));
  gesture_preview (editor, &edit);
}

void
gesture_place_load (Editor *editor)
{
  static const GestureType type = { update };
  const Results *results = editor_final_results (editor, NULL);

  if (!results_have_area (results))
    return;
  Vec2 centre = stiffness_of (results)->centre;
  double force = sketch_is_loaded (editor->base, LOAD_N, LOAD_N)
                     ? editor->base->load->values[LOAD_N]
                     : -number_round_step (USUAL_STRESS *
                                           working_unit (DIMENSION_STRESS, editor->base->scope.unit).size *
                                           stiffness_of (results)->area);

  display_options_set_layers (editor, editor->layers | LAYER_STRESS | LAYER_KERN);
  LoadDrag *drag = gesture_start (editor, &type, sizeof (LoadDrag), false);

  drag->centre = centre;
  drag->force = force;
  drag->gesture.hint =
      _ ("Inside the kern, the stress keeps one sign · Type x Tab y and Enter · Ctrl: no snap");
  typed_ask_point (&drag->gesture.typed);
  gesture_update (editor);
}
