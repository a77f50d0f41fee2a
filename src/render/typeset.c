#include "render/typeset.h"

#include "model/text/notation.h"

#include <math.h>
#include <string.h>

/* Cantarell's own looks like an S. */
#define INTEGRAL_MARKUP "<span font_family='DejaVu Serif, Noto Sans Math, Serif'>∫</span>"

/* In ems. */
#define AXIS 0.3 /* the height of a minus sign */
#define RULE 0.06
#define GAP 0.16
#define LEAST_ASCENT 0.76
#define LEAST_DESCENT 0.2
#define HOOK 0.62
#define BRACKET 0.42
#define LIMIT_SIZE 0.78
#define RAISED_SIZE 0.6 /* of a font's own raised figures, as in "mm⁴" */
#define RAISED_TOP 0.8
#define HIGHEST_RAISED 0.95

#define LEAST_SIZE_KEY "steiner-least-font-size"

/* Up and down are measured from a baseline. */
typedef struct {
  PangoLayout *layout;
  double width, up, down;
  double x, rise; /* of its baseline, in the stack */
} Slip;

typedef struct {
  RunKind kind;
  double em, width, up, down;
  Slip slips[3];
} Stack;

/* With @low, fractions are set in line, as a book does inside another. */
static void set_runs (PangoLayout *layout, const GPtrArray *runs, bool low);

static void
stack_clear (gpointer data)
{
  for (int i = 0; i < 3; i++)
    g_clear_object (&((Stack *) data)->slips[i].layout);
}

static void
stack_unref (gpointer stack)
{
  g_rc_box_release_full (stack, stack_clear);
}

static gpointer
stack_ref (gconstpointer stack)
{
  return g_rc_box_acquire ((gpointer) stack);
}

static double
em_of (PangoLayout *layout)
{
  return pango_units_to_double (pango_font_description_get_size (pango_layout_get_font_description (layout)));
}

void
typeset_keep_legible (PangoContext *context, double least)
{
  g_object_set_data (G_OBJECT (context), LEAST_SIZE_KEY, GINT_TO_POINTER ((int) ceil (least * PANGO_SCALE)));
}

/* Against the size of @layout's own font. */
static double
least_scale (PangoLayout *layout)
{
  int least =
      GPOINTER_TO_INT (g_object_get_data (G_OBJECT (pango_layout_get_context (layout)), LEAST_SIZE_KEY));

  return pango_units_to_double (least) / em_of (layout);
}

/* Of @runs, or else of @sign. */
static Slip
slip_new (PangoLayout *outer, double size, const GPtrArray *runs, bool low, const char *sign)
{
  PangoLayout *layout = pango_layout_new (pango_layout_get_context (outer));
  PangoFontDescription *font = pango_font_description_copy (pango_layout_get_font_description (outer));
  double em = fmax (size, least_scale (outer)) * em_of (outer);
  PangoRectangle ink, logical;

  pango_font_description_set_absolute_size (font, em * PANGO_SCALE);
  pango_layout_set_font_description (layout, font);
  pango_font_description_free (font);
  pango_layout_set_auto_dir (layout, FALSE);
  if (runs)
    set_runs (layout, runs, low);
  else if (g_str_equal (sign, "∫"))
    pango_layout_set_markup (layout, INTEGRAL_MARKUP, -1);
  else
    pango_layout_set_text (layout, sign, -1);
  pango_layout_get_extents (layout, &ink, &logical);
  int baseline = pango_layout_get_baseline (layout);

  return (Slip){ layout, pango_units_to_double (logical.width),
                 fmax (pango_units_to_double (baseline - ink.y), LEAST_ASCENT * em),
                 fmax (pango_units_to_double (ink.y + ink.height - baseline), LEAST_DESCENT * em) };
}

static void
arrange_limits (Stack *stack, PangoLayout *outer, const char *text)
{
  Slip *lower = &stack->slips[0], *upper = &stack->slips[1], *sign = &stack->slips[2];
  bool beside = g_str_equal (text, "∫");
  double em = stack->em;

  *sign = slip_new (outer, beside ? 1.9 : 1.5, NULL, false, text);
  sign->rise = AXIS * em - (sign->up - sign->down) / 2;
  if (beside) {
    upper->rise = sign->rise + sign->up - LEAST_ASCENT * LIMIT_SIZE * em + fmax (upper->down - AXIS * em, 0);
    lower->rise = sign->rise - sign->down - fmax (lower->up - LEAST_ASCENT * em, 0);
    upper->x = lower->x = sign->width;
    stack->width = sign->width + fmax (upper->width, lower->width);
    return;
  }
  upper->rise = sign->rise + sign->up + upper->down + GAP * em;
  lower->rise = sign->rise - sign->down - lower->up;
  stack->width = fmax (sign->width, fmax (upper->width, lower->width));
  for (int i = 0; i < 3; i++)
    stack->slips[i].x = (stack->width - stack->slips[i].width) / 2;
}

static Stack *
stack_new (PangoLayout *outer, const Run *run)
{
  Stack *stack = g_rc_box_new0 (Stack);
  Slip *slips = stack->slips;
  double em = em_of (outer);

  stack->kind = run->kind;
  stack->em = em;
  for (int i = 0; i < 2 && run->parts[i]; i++)
    slips[i] = slip_new (outer, run->kind == RUN_LIMITS ? LIMIT_SIZE : 1, run->parts[i],
                         run->parts[1] != NULL, NULL);
  if (run->kind == RUN_FRACTION) {
    stack->width = fmax (slips[0].width, slips[1].width) + 2 * GAP * em;
    slips[0].rise = (AXIS + GAP) * em + slips[0].down;
    slips[1].rise = (AXIS - GAP) * em - slips[1].up;
    for (int i = 0; i < 2; i++)
      slips[i].x = (stack->width - slips[i].width) / 2;
  } else if (run->kind == RUN_LIMITS) {
    arrange_limits (stack, outer, run->text);
  } else {
    slips->x = (run->kind == RUN_ROOT ? HOOK : BRACKET) * em;
    stack->width = slips->x + slips->width + (run->kind == RUN_ROOT ? GAP : BRACKET) * em;
  }
  for (int i = 0; i < 3 && slips[i].layout; i++) {
    stack->up = fmax (stack->up, slips[i].rise + slips[i].up + (run->kind == RUN_ROOT ? GAP * em : 0));
    stack->down = fmax (stack->down, slips[i].down - slips[i].rise);
  }
  return stack;
}

/* From the stack's own origin. */
static void
trace_lines (cairo_t *cr, const Stack *stack)
{
  double em = stack->em, top = RULE * em - stack->up, bottom = stack->down - RULE * em;

  if (stack->kind == RUN_FRACTION) {
    cairo_move_to (cr, GAP * em / 2, -AXIS * em);
    cairo_line_to (cr, stack->width - GAP * em / 2, -AXIS * em);
  } else if (stack->kind == RUN_ROOT) {
    cairo_move_to (cr, 0.05 * em, bottom - 0.42 * em);
    cairo_line_to (cr, 0.16 * em, bottom - 0.5 * em);
    cairo_line_to (cr, 0.32 * em, bottom);
    cairo_line_to (cr, (HOOK - 0.05) * em, top);
    cairo_line_to (cr, stack->width - RULE * em, top);
  }
  for (int side = 0; stack->kind == RUN_BRACKETS && side < 2; side++) {
    double tip = fabs (side * stack->width - 0.85 * BRACKET * em), belly = side * stack->width;

    cairo_move_to (cr, tip, top);
    cairo_curve_to (cr, belly, top + (bottom - top) / 4, belly, bottom - (bottom - top) / 4, tip, bottom);
  }
}

static void
paint_stack (cairo_t *cr, PangoAttrShape *shape, gboolean as_path, gpointer unused)
{
  const Stack *stack = shape->data;
  double x, y;

  cairo_get_current_point (cr, &x, &y);
  cairo_translate (cr, x, y);
  for (int i = 0; i < 3 && stack->slips[i].layout; i++) {
    const Slip *slip = &stack->slips[i];

    cairo_move_to (cr, slip->x,
                   -slip->rise - pango_units_to_double (pango_layout_get_baseline (slip->layout)));
    typeset_show (cr, slip->layout);
  }
  cairo_new_path (cr);
  trace_lines (cr, stack);
  cairo_set_line_width (cr, RULE * stack->em);
  cairo_set_line_join (cr, CAIRO_LINE_JOIN_ROUND);
  cairo_set_dash (cr, NULL, 0, 0);
  cairo_stroke (cr);
}

typedef struct {
  PangoLayout *layout;
  GPtrArray *stacks;
  bool low;
} Setting;

static bool
try_to_stack (const Run *run, int *lift, gpointer data)
{
  Setting *setting = data;
  int room = pango_layout_get_width (setting->layout);

  if ((run->kind == RUN_BRACKETS && !runs_are_stacked (run->parts[0])) ||
      (setting->low && run->kind != RUN_ROOT))
    return false;
  Stack *stack = stack_new (setting->layout, run);
  bool fits = room < 0 || pango_units_from_double (stack->width) <= room;

  *lift = fits ? pango_units_from_double (stack->up - LEAST_ASCENT * stack->em) : 0;
  if (fits)
    g_ptr_array_add (setting->stacks, stack);
  else
    stack_unref (stack);
  return fits;
}

static gboolean
enlarge_script (PangoAttribute *attribute, gpointer least)
{
  if (attribute->klass->type == PANGO_ATTR_SCALE)
    ((PangoAttrFloat *) attribute)->value = fmax (((PangoAttrFloat *) attribute)->value, *(double *) least);
  return FALSE;
}

/* They are letters of the full size to Pango, but not to the eye. */
static void
enlarge_raised_figures (PangoLayout *layout, PangoAttrList *attributes, double scale)
{
  const char *text = pango_layout_get_text (layout);
  int rise = pango_units_from_double (fmin (HIGHEST_RAISED - RAISED_TOP * scale, 0) * em_of (layout));

  for (const char *at = text; *at; at = g_utf8_next_char (at)) {
    const char *start = at;

    while (*at && g_utf8_strchr ("⁰¹²³⁴⁵⁶⁷⁸⁹⁻", -1, g_utf8_get_char (at)))
      at = g_utf8_next_char (at);
    if (at == start)
      continue;
    PangoAttribute *changes[] = { pango_attr_scale_new (scale), pango_attr_line_height_new (0.6),
                                  pango_attr_rise_new (rise) };

    for (gsize i = 0; i < G_N_ELEMENTS (changes); i++) {
      changes[i]->start_index = start - text;
      changes[i]->end_index = at - text;
      pango_attr_list_insert_before (attributes, changes[i]);
    }
    at = g_utf8_prev_char (at);
  }
}

static void
enlarge_scripts (PangoLayout *layout)
{
  double least = least_scale (layout);

  if (least == 0 || !pango_layout_get_attributes (layout))
    return;
  g_autoptr (PangoAttrList) attributes = pango_attr_list_copy (pango_layout_get_attributes (layout));

  pango_attr_list_filter (attributes, enlarge_script, &least);
  if (least > RAISED_SIZE)
    enlarge_raised_figures (layout, attributes, least / RAISED_SIZE);
  pango_layout_set_attributes (layout, attributes);
}

static void
set_runs (PangoLayout *layout, const GPtrArray *runs, bool low)
{
  g_autoptr (GPtrArray) stacks = g_ptr_array_new ();
  g_autofree char *markup = runs_to_markup (runs, try_to_stack, &(Setting){ layout, stacks, low });
  g_autoptr (GString) whole = g_string_new ("<span font_features='tnum'>");

  g_string_append (g_string_append (whole, markup), "</span>");
  g_string_replace (whole, "∫", INTEGRAL_MARKUP, 0);
  pango_layout_set_markup (layout, whole->str, -1);
  enlarge_scripts (layout);
  if (stacks->len == 0)
    return;
  g_autoptr (PangoAttrList) attributes = pango_attr_list_copy (pango_layout_get_attributes (layout));
  const char *text = pango_layout_get_text (layout), *at = text;

  for (guint i = 0; i < stacks->len; i++) {
    Stack *stack = stacks->pdata[i];
    PangoRectangle ink = { 0, -pango_units_from_double (stack->up), pango_units_from_double (stack->width),
                           pango_units_from_double (stack->up + stack->down) };
    int air = pango_units_from_double (GAP * stack->em);
    PangoAttribute *shape = pango_attr_shape_new_with_data (
        &ink, &(PangoRectangle){ 0, ink.y - air, ink.width, ink.height + 2 * air }, stack, stack_ref,
        stack_unref);

    at = strstr (at, "\ufffc");
    shape->start_index = at - text;
    at += strlen ("\ufffc");
    shape->end_index = at - text;
    pango_attr_list_insert (attributes, shape);
  }
  pango_layout_set_attributes (layout, attributes);
  pango_cairo_context_set_shape_renderer (pango_layout_get_context (layout), paint_stack, NULL, NULL);
}

void
typeset (PangoLayout *layout, const char *notation)
{
  g_autoptr (GPtrArray) runs = runs_parse (notation);

  set_runs (layout, runs, false);
}

static const cairo_user_data_key_t sink_key;

void
typeset_divert (cairo_t *cr, TextSink *sink)
{
  cairo_set_user_data (cr, &sink_key, sink, NULL);
}

/* The font that was asked for at @index, and not the one that this machine found for it. */
static PangoFontDescription *
font_at (PangoLayout *layout, int index)
{
  PangoFontDescription *font =
      pango_font_description_copy_static (pango_layout_get_font_description (layout));
  PangoAttrList *attributes = pango_layout_get_attributes (layout);
  PangoAttrIterator *iterator = attributes ? pango_attr_list_get_iterator (attributes) : NULL;

  for (int start, end; iterator; pango_attr_iterator_next (iterator)) {
    pango_attr_iterator_range (iterator, &start, &end);
    if (index < end) {
      pango_attr_iterator_get_font (iterator, font, NULL, NULL);
      pango_attr_iterator_destroy (iterator);
      break;
    }
  }
  return font;
}

static PangoAttrShape *
shape_of (const PangoItem *item)
{
  for (const GSList *each = item->analysis.extra_attrs; each; each = each->next)
    if (((PangoAttribute *) each->data)->klass->type == PANGO_ATTR_SHAPE)
      return each->data;
  return NULL;
}

/* @run has its place, in cairo's user space. */
static void
give_item (cairo_t *cr, const TextSink *sink, PangoLayout *layout, const PangoItem *item, TextRun run)
{
  PangoFontDescription *font = font_at (layout, item->offset);
  g_autofree char *text = item->analysis.flags & PANGO_ANALYSIS_FLAG_IS_ELLIPSIS
                              ? g_strdup ("…")
                              : g_strndup (pango_layout_get_text (layout) + item->offset, item->length);
  double across = 0;

  run.text = text;
  run.font = font;
  run.size = pango_units_to_double (pango_font_description_get_size (font));
  cairo_user_to_device (cr, &run.x, &run.y);
  cairo_user_to_device_distance (cr, &run.size, &across);
  run.angle = atan2 (across, run.size);
  run.size = hypot (run.size, across);
  cairo_pattern_get_rgba (cairo_get_source (cr), &run.red, &run.green, &run.blue, &run.alpha);
  sink->take (&run, sink->data);
  pango_font_description_free (font);
}

void
typeset_show (cairo_t *cr, PangoLayout *layout)
{
  const TextSink *sink = cairo_get_user_data (cr, &sink_key);

  if (!sink) {
    pango_cairo_show_layout (cr, layout);
    return;
  }
  PangoLayoutIter *iter = pango_layout_get_iter (layout);
  bool flowing = false;
  double left, top;

  cairo_get_current_point (cr, &left, &top);
  do {
    const PangoLayoutRun *run = pango_layout_iter_get_run_readonly (iter);
    PangoAttrShape *shape = run ? shape_of (run->item) : NULL;
    /* Runs come from left to right, which a reader of the text would reorder once more. */
    bool flows = run && !shape && run->item->analysis.level == 0;
    PangoRectangle extents;

    pango_layout_iter_get_run_extents (iter, NULL, &extents);
    double x = left + pango_units_to_double (extents.x),
           y = top + pango_units_to_double (pango_layout_iter_get_run_baseline (iter));

    if (shape) {
      cairo_save (cr);
      cairo_move_to (cr, x, y);
      paint_stack (cr, shape, FALSE, NULL);
      cairo_restore (cr);
    }
    if (run && !shape)
      give_item (cr, sink, layout, run->item, (TextRun){ .x = x, .y = y, .continues = flowing && flows });
    flowing = flows;
  } while (pango_layout_iter_next_run (iter));
  pango_layout_iter_free (iter);
}
