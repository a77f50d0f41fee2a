/* By Green's theorem, ∫xᵐyⁿ dA = ∮xᵐ⁺¹yⁿ / (m + 1) dy counter-clockwise around the area. The integrals
 * are taken about the middle of the area's own box, so that moving to the centroid cancels few digits. */
#include "mechanics/moments.h"

#include "geometry/scalar.h"

#include <float.h>

typedef struct {
  double area, x, y, xx, yy, xy; /* ∫dA, ∫x dA, ∫y dA, ∫x² dA, ∫y² dA, ∫xy dA */
} Integrals;

/* The integrands are cubic in t, for which Simpson's rule is exact. */
static const struct {
  double t, weight;
} simpson[] = { { 0, 1 }, { 0.5, 4 }, { 1, 1 } };

/* Sums six times the integrals. Dividing once at the end keeps whole-number figures exact. */
static inline void
add_strip (Integrals *sum, Vec2 p, double six_dy)
{
  double strip = p.x * six_dy;

  sum->area += strip;
  sum->x += strip * p.x;
  sum->y += strip * p.y;
  sum->xx += strip * p.x * p.x;
  sum->yy += strip * p.y * p.y;
  sum->xy += strip * p.x * p.y;
}

static void
add_edge (Integrals *sum, const Edge *edge, Vec2 about, double sign)
{
  Vec2 from = vec2_sub (edge->p[0], about), to = vec2_sub (edge->p[1], about);
  Integrals own = *sum;
  EdgeStrips strips;

  if (edge->kind == EDGE_LINE) {
    for (guint i = 0; i < G_N_ELEMENTS (simpson); i++)
      add_strip (&own, vec2_lerp (from, to, simpson[i].t), sign * simpson[i].weight * (to.y - from.y));
  } else {
    edge_strips (edge, about, &strips);
    for (int i = 0; i < QUADRATURE_POINTS; i++)
      add_strip (&own, vec2 (strips.x[i], strips.y[i]), sign * 6 * strips.dy[i]);
  }
  *sum = own;
}

static Lamina
lamina_from (Integrals sum, Vec2 about)
{
  if (sum.area == 0)
    return (Lamina){ 0 };
  double area = sum.area / 6;
  Vec2 offset = vec2 (sum.x / 2 / sum.area, sum.y / sum.area);
  Inertia inertia = { sum.yy / 6, sum.xx / 18, sum.xy / 12 };

  return (Lamina){ area, vec2_add (about, offset), inertia_shift (inertia, -area, offset) };
}

Lamina
lamina_of_outline (const Path *outline, Transform map)
{
  Vec2 about = box_centre (path_bounds (outline, map));
  Integrals sum = { 0 };

  for (guint i = 0; i < outline->edges->len; i++) {
    Edge edge = edge_transform (path_edge (outline, i), map);

    add_edge (&sum, &edge, about, 1);
  }
  return lamina_from (sum, about);
}

Lamina
lamina_of_boolean (const Boolean *boolean)
{
  Lamina lamina = lamina_of_outline (boolean->outline, transform_move (vec2 (0, 0)));

  lamina.centroid = vec2_add (lamina.centroid, boolean->origin);
  return lamina;
}

Lamina
lamina_add (Lamina a, Lamina b, double factor)
{
  double area = a.area + factor * b.area;
  Vec2 apart = vec2_sub (b.centroid, a.centroid);
  Inertia own = { a.inertia.ix + factor * b.inertia.ix, a.inertia.iy + factor * b.inertia.iy,
                  a.inertia.ixy + factor * b.inertia.ixy };

  if (fabs (area) <= 1e-13 * fabs (a.area))
    return (Lamina){ 0 };
  return (Lamina){ area, a.area == 0 ? b.centroid : vec2_step (a.centroid, apart, factor * b.area / area),
                   inertia_shift (own, a.area * factor * b.area / area, apart) };
}

void
lamina_of_changes (const Boolean *boolean, Lamina *changes, guint count)
{
  const Border *borders = (const Border *) boolean->borders->data;
  g_autofree Box *boxes = g_new (Box, count);
  g_autofree Integrals *sums = g_new0 (Integrals, count);

  for (guint i = 0; i < count; i++)
    boxes[i] = box_empty ();
  for (guint i = 0; i < boolean->borders->len; i++) {
    Box box = box_between (borders[i].edge.p[0], edge_end (&borders[i].edge));

    boxes[borders[i].operand] = box_union (boxes[borders[i].operand], box);
    if (borders[i].undone_by != COVER_NONE)
      boxes[borders[i].undone_by] = box_union (boxes[borders[i].undone_by], box);
  }
  for (guint i = 0; i < boolean->borders->len; i++) {
    const Border *border = &borders[i];

    add_edge (&sums[border->operand], &border->edge, box_centre (boxes[border->operand]), 1);
    if (border->undone_by != COVER_NONE)
      add_edge (&sums[border->undone_by], &border->edge, box_centre (boxes[border->undone_by]), -1);
  }
  for (guint i = 0; i < count; i++) {
    bool sliver = fabs (sums[i].area / 6) <= 2 * boolean->tolerance * box_extent (boxes[i]);

    changes[i] =
        sliver ? (Lamina){ 0 } : lamina_from (sums[i], vec2_add (boolean->origin, box_centre (boxes[i])));
  }
}

double
hanging_turn (Vec2 hook, Vec2 centroid)
{
  return angle_normalise (-90 - angle_of (vec2_sub (centroid, hook)));
}

/* The rounding in the coordinates of something that lies in @bounds. */
static double
length_noise (Box bounds)
{
  return 8 * DBL_EPSILON * box_magnitude (bounds);
}

double
lamina_noise (Lamina lamina, Box bounds, double length)
{
  double shift = length_noise (bounds);

  return fabs (lamina.inertia.ix + lamina.inertia.iy) * (1e-13 + shift * length / fabs (lamina.area));
}

Lamina
lamina_without_noise (Lamina lamina, Box bounds, double length)
{
  double noise = fmax (length_noise (bounds), 1e-14 * box_extent (bounds));

  lamina.centroid = vec2 (zero_noise (lamina.centroid.x, noise), zero_noise (lamina.centroid.y, noise));
  lamina.inertia.ixy = zero_noise (lamina.inertia.ixy, lamina_noise (lamina, bounds, length));
  return lamina;
}
