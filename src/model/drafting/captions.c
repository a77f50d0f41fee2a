#include "model/drafting/captions.h"

#include "geometry/path-place.h"
#include "model/algebra/term-read.h"
#include "model/algebra/term-write.h"
#include "model/document/catalogue.h"
#include "model/document/shape-graph.h"
#include "model/document/shapes.h"
#include "model/text/display.h"
#include "model/text/notation.h"

#include <glib/gi18n.h>

#define MOST_PARTS 200

/* In signs. */
#define LONGEST_FORMULA 40

static guint
count_parts (const Sketch *sketch)
{
  return MIN (sketch->parts->len, MOST_PARTS);
}

static bool
is_on (const Placed *part, Vec2 point, double near)
{
  return box_contains (box_grow (part->bounds, near), point) &&
         !isinf (path_distance (part->path, transform_point_back (part->place, point), near));
}

/* Takes over @text. */
static void
add_note (Plan *plan, Vec2 point, Vec2 heading, char *text, bool once)
{
  /* One curve may come in several stretches. */
  for (guint i = 0; once && i < plan->measures->len; i++)
    if (g_strcmp0 (plan_measure (plan, i)->text, text) == 0) {
      g_free (text);
      return;
    }
  g_array_append_val (plan->measures,
                      ((Measure){ ANNOTATION_NOTE, .ends = { point, heading }, .text = text }));
}

static void
remark (Plan *plan, const char *text)
{
  if (!strstr (plan->remark->str, text))
    g_string_append_printf (plan->remark, "%s%s", plan->remark->len > 0 ? " " : "", text);
}

/* Rolled sections */

/* A name is believed only if the sizes are the catalogue's. */
static bool
is_catalogued (const Sketch *sketch, const Placed *part)
{
  const Element *element = part->element;

  if (!placed_is_active (part) || element->cut || !element->name || !catalogue_has (element->name))
    return false;
  const CatalogueEntry *entry = catalogue_find (element->name, NULL);
  g_autoptr (Placed) listed = catalogue_part (entry);
  const Attribute *attributes = element->kind->attributes;

  for (int i = VALUE_FIRST_SIZE; listed->element->kind == element->kind && attributes[i].name; i++) {
    double size = dimension_convert (listed->values[i], attributes[i].dimension, entry->family->unit,
                                     sketch->scope.unit);

    if (fabs (part->values[i] - size) > 1e-6 * fabs (size))
      return false;
  }
  return listed->element->kind == element->kind;
}

static bool
is_upright (const Placed *part)
{
  return fabs (part->place.x.x * part->place.x.y) <= 1e-9;
}

static void
list_corners (Box box, Vec2 corners[4])
{
  for (int i = 0; i < 4; i++)
    corners[i] = vec2 (i == 1 || i == 2 ? box.max.x : box.min.x, i >= 2 ? box.max.y : box.min.y);
}

/* The box round it stands for all its sides, unless it is askew. */
static void
add_rolled (Plan *plan, Skeleton *skeleton, const Placed *part)
{
  const Side *longest = NULL;
  Vec2 corners[4];

  for (guint i = 0; i < plan->sides->len; i++) {
    Side *side = sides_at (plan->sides, i);

    if (!is_on (part, side->middle, plan->near))
      continue;
    side->named = is_upright (part) && is_on (part, side->ends[0], plan->near) &&
                  is_on (part, side->ends[1], plan->near);
    if (side->kind == SIDE_LINE &&
        (!longest || box_extent (side->bounds) > box_extent (longest->bounds) + plan->near))
      longest = side;
  }
  list_corners (part->bounds, corners);
  for (int i = 0; i < 4 && longest && is_upright (part); i++)
    skeleton_add (skeleton, (Landmark){ corners[i], LANDMARK_CORNER, true });
  if (longest)
    add_note (plan, vec2_lerp (longest->ends[0], longest->ends[1], 0.65), longest->heading,
              notation_quote (part->element->name), false);
}

/* Curves */

typedef struct {
  const Sketch *sketch;
  Plan *plan;
} Reading;

/* A letter in a formula needs its value said. */
static const Term *
read_letter (const char *name, gpointer data)
{
  Reading *reading = data;
  const double *value = g_hash_table_lookup (reading->sketch->scope.parameters, name);
  const Term *letter = term_leaf (TERM_NAME, name, value ? *value : NAN);
  g_autofree char *notation = term_to_notation (letter);

  if (value && !g_str_equal (name, "x")) {
    g_autofree char *text =
        g_strdup_printf ("$%s$\u00a0=\u00a0%s", notation, display_number (*value, 6).text);

    if (!strstr (reading->plan->values->str, text))
      g_string_append_printf (reading->plan->values, "%s%s", reading->plan->values->len > 0 ? ";  " : "",
                              text);
  }
  return letter;
}

static bool
stands_on_the_axes (const Placed *part)
{
  return vec2_equal (part->place.origin, vec2 (0, 0)) && vec2_equal (part->place.x, vec2 (1, 0)) &&
         vec2_equal (part->place.y, vec2 (0, 1));
}

static char *
describe_graph (const Sketch *sketch, Plan *plan, const Placed *part, Vec2 point)
{
  Vec2 local = transform_point_back (part->place, point);
  Scope scope = sketch->scope;
  const Expr *formula = NULL;
  double least = INFINITY, y;

  scope.x = &local.x;
  for (int i = GRAPH_UPPER; i <= GRAPH_LOWER; i++)
    if (part->element->values[i] && expr_evaluate (part->element->values[i], &scope, &y, NULL) &&
        fabs (y - local.y) < least) {
      least = fabs (y - local.y);
      formula = part->element->values[i];
    }
  g_autoptr (TermPool) pool G_GNUC_UNUSED = term_pool_open ();
  const Term *term = formula && !expr_refers (formula)
                         ? term_read (formula, scope.unit, read_letter, &(Reading){ sketch, plan })
                         : NULL;

  if (!term || term->kind == TERM_UNKNOWN || term_length (term) > LONGEST_FORMULA)
    return NULL;
  g_autofree char *notation = term_to_notation (term);

  if (!stands_on_the_axes (part))
    remark (plan, _ ("A curve’s formula is in the axes of its own part."));
  return g_strdup_printf ("$y = %s$", notation);
}

/* NULL if nothing short defines it. */
static char *
describe_curve (const Sketch *sketch, Plan *plan, const Placed *part, Vec2 point)
{
  const Kind *kind = part->element->kind;
  ShortText power = display_number (kind == &shape_spandrel ? part->values[SPANDREL_POWER] : 0, 6);

  if (kind == &shape_graph)
    return describe_graph (sketch, plan, part, point);
  if (kind == &shape_spandrel && stands_on_the_axes (part))
    return g_strdup_printf ("$y = kx^{%s}$", power.text);
  if (kind == &shape_spandrel && part->values[SPANDREL_POWER] != 2)
    return g_strdup_printf (_ ("Curve of power %s"), power.text);
  if (kind == &shape_spandrel || kind == &shape_parabola)
    return g_strdup (_ ("Parabola"));
  return kind == &shape_ellipse ? g_strdup (_ ("Ellipse")) : NULL;
}

/* The points that settle a curve of a known kind, in its part's own coordinates. Returns how many. */
static int
list_defining_points (const Placed *part, Vec2 points[5])
{
  const Kind *kind = part->element->kind;
  Vec2 size = { part->values[WIDTH], part->values[HEIGHT] };
  int count = 0;

  if (kind == &shape_ellipse) {
    points[count++] = vec2 (0, 0);
    for (int i = 0; i < 4 && (i < 2 || 90 * i <= part->values[kind_find_attribute (kind, "sweep")]); i++)
      points[count++] = vec2 (size.x * angle_direction (90 * i).x, size.y * angle_direction (90 * i).y);
  } else if (kind == &shape_spandrel) {
    points[count++] = vec2 (0, 0);
    points[count++] = size;
  } else if (kind == &shape_parabola) {
    points[count++] = vec2 (part->values[PARABOLA_HALF] != 0 ? 0 : size.x / 2, size.y);
    points[count++] = vec2 (size.x, 0);
  } else if (kind == &shape_graph) {
    points[count++] = vec2 (0, 0);
  }
  for (int i = 0; i < count; i++)
    points[i] = transform_point (part->place, points[i]);
  return count;
}

static const Placed *
find_source (const Sketch *sketch, const Plan *plan, const Side *side)
{
  for (guint i = count_parts (sketch); side->kind == SIDE_CURVE && i-- > 0;)
    if (placed_is_active (sketch_part (sketch, i)) &&
        is_on (sketch_part (sketch, i), side->middle, plan->near))
      return sketch_part (sketch, i);
  return NULL;
}

static void
add_curve (const Sketch *sketch, Plan *plan, Skeleton *skeleton, const Side *side)
{
  const Placed *part = find_source (sketch, plan, side);
  char *text = part ? describe_curve (sketch, plan, part, side->middle) : NULL;
  Vec2 points[5];

  if (!text) {
    remark (plan, _ ("Only the ends of a free curve are given."));
    return;
  }
  add_note (plan, side->middle, side->heading, text, *text == '$');
  for (int i = 0, count = list_defining_points (part, points); i < count; i++) {
    bool centre = i == 0 && (part->element->kind == &shape_ellipse ||
                             (part->element->kind == &shape_graph && !stands_on_the_axes (part)));

    skeleton_add (skeleton, (Landmark){ points[i], centre ? LANDMARK_CENTRE : LANDMARK_CORNER });
    plan->bounds = box_include (plan->bounds, points[i]);
    if (centre)
      g_array_append_val (plan->centres, points[i]);
  }
}

void
captions_add (const Results *results, Plan *plan, Skeleton *skeleton)
{
  const Sketch *sketch = results->sketch;

  for (guint i = 0; i < count_parts (sketch); i++) {
    const Placed *part = sketch_part (sketch, i);

    if (is_catalogued (sketch, part))
      add_rolled (plan, skeleton, part);
  }
  for (guint i = 0; i < plan->sides->len; i++)
    if (sides_at (plan->sides, i)->kind == SIDE_CURVE && !sides_at (plan->sides, i)->named)
      add_curve (sketch, plan, skeleton, sides_at (plan->sides, i));
}

/* The ends of an upright ellipse's axes are in line with its centre, and in pairs about it. */
static void
settle_ellipse (Skeleton *skeleton, const Placed *part)
{
  Vec2 points[5];
  int count = list_defining_points (part, points);

  for (int i = 1; i < count; i++) {
    Vec2 along = vec2_unit (vec2_sub (points[i], points[0]));

    if (is_upright (part))
      skeleton_fix_distance (skeleton, points[0], points[i], vec2_left (along));
    if (i > 2)
      skeleton_fix_middle (skeleton, points[i - 2], points[0], points[i]);
  }
  if (!is_upright (part))
    skeleton_fix_angle (skeleton, (Vec2[]){ points[0], points[1], points[0], points[2] });
}

/* Where something else cuts a known curve, the curve says where. Its own ends are given, as a book gives
 * them. */
static void
settle_curve (Skeleton *skeleton, const Placed *part, const Side *side)
{
  g_autoptr (GArray) corners = path_corners (part->path);
  Vec2 points[5];
  bool known = list_defining_points (part, points) > 0;

  for (int end = 0; end < 2 && known && !side->closed; end++) {
    bool own = false;

    for (guint i = 0; i < corners->len; i++)
      own |= vec2_distance (transform_point (part->place, g_array_index (corners, PathCorner, i).point),
                            side->ends[end]) <= 100 * skeleton->near;
    if (!own)
      skeleton_fix_distance (skeleton, points[0], side->ends[end], vec2_left (side->tangents[end]));
  }
}

void
captions_settle (const Results *results, const Plan *plan, Skeleton *skeleton)
{
  const Sketch *sketch = results->sketch;
  Vec2 corners[4];

  for (guint i = 0; i < count_parts (sketch); i++) {
    const Placed *part = sketch_part (sketch, i);

    if (!is_upright (part) || !is_catalogued (sketch, part))
      continue;
    list_corners (part->bounds, corners);
    for (int k = 0; k < 4; k++)
      skeleton_fix_distance (skeleton, corners[k], corners[(k + 1) % 4], vec2 (k % 2, 1 - k % 2));
  }
  for (guint i = 0; i < plan->sides->len; i++) {
    const Placed *part = find_source (sketch, plan, sides_at (plan->sides, i));

    if (part && part->element->kind == &shape_ellipse)
      settle_ellipse (skeleton, part);
    if (part)
      settle_curve (skeleton, part, sides_at (plan->sides, i));
  }
}
