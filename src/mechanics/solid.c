/* Green's theorem turns ∫f dA into ∮(∫f dx) dy. For a solid f is at most cubic, so two Gauss points do the
 * inner integral exactly, and each stands for a small area that is then extruded or revolved. */
#include "mechanics/solid.h"

#include "geometry/quadrature.h"

/* ½ ∓ 1/(2√3) */
static const double across[] = { 0.21132486540518711775, 0.78867513459481288225 };

/* @at is measured from the tally's point. A ring of radius r has ∫z² dV = r²·V/2, and as much across it. */
static void
add_area (Tally *tally, const Solid *solid, Vec2 at, double area)
{
  Vec2 point = vec2_add (at, vec2 (tally->about.x, tally->about.y));
  double r = fmax (solid_radius (solid->form, point), 0);
  double depth = solid_depth_at (solid, point.y);

  if (solid->form == SOLID_EXTRUDED)
    tally_add_near (tally, (Distribution){ 1, { at.x, at.y }, .zz = depth * depth / 12 }, depth * area);
  else if (solid->form == SOLID_ABOUT_X)
    tally_add_near (tally, (Distribution){ 1, { at.x, -tally->about.y }, .yy = r * r / 2, .zz = r * r / 2 },
                    2 * G_PI * r * area);
  else
    tally_add_near (tally, (Distribution){ 1, { -tally->about.x, at.y }, .xx = r * r / 2, .zz = r * r / 2 },
                    2 * G_PI * r * area);
}

static void
add_strips (Tally *tally, const Solid *solid, const Edge *near, double factor)
{
  double axis = solid->form == SOLID_ABOUT_Y ? -tally->about.x : -INFINITY;
  double start = fmax (0, axis);

  for (int i = 0; i < QUADRATURE_POINTS; i++) {
    Vec2 end = edge_point (near, quadrature[i].t);
    double width = fmax (end.x, axis) - start;
    double rise = quadrature[i].weight * edge_velocity (near, quadrature[i].t).y;

    for (int k = 0; k < 2; k++)
      add_area (tally, solid, vec2 (start + across[k] * width, end.y), factor * width * rise / 2);
  }
}

/* Cuts @edge where it crosses the axis of revolution, and returns the number of @pieces. */
static int
split_at_axis (const Edge *edge, Vec2 origin, SolidForm form, Edge pieces[2])
{
  double axis = -solid_radius (form, origin);
  bool starts_behind = solid_radius (form, edge->p[0]) < axis;
  double low = 0, high = 1;

  pieces[0] = *edge;
  if (form == SOLID_EXTRUDED || starts_behind == (solid_radius (form, edge_end (edge)) < axis))
    return 1;
  for (int i = 0; i < 53; i++) {
    double middle = (low + high) / 2;

    *((solid_radius (form, edge_point (edge, middle)) < axis) == starts_behind ? &low : &high) = middle;
  }
  pieces[0] = edge_slice (edge, 0, low);
  pieces[1] = edge_slice (edge, low, 1);
  return 2;
}

void
solid_add_border (Tally *tally, const Solid *solid, const Edge *edge, Vec2 origin, double factor)
{
  Transform to_near = transform_move (vec2_sub (origin, vec2 (tally->about.x, tally->about.y)));
  Edge pieces[2];
  int count = split_at_axis (edge, origin, solid->form, pieces);

  for (int i = 0; i < count; i++) {
    Edge near = edge_transform (&pieces[i], to_near);

    add_strips (tally, solid, &near, factor);
  }
}

Distribution
solid_of_lamina (Lamina lamina, double depth)
{
  return (Distribution){
    lamina.area * depth,       { lamina.centroid.x, lamina.centroid.y }, lamina.inertia.iy * depth,
    lamina.inertia.ix * depth, lamina.area * pow (depth, 3) / 12,        lamina.inertia.ixy * depth
  };
}

/* Pappus: A = 2π·r̄·L. Along the axis the centroid is ∫a·r ds / ∫r ds, which the product moment gives. */
Surface
solid_surface (const Boolean *boolean, SolidForm form, bool with_flats)
{
  Box bounds = path_bounds (boolean->outline, transform_move (boolean->origin));
  Tally tally = tally_about (box_centre (bounds));

  for (guint i = 0; i < boolean->outline->edges->len; i++) {
    Edge pieces[2];
    int count = split_at_axis (path_edge (boolean->outline, i), boolean->origin, form, pieces);

    for (int k = 0; k < count; k++) {
      Vec2 size = box_size (edge_hull (&pieces[k]));
      bool flat = (form == SOLID_ABOUT_X ? size.x : size.y) <= boolean->tolerance;

      if ((with_flats || !flat) &&
          solid_radius (form, vec2_add (boolean->origin, edge_point (&pieces[k], 0.5))) > boolean->tolerance)
        tally_add_line (&tally, &pieces[k], boolean->origin);
    }
  }
  Distribution line = tally_total (&tally);
  Vec2 centre = vec2 (line.centre.x, line.centre.y);
  double moment = line.amount * solid_radius (form, centre);

  if (moment <= 0)
    return (Surface){ 0 };
  double along = (form == SOLID_ABOUT_X ? centre.x : centre.y) + line.xy / moment;

  along = fabs (along) > boolean->tolerance ? along : 0;
  return (Surface){ 2 * G_PI * moment, form == SOLID_ABOUT_X ? vec2 (along, 0) : vec2 (0, along) };
}
