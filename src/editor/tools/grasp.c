#include "editor/tools/grasp.h"

#include "editor/tools/tool.h"
#include "editor/view.h"

/* Only the points nearest the grip snap, as those are the ones being watched. */
#define MOST_SOURCES 40

Grasp
grasp_new (Vec2 from)
{
  return (Grasp){ from, g_array_new (FALSE, FALSE, sizeof (SnapPoint)) };
}

void
grasp_clear (Grasp *grasp)
{
  g_clear_pointer (&grasp->sources, g_array_unref);
}

static int
compare_distances (gconstpointer a, gconstpointer b, gpointer from)
{
  double first = vec2_distance (((const SnapPoint *) a)->point, *(Vec2 *) from);
  double second = vec2_distance (((const SnapPoint *) b)->point, *(Vec2 *) from);

  return (first > second) - (first < second);
}

void
grasp_choose_sources (Grasp *grasp, const Placed *gripped)
{
  Vec2 anchor = gripped->element->nodes && gripped->path
                    ? transform_point (gripped->place, path_edge (gripped->path, 0)->p[0])
                    : gripped->place.origin;
  SnapPoint first = { anchor, gripped->element->kind->centred ? SNAP_CENTRE : SNAP_CORNER };

  g_array_sort_with_data (grasp->sources, compare_distances, &grasp->from);
  g_array_set_size (grasp->sources, MIN (grasp->sources->len, MOST_SOURCES));
  g_array_prepend_val (grasp->sources, first);
}

Vec2
grasp_offset (const Grasp *grasp, Editor *editor)
{
  SnapQuery query = gesture_query (editor);
  Vec2 offset =
      gesture_hold_direction (editor, &query, vec2 (0, 0), vec2_sub (view_pointer (editor), grasp->from));
  g_autoptr (GArray) sources = g_array_copy (grasp->sources);

  for (guint i = 0; i < sources->len; i++)
    g_array_index (sources, SnapPoint, i).point =
        vec2_add (g_array_index (sources, SnapPoint, i).point, offset);
  editor->gesture->snap = snap_find (&query, (const SnapPoint *) sources->data, sources->len);
  return vec2_add (offset, editor->gesture->snap.correction);
}
