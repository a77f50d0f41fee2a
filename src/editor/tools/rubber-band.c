/* Selecting with a rubber band: rightward takes what is wholly inside, leftward what it touches. */
#include "editor/tools/tool.h"

#include "editor/edits/groups.h"
#include "editor/view.h"

#include <glib/gi18n.h>

typedef struct {
  Gesture gesture;
  Vec2 from;
} Band;

static void
update (Gesture *gesture, Editor *editor)
{
  Vec2 from = ((Band *) gesture)->from;
  Vec2 to = view_pointer (editor);
  Corner corners[] = { { from }, { { to.x, from.y } }, { to }, { { from.x, to.y } } };
  guint misfit;

  contour_add (gesture->trace, corners, G_N_ELEMENTS (corners), &misfit);
  g_clear_pointer (&gesture->caught, g_array_unref);
  gesture->caught = selection_within (editor->base, box_between (from, to), to.x < from.x);
  groups_complete (editor->base, gesture->caught);
}

static void
finish (Gesture *gesture, Editor *editor)
{
  for (guint i = 0; i < editor->selection->len; i++)
    selection_set (gesture->caught, selection_at (editor->selection, i), true);
  editor_select (editor, gesture->caught);
}

void
gesture_band (Editor *editor, Vec2 from)
{
  static const GestureType type = { .update = update, .finish = finish };
  Band *band = gesture_start (editor, &type, sizeof (Band), false);

  band->from = from;
  band->gesture.hint = _ ("Rightward selects what is inside, leftward what is touched");
  gesture_update (editor);
}
