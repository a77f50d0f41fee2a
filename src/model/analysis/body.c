#include "model/analysis/body.h"

#include "geometry/path-place.h"
#include "model/analysis/reference-axes.h"

static const Vec3 nowhere = { NAN, NAN, NAN };

static Distribution
measure_side (const Placed *wire, PathSide side)
{
  Transform turn = { wire->place.x, wire->place.y, { 0, 0 } };
  Tally tally = tally_about (transform_point (wire->place, side.edges->p[0]));

  for (guint i = 0; i < side.count; i++) {
    Edge edge = edge_transform (&side.edges[i], turn);

    tally_add_line (&tally, &edge, wire->place.origin);
  }
  return tally_total (&tally);
}

Wires *
wires_new (const Sketch *sketch)
{
  g_autoptr (GArray) runs = g_array_new (FALSE, FALSE, sizeof (WireRun));
  Tally whole = { 0 };
  double mass = 0;

  for (guint i = 0; i < sketch->parts->len; i++) {
    const Placed *wire = sketch_part (sketch, i);
    bool several = placed_counts_as (wire, FORM_WIRE) && path_count_sides (wire->path) > 1;

    for (PathSide side = { NULL };
         placed_counts_as (wire, FORM_WIRE) && path_next_side (wire->path, &side);) {
      WireRun run = { i, several ? side.number + 1 : 0, side.edges->kind, measure_side (wire, side) };

      run.mass = wire->values[WIRE_MASS] * unit_convert (run.length.amount, sketch->scope.unit, UNIT_M, 1);
      mass += run.mass;
      if (runs->len == 0)
        whole.about = run.length.centre;
      tally_add (&whole, run.length, 1);
      g_array_append_val (runs, run);
    }
  }
  if (runs->len == 0)
    return NULL;
  return g_memdup2 (&(Wires){ g_steal_pointer (&runs), tally_total (&whole), mass > 0 ? mass : NAN },
                    sizeof (Wires));
}

typedef struct {
  Tally volume, mass;
} Account;

typedef struct {
  const Results *results;
  Account whole;
  Account *parts;
} Books;

/* In kilograms for each cubic unit. */
static double
density_in (const Sketch *sketch, Substance substance)
{
  return substance.density * unit_convert (1, sketch->scope.unit, UNIT_M, 3);
}

static Account
open_account (Box bounds, Box all)
{
  Vec2 near = box_is_empty (bounds) ? box_centre (all) : box_centre (bounds);

  /* A cut may reach far beyond what it cuts. */
  near = vec2 (CLAMP (near.x, all.min.x, all.max.x), CLAMP (near.y, all.min.y, all.max.y));
  return (Account){ tally_about (near), tally_about (near) };
}

static void
enter_border (Account *account, const Region *region, const Edge *edge, double sign, double density)
{
  solid_add_border (&account->volume, &region->substance.solid, edge, region->boolean->origin, sign);
  if (density > 0)
    solid_add_border (&account->mass, &region->substance.solid, edge, region->boolean->origin,
                      sign * density);
}

static void
enter_region (Books *books, const Region *region)
{
  const Boolean *boolean = region->boolean;
  double density = density_in (books->results->sketch, region->substance);

  for (guint i = 0; i < boolean->outline->edges->len; i++)
    enter_border (&books->whole, region, path_edge (boolean->outline, i), 1, density);
  for (guint i = 0; i < boolean->borders->len; i++) {
    const Border *border = &g_array_index (boolean->borders, Border, i);

    enter_border (&books->parts[border->operand], region, &border->edge, 1, density);
    if (border->undone_by != COVER_NONE)
      enter_border (&books->parts[border->undone_by], region, &border->edge, -1, density);
  }
}

static void
enter_distribution (Books *books, guint part, Distribution distribution, double as_volume, double as_mass)
{
  Account *accounts[] = { &books->whole, &books->parts[part] };

  for (gsize i = 0; i < G_N_ELEMENTS (accounts); i++) {
    tally_add (&accounts[i]->volume, distribution, as_volume);
    tally_add (&accounts[i]->mass, distribution, as_mass);
  }
}

static void
enter_all (Books *books)
{
  const Results *results = books->results;
  const Sketch *sketch = results->sketch;

  for (guint i = 0; sketch->solid && i < results->regions->len; i++)
    enter_region (books, &g_array_index (results->regions, Region, i));
  for (guint i = 0; results->wires && i < results->wires->runs->len; i++) {
    const WireRun *run = &g_array_index (results->wires->runs, WireRun, i);

    if (run->mass > 0)
      enter_distribution (books, run->part, run->length, 0, run->mass / run->length.amount);
  }
  for (guint i = 0; i < sketch->parts->len; i++) {
    const Placed *part = sketch_part (sketch, i);

    if (placed_counts_as (part, FORM_PARTICLE))
      enter_distribution (
          books, i,
          (Distribution){ 1, { part->place.origin.x, part->place.origin.y, part->values[PARTICLE_Z] } }, 0,
          part->values[PARTICLE_MASS]);
    else if (placed_counts_as (part, FORM_GIVEN) && sketch->solid)
      enter_distribution (books, i,
                          solid_of_lamina (results->rows[i], substance_of (sketch, part).solid.depth), 1,
                          density_in (sketch, substance_of (sketch, part)));
  }
}

static bool
has_body (const Results *results)
{
  const Sketch *sketch = results->sketch;

  /* Neither a ring's moments nor its side of the axis follow from an area's values alone. */
  if (sketch->solid)
    return !box_is_empty (results->extent) && (results->outlined || sketch_is_extruded (sketch));
  for (guint i = 0; i < sketch->parts->len; i++)
    if (placed_counts_as (sketch_part (sketch, i), FORM_PARTICLE))
      return true;
  return results->wires && results->wires->mass > 0;
}

static int
find_weightless (const Results *results)
{
  const Sketch *sketch = results->sketch;

  for (guint i = 0; i < sketch->parts->len; i++) {
    const Placed *part = sketch_part (sketch, i);
    bool shows = placed_counts_as (part, FORM_GIVEN) || results->boolean->exposed[i];

    if (placed_counts_as (part, FORM_WIRE)
            ? !part->element->values[WIRE_MASS]
            : shows && !part->element->cut && !(sketch->solid && sketch_has_density (sketch, part->element)))
      return (int) i;
  }
  return -1;
}

static void
take_moments (Body *body, const Results *results)
{
  body->centre = body->distribution.centre;
  body->moments = g_new (MassMoments, reference_axes_count (results));
  for (guint about = 0; about < reference_axes_count (results); about++) {
    Vec2 point = reference_axes_point (results, about);
    MassMoments *moments = &body->moments[about];

    *moments = distribution_moments (body->distribution,
                                     about == ABOUT_CENTROID ? body->centre : (Vec3){ point.x, point.y, 0 },
                                     reference_axes_angle (results, about));
    if (!body_has_mass (body))
      moments->ix = moments->iy = moments->iz = moments->ixy = NAN;
  }
}

static Surface
measure_surface (const Results *results, bool with_flats)
{
  Surface surface = sketch_is_revolved (results->sketch) && results_have_area (results)
                        ? solid_surface (results->boolean, sketch_solid_form (results->sketch), with_flats)
                        : (Surface){ 0 };

  return surface.area > 0 ? surface : (Surface){ NAN, { NAN, NAN } };
}

Body *
body_new (const Results *results)
{
  const Sketch *sketch = results->sketch;
  guint count = sketch->parts->len;

  if (!has_body (results))
    return NULL;
  g_autofree Account *parts = g_new (Account, count);
  Books books = { results, open_account (results->extent, results->extent), parts };

  for (guint i = 0; i < count; i++)
    parts[i] = open_account (sketch_part (sketch, i)->bounds, results->extent);
  enter_all (&books);

  Distribution volume = tally_total (&books.whole.volume);
  Distribution mass = tally_total (&books.whole.mass);
  bool weighed = mass.amount > 0;
  Body *body = g_new (Body, 1);

  *body = (Body){
    .volume = volume.amount,
    .mass = weighed || !sketch->solid ? mass.amount : NAN,
    .distribution = weighed ? mass : volume,
    .centre = nowhere,
    .centroid = weighed && volume.amount > 0 ? volume.centre : nowhere,
    .surface = measure_surface (results, true),
    .curved = measure_surface (results, false),
    .rows = g_new (BodyRow, count),
    .weightless = weighed ? find_weightless (results) : -1,
  };
  for (guint i = 0; i < count; i++)
    body->rows[i] = (BodyRow){ tally_total (&parts[i].volume).amount,
                               tally_total (weighed ? &parts[i].mass : &parts[i].volume) };
  if (body_has_centre (body))
    take_moments (body, results);
  return body;
}

PerMetre
per_metre_of (const Results *results)
{
  const Sketch *sketch = results->sketch;
  Lamina weighed = sketch->solid || sketch->materials->len == 0 || !results_have_area (results)
                       ? (Lamina){ 0 }
                       : results_weigh (results, offsetof (Substance, density));
  bool apart = vec2_distance (weighed.centroid, results->centroid) >
               100 * results->tolerance + 1e-9 * sqrt (results->area);

  if (weighed.area <= 0)
    return (PerMetre){ NAN, { NAN, NAN } };
  return (PerMetre){ unit_convert (weighed.area, sketch->scope.unit, UNIT_M, 2),
                     apart ? weighed.centroid : results->centroid };
}
