#include "io/import/drawing.h"

#include "base/error.h"
#include "base/limits.h"

#define MOST_NOTES 10

/* Far past the limit on lengths in any unit, and far short of overflow. */
#define LARGEST_NUMBER 1e20

static void
layer_clear (gpointer layer)
{
  g_free (((DrawingLayer *) layer)->name);
}

Drawing *
drawing_new (void)
{
  Drawing *drawing = g_atomic_rc_box_new0 (Drawing);

  drawing->strokes = path_new ();
  drawing->traits = g_array_new (FALSE, FALSE, sizeof (StrokeTraits));
  drawing->layers = g_array_new (FALSE, FALSE, sizeof (DrawingLayer));
  drawing->layer_numbers = g_hash_table_new_full (g_str_hash, g_str_equal, g_free, NULL);
  drawing->notes = g_ptr_array_new_with_free_func (g_free);
  drawing->scale = 1;
  g_array_set_clear_func (drawing->layers, layer_clear);
  return drawing;
}

Drawing *
drawing_ref (Drawing *drawing)
{
  return g_atomic_rc_box_acquire (drawing);
}

static void
drawing_clear (gpointer data)
{
  Drawing *drawing = data;

  path_free (drawing->strokes);
  g_array_unref (drawing->traits);
  g_array_unref (drawing->layers);
  g_hash_table_unref (drawing->layer_numbers);
  g_ptr_array_unref (drawing->notes);
}

void
drawing_unref (Drawing *drawing)
{
  g_atomic_rc_box_release_full (drawing, drawing_clear);
}

guint
drawing_find_layer (Drawing *drawing, const char *name)
{
  g_autofree char *key = g_utf8_casefold (name, -1);
  gpointer number;

  if (g_hash_table_lookup_extended (drawing->layer_numbers, key, NULL, &number))
    return GPOINTER_TO_UINT (number);
  g_hash_table_insert (drawing->layer_numbers, g_steal_pointer (&key),
                       GUINT_TO_POINTER (drawing->layers->len));
  g_array_append_vals (drawing->layers, &(DrawingLayer){ g_strdup (name) }, 1);
  return drawing->layers->len - 1;
}

static bool
is_sound (const Edge *edge)
{
  for (guint i = 0; i <= edge->kind; i++)
    if (!(fabs (edge->p[i].x) < LARGEST_NUMBER && fabs (edge->p[i].y) < LARGEST_NUMBER))
      return false;
  return edge->weight > 0;
}

static bool
take_stroke (Drawing *drawing, Loop stroke, Transform map, StrokeTraits traits, GError **error)
{
  GArray *edges = drawing->strokes->edges;
  guint before = edges->len;

  if (edges->len + stroke.count > MAX_POINTS)
    return refuse (error, _ ("the drawing has more than 2,000,000 points, which is the limit"));
  for (guint i = 0; i < stroke.count; i++) {
    Edge edge = edge_transform (&stroke.edges[i], map);
    Box hull = edge_hull (&edge);

    if (!is_sound (&edge))
      return refuse (error, _ ("it is too large; a length may be at most 10⁹ units"));
    if (box_extent (hull) > 1e-14 * box_magnitude (hull) + 1e-100)
      g_array_append_val (edges, edge);
  }
  if (edges->len > before) {
    path_leave_open (drawing->strokes);
    g_array_append_val (drawing->traits, traits);
    drawing_layer (drawing, traits.layer)->used = true;
  }
  return true;
}

bool
drawing_take (Drawing *drawing, Path *path, Transform map, StrokeTraits traits, GError **error)
{
  guint before = drawing->traits->len;

  path_leave_open (path);
  for (guint i = 0; i < path->loop_ends->len; i++)
    if (!take_stroke (drawing, path_loop (path, i), map, traits, error))
      return false;
  drawing->skipped[SKIPPED_EMPTY] += drawing->traits->len == before;
  g_array_set_size (path->edges, 0);
  g_array_set_size (path->loop_ends, 0);
  return true;
}

void
drawing_note (Drawing *drawing, char *sentence)
{
  if (drawing->notes->len < MOST_NOTES &&
      !g_ptr_array_find_with_equal_func (drawing->notes, sentence, g_str_equal, NULL))
    g_ptr_array_add (drawing->notes, sentence);
  else
    g_free (sentence);
}
