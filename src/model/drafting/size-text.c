#include "model/drafting/size-text.h"

#include "model/algebra/algebra.h"
#include "model/algebra/term-write.h"
#include "model/exact/exact-sketch.h"
#include "model/quantities/letters.h"
#include "model/text/notation.h"

#include <glib/gi18n.h>

#define MOST_PARTS 60

/* In signs. A longer one gives way to its value. */
#define LONGEST_FORMULA 20

struct SizeWriter {
  const Results *results;
  Display display;
  double near;

  /* NULL for numbers. */
  TermPool *pool;
  ExactSketch *exact;
  Algebra *algebra;
};

SizeWriter *
size_writer_new (const Results *results, const Display *display)
{
  SizeWriter writer = { results, *display, 1e-7 * box_extent (results->extent) + results->tolerance };

  if (display->letters && letters_of (results) && results->sketch->parts->len <= MOST_PARTS) {
    writer.pool = term_pool_open ();
    writer.exact = exact_sketch_new (results->sketch);
    writer.algebra = algebra_new (NULL);
  }
  return g_memdup2 (&writer, sizeof writer);
}

void
size_writer_free (SizeWriter *writer)
{
  g_clear_pointer (&writer->algebra, algebra_free);
  g_clear_pointer (&writer->exact, exact_sketch_free);
  g_clear_pointer (&writer->pool, term_pool_free);
  g_free (writer);
}

bool
size_writer_has_letters (const SizeWriter *writer)
{
  return writer->exact != NULL;
}

/* Letters */

static const Term *
along (ExactPoint point, int axis)
{
  return axis == 0 ? point.x : point.y;
}

static ExactPoint
centre_of (const Curve *curve)
{
  return (ExactPoint){ series_coefficient (curve->x, 0, 0), series_coefficient (curve->y, 0, 0) };
}

/* From a corner or a centre of the part, or else from a level or an upright edge through @point. */
static const Term *
find_in_part (SizeWriter *writer, const Placed *placed, Vec2 point, int axis)
{
  const ExactPart *part = placed_is_active (placed) ? exact_part (writer->exact, placed) : NULL;
  const Term *found = NULL;

  if (part && vec2_distance (placed->place.origin, point) <= writer->near)
    return series_coefficient (axis == 0 ? part->frame.x : part->frame.y, 0, 0);
  for (guint i = 0; part && !part->outline.fault && i < part->outline.curves->len; i++) {
    const Curve *curve = &g_array_index (part->outline.curves, Curve, i);
    ExactPoint points[] = { curve_point (curve, curve->from), curve_point (curve, curve->to),
                            centre_of (curve) };

    for (int k = 0; k < 2 + curve->round; k++)
      if (vec2_distance (exact_point_value (points[k]), point) <= writer->near)
        return along (points[k], axis);
    if (curve_is_line (curve) &&
        fabs (along (points[0], axis)->value - vec2_along (point, axis)) <= writer->near &&
        fabs (along (points[1], axis)->value - vec2_along (point, axis)) <= writer->near)
      found = along (points[0], axis);
  }
  for (int which = BOX_LOW;
       part && !found && !part->outline.fault && part->outline.curves->len > 0 && which <= BOX_HIGH; which++)
    if (which != BOX_MIDDLE && box_contains (box_grow (placed->bounds, writer->near), point) &&
        fabs (vec2_along (vec2_sub (which == BOX_LOW ? placed->bounds.min : placed->bounds.max, point),
                          axis)) <= writer->near)
      found = exact_part_side (part, axis, which);
  return found;
}

static const Term *
find_coordinate (SizeWriter *writer, Vec2 point, int axis)
{
  const Sketch *sketch = writer->results->sketch;
  const Term *found = fabs (vec2_along (point, axis)) <= writer->near ? term_number (0) : NULL;

  for (guint i = sketch->parts->len; !found && i-- > 0;)
    found = find_in_part (writer, sketch_part (sketch, i), point, axis);
  for (guint i = 0; !found && i < sketch->axes->len; i++)
    if (vec2_distance (sketch_axes (sketch, i)->place.origin, point) <= writer->near)
      found = exact_value (writer->exact, sketch_axes (sketch, i), axis);
  return found ? found : term_unknown (NULL);
}

/* Two points of one part are told by that part, whatever else lies there by chance. */
static const Term *
find_span (SizeWriter *writer, const Vec2 ends[2], int axis)
{
  const Sketch *sketch = writer->results->sketch;

  for (guint i = sketch->parts->len; i-- > 0;) {
    const Term *from = find_in_part (writer, sketch_part (sketch, i), ends[0], axis);
    const Term *to = from ? find_in_part (writer, sketch_part (sketch, i), ends[1], axis) : NULL;

    if (to)
      return term_sub (to, from);
  }
  return term_sub (find_coordinate (writer, ends[1], axis), find_coordinate (writer, ends[0], axis));
}

static const Term *
find_radius (SizeWriter *writer, Vec2 centre, double radius)
{
  const Sketch *sketch = writer->results->sketch;

  for (guint i = sketch->parts->len; i-- > 0;) {
    const ExactPart *part = placed_is_active (sketch_part (sketch, i))
                                ? exact_part (writer->exact, sketch_part (sketch, i))
                                : NULL;

    for (guint k = 0; part && !part->outline.fault && k < part->outline.curves->len; k++) {
      const Curve *curve = &g_array_index (part->outline.curves, Curve, k);

      if (curve_is_circle (curve) &&
          vec2_distance (exact_point_value (centre_of (curve)), centre) <= 100 * writer->near &&
          fabs (curve_speed (curve)->value - radius) <= 100 * writer->near)
        return curve_speed (curve);
    }
  }
  return term_unknown (NULL);
}

/* Only an angle that a part there has as one of its values. */
static const Term *
find_angle (SizeWriter *writer, const Measure *measure)
{
  const GPtrArray *all = measure->of_axes ? writer->results->sketch->axes : writer->results->sketch->parts;

  for (guint i = all->len; i-- > 0;) {
    const Placed *placed = all->pdata[i];
    const Attribute *attributes = placed->element->kind->attributes;

    for (int k = 0;
         attributes[k].name && vec2_distance (placed->place.origin, measure->centre) <= writer->near; k++)
      if (attributes[k].dimension == DIMENSION_ANGLE && placed->element->values[k] &&
          (k == VALUE_ANGLE) == (measure->type == ANNOTATION_SLOPE) &&
          fabs (fabs (placed->values[k]) - measure->value) <= 1e-6)
        return exact_value (writer->exact, placed, k);
  }
  return term_unknown (NULL);
}

static const Term *
find_term (SizeWriter *writer, const Measure *measure)
{
  int times = measure->type == ANNOTATION_DIAMETER ? 2 : 1;

  if (annotation_is_along_an_axis (measure->type))
    return term_scale (find_span (writer, measure->ends, measure->type == ANNOTATION_VERTICAL), 1,
                       MAX ((int) measure->times, 1));
  if (annotation_is_of_an_arc (measure->type))
    return term_scale (find_radius (writer, measure->centre, measure->value / times), times, 1);
  if (annotation_is_angular (measure->type))
    return find_angle (writer, measure);
  return term_function ("sqrt", term_add (term_pow (find_span (writer, measure->ends, 0), 2),
                                          term_pow (find_span (writer, measure->ends, 1), 2)));
}

/* NULL if it has no letters, or they would be too many. */
static char *
write_letters (SizeWriter *writer, const Measure *measure)
{
  const Term *term = writer->exact ? find_term (writer, measure) : NULL;

  if (!term || term->kind == TERM_UNKNOWN)
    return NULL;
  term = algebra_shorten (writer->algebra, term->value < 0 ? term_neg (term) : term);
  if (term->kind == TERM_UNKNOWN || !term_mentions (term, NULL) || term_length (term) > LONGEST_FORMULA ||
      !(fabs (term->value - measure->value) <= 1e-5 * measure->value))
    return NULL;
  g_autofree char *notation = term_to_notation (term);

  return g_strconcat ("$", notation, "$", NULL);
}

/* Text */

static char *
write_run (SizeWriter *writer, Measure run)
{
  ShortText whole = display_drawn_length (&writer->display, run.value);

  run.value /= run.times;
  g_autofree char *letters = write_letters (writer, &run);

  return letters ? g_strdup_printf ("%u\u00a0×\u00a0%s", run.times, letters)
                 : g_strdup_printf ("%u\u00a0×\u00a0%s\u00a0=\u00a0%s", run.times,
                                    display_drawn_length (&writer->display, run.value).text, whole.text);
}

char *
size_write_measure (SizeWriter *writer, const Measure *measure)
{
  const Display *display = &writer->display;

  if (measure->type == ANNOTATION_NOTE)
    return g_strdup (measure->text);
  if (annotation_is_along_an_axis (measure->type) && measure->times > 1)
    return write_run (writer, *measure);
  g_autofree char *letters = write_letters (writer, measure);
  g_autofree char *times =
      measure->times > 1 ? g_strdup_printf ("%u\u00a0×\u00a0", measure->times) : g_strdup ("");

  if (annotation_is_angular (measure->type))
    return letters ? g_steal_pointer (&letters)
                   : g_strconcat (display_number (measure->value, display->digits).text, "°", NULL);
  g_autofree char *plain = notation_to_plain (letters ? letters : "");
  bool is_called_r = g_ascii_tolower (*plain) == 'r' && !*times;
  const char *sign = measure->type == ANNOTATION_DIAMETER                ? "⌀"
                     : measure->type != ANNOTATION_RADIUS || is_called_r ? ""
                     : display->symbolic || letters                      ? "R\u00a0=\u00a0"
                                                                         : "R";

  return g_strconcat (times, sign, letters ? letters : display_drawn_length (display, measure->value).text,
                      NULL);
}

char *
size_write_annotation (SizeWriter *writer, const Annotation *annotation, const Plan *plan)
{
  Measure measure = {
    annotation->type, 1, annotation->value, { annotation->ends[0], annotation->ends[1] }, annotation->centre
  };

  if (annotation->type == ANNOTATION_NOTE)
    return notation_quote (annotation->text ? annotation->text : "…");
  if (plan && plan_find_shared (plan, annotation))
    measure.times = plan_find_shared (plan, annotation)->times;
  if (!annotation->text)
    return size_write_measure (writer, &measure);
  g_autofree char *text = notation_quote (annotation->text);
  g_autofree char *value = annotation_text_misleads (annotation, writer->display.document)
                               ? size_write_measure (writer, &measure)
                               : NULL;

  /* Translators: the text that a user has put on a dimension, and then what it really measures. */
  return value ? g_strdup_printf (_ ("“%s” (really %s)"), text, value) : g_steal_pointer (&text);
}

Vec2
size_estimate (const char *notation)
{
  g_autofree char *plain = notation_to_plain (notation);
  double width = 0;

  for (const char *at = plain; *at; at = g_utf8_next_char (at)) {
    gunichar sign = g_utf8_get_char (at);

    width += g_unichar_iswide (sign) || strchr ("mwMW", *at)         ? 1
             : g_unichar_isspace (sign) || strchr (".,:;()/il", *at) ? 0.34
             : g_unichar_isdigit (sign) || g_unichar_islower (sign)  ? 0.64
                                                                     : 0.8;
  }
  return vec2 (width, notation_is_stacked (notation) ? 2.4 : 1.3);
}
