#include "model/exact/exact-trim.h"

#define MOST_CURVES 120

/* Of the section's size: how far to each side of a stretch the material is looked for. */
#define ASIDE 1e-7

/* Along a stretch. It is no simple fraction, so that it misses the points at which curves touch. */
#define SAMPLE 0.4142

typedef struct {
  Curve curve;
  guint owner; /* its place among the parts that matter */
  Box box;
} Candidate;

typedef struct {
  const Sketch *sketch;
  Trim trim;
  GArray *parts; /* guint: those that matter, the latest first */
  GArray *candidates;
  double aside;
} Trimming;

static const Placed *
owner_at (const Trimming *trimming, guint place)
{
  return sketch_part (trimming->sketch, g_array_index (trimming->parts, guint, place));
}

static bool
is_filled (const Trimming *trimming, guint first, Vec2 point)
{
  for (guint i = first; i < trimming->parts->len; i++)
    if (path_contains (owner_at (trimming, i)->path,
                       transform_point_back (owner_at (trimming, i)->place, point)))
      return trimming->trim.adds[g_array_index (trimming->parts, guint, i)];
  return false;
}

static int
weight_at (const Trimming *trimming, Vec2 point)
{
  if (trimming->trim.form != SOLID_EXTRUDED && solid_radius (trimming->trim.form, point) < 0)
    return 0;
  return is_filled (trimming, 0, point) - (trimming->trim.part >= 0 && is_filled (trimming, 1, point));
}

/* A stretch that two parts share is left to the first. */
static int
weigh (const Trimming *trimming, const Candidate *candidate, double from, double to)
{
  Vec2 point = curve_value (&candidate->curve, from + SAMPLE * (to - from));
  Vec2 way = vec2_sub (curve_value (&candidate->curve, from + (SAMPLE + 1e-3) * (to - from)), point);

  if (vec2_length (way) == 0)
    return 0;
  for (guint i = 0; i < candidate->owner; i++)
    if (isfinite (path_distance (owner_at (trimming, i)->path,
                                 transform_point_back (owner_at (trimming, i)->place, point),
                                 trimming->aside / 2)))
      return 0;
  return weight_at (trimming, vec2_step (point, vec2_left (vec2_unit (way)), trimming->aside)) -
         weight_at (trimming, vec2_step (point, vec2_left (vec2_unit (way)), -trimming->aside));
}

static void
add_candidate (Trimming *trimming, Curve curve, guint owner, Box near)
{
  Candidate candidate = { curve, owner, box_empty () };

  for (int i = 0; i <= 32; i++)
    candidate.box = box_include (
        candidate.box,
        curve_value (&curve, curve.from.t->value + (curve.to.t->value - curve.from.t->value) * i / 32));
  if (box_extent (candidate.box) < trimming->aside)
    return;
  candidate.box = box_grow (candidate.box, 0.02 * box_extent (candidate.box));
  if (box_overlaps (candidate.box, near))
    g_array_append_val (trimming->candidates, candidate);
}

/* Keeps @stations in order from the first to the last, and leaves out one that is there already. */
static void
insert_station (GArray *stations, Station station)
{
  double from = g_array_index (stations, Station, 0).t->value;
  double span = g_array_index (stations, Station, stations->len - 1).t->value - from;

  for (guint i = 1; i < stations->len; i++)
    if ((station.t->value - g_array_index (stations, Station, i - 1).t->value) / span > 1e-7 &&
        (g_array_index (stations, Station, i).t->value - station.t->value) / span > 1e-7) {
      g_array_insert_val (stations, i, station);
      return;
    }
}

static void
add_stretches (const Trimming *trimming, const Candidate *candidate, GArray *stretches)
{
  g_autoptr (GArray) stations = g_array_new (FALSE, FALSE, sizeof (Station));
  int before = 0;

  g_array_append_vals (stations, (Station[]){ candidate->curve.from, candidate->curve.to }, 2);
  for (guint i = 0; i < trimming->candidates->len; i++) {
    const Candidate *other = &g_array_index (trimming->candidates, Candidate, i);
    Station found[2];

    if (other != candidate && box_overlaps (other->box, candidate->box))
      for (int k = curve_meet (&candidate->curve, &other->curve, found); k-- > 0;)
        insert_station (stations, found[k]);
  }
  for (guint i = 1; i < stations->len; i++) {
    Stretch stretch = { candidate->curve };

    stretch.curve.from = g_array_index (stations, Station, i - 1);
    stretch.curve.to = g_array_index (stations, Station, i);
    stretch.weight = weigh (trimming, candidate, stretch.curve.from.t->value, stretch.curve.to.t->value);
    if (stretch.weight != 0 && stretch.weight == before)
      g_array_index (stretches, Stretch, stretches->len - 1).curve.to = stretch.curve.to;
    else if (stretch.weight != 0)
      g_array_append_val (stretches, stretch);
    before = stretch.weight;
  }
}

static Curve
axis_of (SolidForm form, Box bounds)
{
  const Term *zero = term_number (0), *reach = term_number (ceil (2 * box_magnitude (bounds)));

  return curve_bezier (form == SOLID_ABOUT_X ? (ExactPoint[]){ { term_neg (reach), zero }, { reach, zero } }
                                             : (ExactPoint[]){ { zero, term_neg (reach) }, { zero, reach } },
                       2);
}

const Term *
exact_trim (ExactSketch *exact, Trim trim, GArray *stretches)
{
  const Sketch *sketch = exact->sketch;
  g_autoptr (GArray) parts = g_array_new (FALSE, FALSE, sizeof (guint));
  g_autoptr (GArray) candidates = g_array_new (FALSE, FALSE, sizeof (Candidate));
  Box bounds = trim.part >= 0 ? sketch_part (sketch, trim.part)->bounds : sketch->bounds;
  Trimming trimming = { sketch, trim, parts, candidates, ASIDE * box_extent (bounds) };
  Box near = box_grow (bounds, 2 * trimming.aside);

  for (guint i = trim.part >= 0 ? trim.part + 1U : sketch->parts->len; i-- > 0;) {
    const Placed *part = sketch_part (sketch, i);

    if (!placed_counts_as (part, FORM_OUTLINE) || !box_overlaps (part->bounds, near))
      continue;
    const ExactOutline *outline = &exact_part (exact, part)->outline;

    if (outline->fault)
      return outline->fault;
    for (guint k = 0; k < outline->curves->len; k++)
      add_candidate (&trimming, g_array_index (outline->curves, Curve, k), parts->len, near);
    g_array_append_val (parts, i);
  }
  if (trim.form != SOLID_EXTRUDED)
    add_candidate (&trimming, axis_of (trim.form, bounds), parts->len, near);
  if (candidates->len > MOST_CURVES)
    return term_unknown (term_too_much ());
  for (guint i = 0; i < candidates->len; i++)
    add_stretches (&trimming, &g_array_index (candidates, Candidate, i), stretches);
  return NULL;
}
