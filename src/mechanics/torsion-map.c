#include "mechanics/torsion-map.h"

#include "mechanics/slicer.h"

#define MOST_CELLS_ACROSS 900
#define MOST_SAMPLES 30000
#define MOST_PRODUCTS 3e7 /* of samples and nodes */

/* In cells: how far the values are carried past the outline, so that a smoothed picture has no pale rim. */
#define BLEED 3

typedef struct {
  const Torsion *torsion;
  const TorsionBody *body;
  double complex *weights;
  double complex *slopes; /* NULL for the warping */
} Sampler;

static Sampler
sampler_new (const Torsion *torsion, guint index, TorsionMapKind kind)
{
  const TorsionBody *body = &g_array_index (torsion->bodies, TorsionBody, index);

  return (Sampler){ torsion, body, g_new (double complex, body->warping->rim->count),
                    kind == MAP_OF_SHEAR ? warping_slopes (body->warping) : NULL };
}

static void
sampler_clear (Sampler *sampler)
{
  g_free (sampler->weights);
  g_free (sampler->slopes);
}
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (Sampler, sampler_clear)

static double
sample (const Sampler *sampler, Vec2 point)
{
  const Warping *warping = sampler->body->warping;
  Vec2 local = transform_point_back (sampler->body->place, point);
  double size = vec2_length (sampler->body->place.x);
  double value = warping_at (warping, local, sampler->weights);
  double complex slope = 0;

  if (!sampler->slopes)
    return sampler->torsion->cw == 0 ? 0 : value * size * size;
  for (guint i = 0; i < warping->rim->count; i++)
    slope += sampler->weights[i] * sampler->slopes[i];
  return warping_stress (warping, slope / CMPLX (0, 2 * G_PI), local) * size / sampler->torsion->j;
}

double
torsion_value_at (const Torsion *torsion, TorsionMapKind kind, Vec2 point)
{
  for (guint i = 0; i < torsion->bodies->len; i++) {
    const TorsionBody *body = &g_array_index (torsion->bodies, TorsionBody, i);

    if (path_contains (body->outline, transform_point_back (body->place, point))) {
      g_auto (Sampler) sampler = sampler_new (torsion, i, kind);

      return sample (&sampler, point);
    }
  }
  return NAN;
}

static void
lay_grid (TorsionMap *map, const Torsion *torsion)
{
  Box bounds = box_empty ();
  double area = 0, products = 0;

  for (guint i = 0; i < torsion->bodies->len; i++) {
    const TorsionBody *body = &g_array_index (torsion->bodies, TorsionBody, i);
    double own = lamina_of_outline (body->outline, body->place).area;

    bounds = box_union (bounds, path_bounds (body->outline, body->place));
    area += own;
    products += own * body->warping->rim->count;
  }
  map->cell = fmax (box_extent (bounds) / MOST_CELLS_ACROSS,
                    sqrt (fmax (area / MOST_SAMPLES, products / MOST_PRODUCTS)));
  bounds = box_grow (bounds, (BLEED + 1 / G_PI) * map->cell);
  map->corner = bounds.min;
  map->columns = (int) (box_size (bounds).x / map->cell) + 2;
  map->rows = (int) (box_size (bounds).y / map->cell) + 2;
  map->values = g_new (float, (gsize) map->columns * map->rows);
}

/* Each cell that the body reaches is sampled at the body's point nearest to its middle, so that walls thinner
 * than a cell show too. It goes by rows, or with @upright by columns. */
static void
scan (TorsionMap *map, const Sampler *sampler, bool upright, double *values, GCancellable *cancellable)
{
  Transform to_grid = { { 1 / map->cell, 0 },
                        { 0, 1 / map->cell },
                        vec2_scale (map->corner, -1 / map->cell) };
  Transform turn = transform_place (vec2 (upright ? map->rows : 0, 0), upright ? 90 : 0, false);
  g_autoptr (Slicer) slicer = slicer_new (
      sampler->body->outline, transform_then (transform_then (sampler->body->place, to_grid), turn), 0);
  g_autoptr (GArray) crossings = g_array_new (FALSE, FALSE, sizeof (double));

  for (int line = 0; line < (upright ? map->columns : map->rows) && !g_cancellable_is_cancelled (cancellable);
       line++) {
    slicer_cross (slicer, line + 0.5, 1, crossings);
    for (guint i = 0; i + 1 < crossings->len; i += 2) {
      const double *ends = &g_array_index (crossings, double, i);
      double inset = fmin ((ends[1] - ends[0]) / 2, 0.05);

      for (int step = (int) ends[0]; step <= (int) ends[1] && inset > 1e-4; step++) {
        Vec2 at = transform_point_back (
            turn, vec2 (CLAMP (step + 0.5, ends[0] + inset, ends[1] - inset), line + 0.5));
        double *value = &values[(int) at.y * map->columns + (int) at.x];

        if (isnan (*value))
          *value = sample (sampler, vec2_step (map->corner, at, map->cell));
      }
    }
  }
}

static void
bleed (TorsionMap *map)
{
  int count = map->columns * map->rows;
  const int steps[] = { 1, -1, map->columns, -map->columns };
  g_autofree float *before = g_memdup2 (map->values, count * sizeof (float));

  for (int i = 0; i < count; i++)
    for (gsize k = 0; k < G_N_ELEMENTS (steps) && isnan (map->values[i]); k++)
      if (i + steps[k] >= 0 && i + steps[k] < count)
        map->values[i] = before[i + steps[k]];
}

TorsionMap *
torsion_map_new (const Torsion *torsion, TorsionMapKind kind, GCancellable *cancellable)
{
  TorsionMap *map = g_atomic_rc_box_new0 (TorsionMap);

  map->kind = kind;
  lay_grid (map, torsion);
  int count = map->columns * map->rows;
  g_autofree double *values = g_new (double, count);

  for (int i = 0; i < count; i++)
    values[i] = NAN;
  for (guint i = 0; i < torsion->bodies->len; i++) {
    g_auto (Sampler) sampler = sampler_new (torsion, i, kind);

    scan (map, &sampler, false, values, cancellable);
    scan (map, &sampler, true, values, cancellable);
  }
  for (int i = 0; i < count; i++)
    map->largest = fmax (map->largest, fabs (values[i]));
  for (int i = 0; i < count; i++)
    map->values[i] = (float) (map->largest > 0 ? values[i] / map->largest : values[i]);
  for (int i = 0; i < BLEED; i++)
    bleed (map);
  if (g_cancellable_is_cancelled (cancellable))
    g_clear_pointer (&map, torsion_map_unref);
  return map;
}

static void
map_clear (gpointer map)
{
  g_free (((TorsionMap *) map)->values);
}

void
torsion_map_unref (TorsionMap *map)
{
  g_atomic_rc_box_release_full (map, map_clear);
}
