#include "model/analysis/warnings.h"

#include "base/error.h"
#include "geometry/topology/gaps.h"
#include "geometry/topology/separate.h"
#include "model/analysis/shear-cuts.h"
#include "model/document/shape-graph.h"

#define MOST_OF_A_KIND 10

/* A part narrower than this many tolerances may lose more than a millionth of itself. */
#define LEAST_TOLERANCES 1e3

typedef struct {
  const Results *results;
  GArray *warnings;
  guint counts[N_WARNING_KINDS];
} Findings;

static void G_GNUC_PRINTF (5, 6)
    warn (Findings *findings, WarningKind kind, int part, Vec2 point, const char *format, ...)
{
  Warning warning = { kind, NULL, point, part,
                      part >= 0 ? sketch_part (findings->results->sketch, part)->element->line : 0 };
  va_list arguments;

  if (findings->counts[kind]++ >= MOST_OF_A_KIND)
    return;
  va_start (arguments, format);
  warning.text = g_strdup_vprintf (format, arguments);
  va_end (arguments);
  g_array_append_val (findings->warnings, warning);
}

static char *
name_part (const Results *results, guint index)
{
  g_autofree char *label = excerpt (element_label (sketch_part (results->sketch, index)->element));

  /* Translators: a part's number and name, at the start of a sentence. */
  return g_strdup_printf (_ ("Part %u (%s)"), index + 1, label);
}

static void
check_part (Findings *findings, guint index)
{
  const Results *results = findings->results;
  const Placed *part = sketch_part (results->sketch, index);
  const Element *element = part->element;
  Vec2 size = box_size (part->bounds);
  Vec2 centre = box_centre (part->bounds);
  bool idle = results->rows[index].area == 0;
  bool too_fine = fmin (size.x, size.y) < LEAST_TOLERANCES * results->tolerance;
  /* An inlay of another material or depth is meant to lie inside other parts. */
  bool inlay = results->regions->len > 1;

  if (!placed_counts_as (part, FORM_OUTLINE) ||
      (!too_fine && !idle && (element->cut || results->boolean->exposed[index])))
    return;
  g_autofree char *name = name_part (results, index);

  if (too_fine)
    warn (findings, WARNING_TOO_FINE, (int) index, centre,
          _ ("%s is too thin, beside the size of the drawing, to be measured exactly."), name);
  else if (element->cut)
    warn (findings, WARNING_IDLE_CUT, (int) index, centre,
          _ ("%s cuts nothing away: it misses the parts before it."), name);
  else if (idle && !inlay)
    warn (findings, WARNING_COVERED, (int) index, centre,
          _ ("%s adds nothing: the parts before it already cover it."), name);
  else if (!idle && !results->boolean->exposed[index])
    warn (findings, WARNING_COVERED, (int) index, centre,
          _ ("%s is wholly covered or cut away by later parts."), name);
}

static void
check_knots (Findings *findings)
{
  for (guint i = 0; i < findings->results->boolean->knots->len; i++) {
    const Knot *knot = &g_array_index (findings->results->boolean->knots, Knot, i);
    g_autofree char *name = name_part (findings->results, knot->operand);
    Vec2 point = vec2_add (knot->point, findings->results->boolean->origin);

    if (!sketch_part (findings->results->sketch, knot->operand)->element->kind->may_cross)
      warn (findings, WARNING_KNOT, (int) knot->operand, point,
            _ ("%s crosses itself at (%g, %g) %s; where it overlaps itself it is empty."), name, point.x,
            point.y, unit_name (findings->results->sketch->scope.unit));
  }
}

static void
check_gaps (Findings *findings)
{
  const Results *results = findings->results;
  g_autoptr (GArray) gaps = gaps_find (results->outline, results->tolerance, MOST_OF_A_KIND);

  for (guint i = 0; i < gaps->len; i++) {
    const Gap *gap = &g_array_index (gaps, Gap, i);

    warn (findings, WARNING_GAP, -1, gap->point, _ ("There is a hairline gap of %.3g %s at (%g, %g)."),
          gap->width, unit_name (results->sketch->scope.unit), gap->point.x, gap->point.y);
  }
}

static void
check_pieces (Findings *findings)
{
  g_autoptr (Path) outline = separate_bodies (findings->results->outline, findings->results->tolerance);
  guint pieces = 0;
  double least = INFINITY;
  Vec2 point = { 0, 0 };

  for (guint i = 0; i < outline->loop_ends->len; i++) {
    Loop loop = path_loop (outline, i);
    double area = loop_area (loop);

    pieces += area > 0;
    if (area > 0 && area < least) {
      least = area;
      point = edge_point (&loop.edges[0], 0.5);
    }
  }
  if (pieces > 1)
    warn (findings, WARNING_PIECES, -1, point,
          ngettext ("The section is in %u separate piece; the smallest is at (%g, %g) %s.",
                    "The section is in %u separate pieces; the smallest is at (%g, %g) %s.", pieces),
          pieces, point.x, point.y, unit_name (findings->results->sketch->scope.unit));
}

static void
warn_of_part (Findings *findings, WarningKind kind, guint index, const char *rest)
{
  g_autofree char *name = name_part (findings->results, index);

  warn (findings, kind, (int) index, box_centre (sketch_part (findings->results->sketch, index)->bounds),
        "%s: %s", name, rest);
}

static void
check_revolved (Findings *findings)
{
  const Results *results = findings->results;
  SolidForm form = sketch_solid_form (results->sketch);
  Vec2 middle = box_centre (results->bounds);

  for (guint i = 0; i < results->sketch->parts->len; i++)
    if (placed_counts_as (sketch_part (results->sketch, i), FORM_GIVEN))
      warn_of_part (findings, WARNING_LEFT_OUT, i,
                    _ ("it has no outline to revolve, so the body has no results."));
  if (results_have_outline (results) && solid_radius (form, results->bounds.min) < -results->tolerance)
    warn (findings, WARNING_LEFT_OUT, -1,
          form == SOLID_ABOUT_X ? vec2 (middle.x, results->bounds.min.y)
                                : vec2 (results->bounds.min.x, middle.y),
          "%s",
          form == SOLID_ABOUT_X ? _ ("The area below the x axis is left out of the revolved body.")
                                : _ ("The area to the left of the y axis is left out of the revolved body."));
}

static void
check_masses (Findings *findings)
{
  const Results *results = findings->results;
  const Sketch *sketch = results->sketch;
  int weightless = results->body ? results->body->weightless : -1;

  if (weightless >= 0)
    warn_of_part (findings, WARNING_LEFT_OUT, weightless,
                  sketch_part (sketch, weightless)->element->kind->form == FORM_WIRE
                      ? _ ("it has no mass per length, so it counts as weightless.")
                  : sketch->solid
                      ? _ ("it has no density, so it counts as weightless.")
                      : _ ("the section is neither extruded nor revolved, so it is left out of the body."));
  for (guint i = 0; i < sketch->parts->len; i++) {
    const Element *part = sketch_part (sketch, i)->element;

    if (part->disabled || !kind_is_area (part->kind))
      continue;
    if (results->per_metre.mass > 0 && !part->cut && !sketch_has_density (sketch, part))
      warn_of_part (findings, WARNING_LEFT_OUT, i, _ ("it has no density, so it counts as weightless."));
    if (!part->values[VALUE_DEPTH] && !part->values[VALUE_DEPTH_TOP])
      continue;
    if (!sketch_is_extruded (sketch))
      warn_of_part (findings, WARNING_LEFT_OUT, i, _ ("its depth counts only in an extruded body."));
    else if (part->cut && part->kind->form != FORM_GIVEN)
      warn_of_part (findings, WARNING_LEFT_OUT, i,
                    _ ("a cut goes right through, whatever its depth. For a recess, add the part instead."));
  }
}

static void
set_last_line (Findings *findings, const Element *element)
{
  g_array_index (findings->warnings, Warning, findings->warnings->len - 1).line = element->line;
}

static void
check_assumption (Findings *findings)
{
  const Results *results = findings->results;
  const Sketch *sketch = results->sketch;

  if (!sketch->solid || !sketch->document->assumption)
    return;
  warn (findings, WARNING_ASSUMED, -1,
        box_is_empty (results->extent) ? vec2 (0, 0) : box_centre (results->extent), "%s",
        sketch->document->assumption);
  set_last_line (findings, sketch->solid->element);
}

/* Books write such curves in radians. */
static void
check_waves (Findings *findings)
{
  const Sketch *sketch = findings->results->sketch;

  for (guint i = 0; i < sketch->parts->len; i++) {
    const Element *part = sketch_part (sketch, i)->element;
    bool suspect = false;

    for (int k = GRAPH_UPPER; part->kind == &shape_graph && !part->disabled && k <= GRAPH_LOWER; k++)
      suspect |=
          part->values[k] && g_regex_match_simple ("^(?!.*(rad|180)).*\\b(sin|cos|tan) *\\([^)]*(pi|π)",
                                                   expr_text (part->values[k]), 0, 0);
    if (suspect)
      warn_of_part (findings, WARNING_ASSUMED, i,
                    _ ("sin, cos and tan take degrees, so write 180 where a book has π."));
  }
}

/* Axes outside the section are usual for moments. It is a shear force that makes them a cut. */
static void
check_cuts (Findings *findings)
{
  const Results *results = findings->results;

  if (!results_have_outline (results) || !sketch_is_loaded (results->sketch, LOAD_VX, LOAD_VY))
    return;
  for (guint i = 0; i < cuts_count (results) && findings->counts[WARNING_IDLE_AXES] < MOST_OF_A_KIND; i++) {
    const Placed *axes = sketch_axes (results->sketch, i);

    if (cuts_get (results, i)->chord > 0)
      continue;
    g_autofree char *miss = cuts_describe_miss (results, i);

    warn (findings, WARNING_IDLE_AXES, -1, axes->place.origin, "%s", miss);
    set_last_line (findings, axes->element);
  }
}

static bool
has_areas (const Sketch *sketch)
{
  for (guint i = 0; i < sketch->parts->len; i++)
    if (placed_is_active (sketch_part (sketch, i)) && kind_is_area (sketch_part (sketch, i)->element->kind))
      return true;
  return false;
}

static void
warning_clear (gpointer warning)
{
  g_free (((Warning *) warning)->text);
}

static int
compare_kinds (gconstpointer a, gconstpointer b)
{
  return (int) ((const Warning *) a)->kind - (int) ((const Warning *) b)->kind;
}

GArray *
warnings_new (void)
{
  GArray *warnings = g_array_new (FALSE, FALSE, sizeof (Warning));

  g_array_set_clear_func (warnings, warning_clear);
  return warnings;
}

GArray *
warnings_find (const Results *results)
{
  Findings findings = { results, warnings_new (), { 0 } };

  if (!results_have_area (results) && (has_areas (results->sketch) || box_is_empty (results->extent)))
    warn (&findings, WARNING_NO_AREA, -1, vec2 (0, 0), "%s",
          _ ("The section has no area: nothing is added, or the cuts remove it all."));
  check_assumption (&findings);
  check_waves (&findings);
  for (guint i = 0; i < results->sketch->parts->len; i++)
    check_part (&findings, i);
  if (sketch_is_revolved (results->sketch))
    check_revolved (&findings);
  check_masses (&findings);
  check_knots (&findings);
  check_gaps (&findings);
  check_pieces (&findings);
  check_cuts (&findings);
  g_array_sort (findings.warnings, compare_kinds);
  return findings.warnings;
}
