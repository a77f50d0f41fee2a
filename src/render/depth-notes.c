#include "render/depth-notes.h"

#include "model/drafting/layout.h"
#include "render/leader.h"

#include <glib/gi18n.h>

#define MOST_NOTES 16
#define MOST_EDGES_SEARCHED 3000

static char *
describe (const Results *results, const Display *display, const Solid *solid, Box bounds)
{
  double lengths[] = { solid_depth_at (solid, bounds.min.y), bounds.min.y,
                       solid_depth_at (solid, bounds.max.y), bounds.max.y };
  ShortText texts[4];

  if (solid->taper == 0)
    return g_strdup_printf (_ ("Depth %s"), display_drawn_length (display, solid->depth).text);
  for (int i = 0; i < 4; i++)
    texts[i] = display_drawn_length (display, fabs (lengths[i]) > results->tolerance ? lengths[i] : 0);
  /* Translators: of a body that tapers. The spaces round "=" do not break. */
  return g_strdup_printf (_ ("Depth %s at $y$ = %s, %s at $y$ = %s"), texts[0].text, texts[1].text,
                          texts[2].text, texts[3].text);
}

/* NULL if they differ, or if there is none. */
static const Solid *
find_common_solid (const Results *results)
{
  const Solid *common = NULL;

  for (guint i = 0; i < results->regions->len; i++) {
    const Region *region = &g_array_index (results->regions, Region, i);
    const Solid *solid = &region->substance.solid;

    if (region->lamina.area <= 0)
      continue;
    if (common && (solid->taper != common->taper || solid_depth_at (solid, 0) != solid_depth_at (common, 0)))
      return NULL;
    common = solid;
  }
  return common;
}

char *
depth_notes_describe_whole (const Results *results, const Display *display)
{
  const Solid *solid = sketch_is_extruded (results->sketch) ? find_common_solid (results) : NULL;

  return solid ? describe (results, display, solid,
                           results_have_outline (results) ? results->bounds : results->extent)
               : NULL;
}

static double
room_in (gconstpointer subject, Vec2 point, double enough)
{
  const Boolean *boolean = subject;
  Vec2 local = vec2_sub (point, boolean->origin);

  return path_contains (boolean->outline, local)
             ? fmin (path_distance (boolean->outline, local, enough), enough)
             : -1;
}

static void
paint_note (Pen *pen, Labels *labels, const Results *results, const Display *display, const Region *region,
            Loop loop)
{
  Patch patch = { loop, transform_move (region->boolean->origin), room_in, region->boolean };
  g_autofree char *note = describe (results, display, &region->substance.solid,
                                    path_bounds (region->boolean->outline, patch.to_plane));
  Lettering lettering = { pen->style->ink, 0.92, .most_width = WIDEST_NOTE * pen_em (pen), .wraps = true };
  Vec2 size = vec2_add (pen_measure (pen, note, lettering), vec2 (0.3 * pen_em (pen), 0));
  Box box;

  if (leader_paint (pen, labels, results, &patch, size, &box)) {
    lettering.halo = room_in (results->boolean, viewport_to_plane (&pen->view, box_centre (box)), 0) >= 0;
    pen_write (pen, note, lettering, box_centre (box), vec2 (0.5, 0.5));
  }
}

/* Every depth has its first note before any has a second, for a further piece. */
void
depth_notes_paint (Pen *pen, Labels *labels, const Results *results, const Display *display)
{
  guint notes = 0;

  if (!sketch_is_extruded (results->sketch) || find_common_solid (results))
    return;
  for (int further = 0; further < 2; further++)
    for (guint i = 0; i < results->regions->len; i++) {
      const Region *region = &g_array_index (results->regions, Region, i);
      const Path *outline = region->boolean->outline;

      for (guint k = 0, pieces = 0;
           k < outline->loop_ends->len && notes < MOST_NOTES && outline->edges->len <= MOST_EDGES_SEARCHED;
           k++)
        if (loop_area (path_loop (outline, k)) > 0 && (pieces++ > 0) == further) {
          paint_note (pen, labels, results, display, region, path_loop (outline, k));
          notes++;
        }
    }
}
