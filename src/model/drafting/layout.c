#include "model/drafting/layout.h"

#include "model/drafting/leaders.h"
#include "model/drafting/rows.h"
#include "model/drafting/size-text.h"

#define MOST_OWN 300

/* Clashes that cost this much are some three labels on top of something. */
#define HOPELESS 300

/* In ems. */
#define WIDEST_REMARK 26
#define SHORTEST_LEADER 1.4

Callout
callout_of_annotation (const Annotation *annotation, Vec2 size, double em)
{
  Callout callout = { *annotation, .size = size };
  double length = vec2_distance (annotation->line[0], annotation->line[1]);
  bool straight = annotation_count_ends (annotation->type) == 2 && !annotation_is_angular (annotation->type);

  /* On a small figure, a leader would shrink to nothing. */
  if (annotation_is_of_an_arc (annotation->type) && length < SHORTEST_LEADER * em)
    callout.annotation.label = callout.annotation.line[1] =
        vec2_step (annotation->line[0], annotation->side, SHORTEST_LEADER * em);
  if (annotation_is_angular (annotation->type))
    length = vec2_distance (annotation->label, annotation->centre) * angle_to_radians (annotation->value);
  callout.tight = length < 2 * em;
  callout.box =
      straight && length > 0 &&
              length >= callout_text_length (
                            &callout, vec2_unit (vec2_sub (annotation->line[1], annotation->line[0])), em) +
                            2 * (ARROW_LENGTH + 0.15) * em
          ? callout_box_at (&callout, annotation->label)
          : callout_box_beside (&callout, callout.annotation.label, annotation->side, 0.3 * em);
  return callout;
}

static Vec2
wrapped (Vec2 size, double widest)
{
  return size.x <= widest ? size : vec2 (widest, size.y * ceil (1.1 * size.x / widest));
}

static GArray *
list_own (const Results *results, SizeWriter *writer, const Plan *plan, double em)
{
  GArray *own = g_array_new (FALSE, FALSE, sizeof (Callout));
  Annotation annotation;

  for (guint i = 0; i < MIN (results->sketch->annotations->len, MOST_OWN); i++)
    if (annotation_find_shown (results, i, false, &annotation)) {
      g_autofree char *text = size_write_annotation (writer, &annotation, plan);
      Callout callout = callout_of_annotation (
          &annotation, vec2_scale (wrapped (size_estimate (text), WIDEST_NOTE), em), em);

      g_array_append_val (own, callout);
    }
  return own;
}

static void
block_thin (Board *board, Vec2 from, Vec2 to)
{
  obstacles_add_line (&board->obstacles, from, to, STROKE_THIN);
}

static void
block_marks (Board *board)
{
  const Plan *plan = board->plan;
  double em = board->em;

  for (guint i = 0; i < plan->paths->len; i++)
    obstacles_add_path (&board->obstacles, plan->paths->pdata[i]);
  for (guint i = 0; i < plan->mirrors->len + plan->links->len; i++) {
    bool mirror = i < plan->mirrors->len;
    Segment line = mirror ? g_array_index (plan->mirrors, Segment, i)
                          : g_array_index (plan->links, Segment, i - plan->mirrors->len);
    Vec2 more = vec2_scale (vec2_unit (vec2_sub (line.to, line.from)), mirror * CENTRE_LINE_OVERSHOOT * em);

    block_thin (board, vec2_sub (line.from, more), vec2_add (line.to, more));
  }
  for (guint i = 0; i < plan->centres->len; i++)
    for (int axis = 0; axis < 2; axis++) {
      Vec2 arm = vec2_scale (vec2_of_axis (axis), CENTRE_MARK_ARM * em);

      block_thin (board, vec2_sub (g_array_index (plan->centres, Vec2, i), arm),
                  vec2_add (g_array_index (plan->centres, Vec2, i), arm));
    }
}

/* The other side of a revolved body is drawn too, and an arrow round the end of its axis. */
static void
block_revolution (Board *board)
{
  int axis = sketch_solid_form (board->results->sketch) == SOLID_ABOUT_Y;
  g_autoptr (Path) ghost =
      path_copy (board->results->outline, transform_place (vec2 (0, 0), axis == 0 ? 180 : 0, true));
  Vec2 along = vec2_of_axis (axis);
  Vec2 arrow =
      vec2_scale (along, vec2_along (board->plan->bounds.max, axis) + REVOLUTION_STANDOFF * board->em);
  Vec2 half = vec2_scale (vec2_step (vec2 (1.2, 1.2), along, -0.6), board->em);

  obstacles_add_path (&board->obstacles, ghost);
  obstacles_add_box (&board->obstacles, (Box){ vec2_sub (arrow, half), vec2_add (arrow, half) });
}

static void
block_axes (Board *board, Layers layers)
{
  const Results *results = board->results;
  Box bounds = board->plan->bounds;
  double em = board->em, far = 40 * em;

  if (plan_shows_origin (results)) {
    block_thin (board, vec2 (bounds.min.x - 1.5 * em, 0), vec2 (bounds.max.x + far, 0));
    block_thin (board, vec2 (0, bounds.min.y - 1.5 * em), vec2 (0, bounds.max.y + far));
    /* The origin's letter. */
    obstacles_add_box (&board->obstacles, box_around (vec2 (-0.7 * em, -0.7 * em), 0.35 * em));
  }
  for (guint i = 0; layers & LAYER_AXES && i < MIN (results->sketch->axes->len, MOST_OWN); i++) {
    Transform place = sketch_axes (results->sketch, i)->place;

    block_thin (board, place.origin, vec2_step (place.origin, place.x, 5.5 * em));
    block_thin (board, place.origin, vec2_step (place.origin, place.y, 5.5 * em));
  }
  if (layers & LAYER_CENTROID) {
    Vec2 centre = results_centre (results);

    obstacles_add_box (&board->obstacles, box_around (centre, 0.6 * em));
    block_thin (board, centre, vec2 (centre.x, bounds.min.y - far));
    block_thin (board, centre, vec2 (bounds.min.x - far, centre.y));
  }
  for (int i = 0; i < 4 && layers & LAYER_PRINCIPAL && results_have_area (results); i++) {
    Vec2 arm = angle_direction (results->principal.angle + 90 * i);
    Box room = box_move (box_grow (bounds, 1.5 * em), vec2_scale (results->centroid, -1));
    double reach = fmin (fabs ((arm.x > 0 ? room.max.x : room.min.x) / arm.x),
                         fabs ((arm.y > 0 ? room.max.y : room.min.y) / arm.y));

    block_thin (board, results->centroid, vec2_step (results->centroid, arm, reach));
  }
}

static Board
board_new (const Results *results, const Plan *plan, Layers layers, const GArray *own, double em,
           double standoff)
{
  Board board = {
    results, plan, em, standoff * em, obstacles_new (em), g_array_new (FALSE, FALSE, sizeof (Callout))
  };

  block_marks (&board);
  block_axes (&board, layers);
  if (sketch_is_revolved (results->sketch) && results_have_outline (results))
    block_revolution (&board);
  for (guint i = 0; i < own->len; i++)
    board_block (&board, &g_array_index (own, Callout, i));
  return board;
}

static void
board_clear (Board *board)
{
  obstacles_clear (&board->obstacles);
  g_array_unref (board->placed);
}

/* Fails if a length that was to go straight across has no room there. It is then marked in @in_rows. */
static bool
fill (Board *board, const GArray *wanted, bool *in_rows)
{
  g_autoptr (GArray) rows = g_array_new (FALSE, FALSE, sizeof (Callout));
  bool done = true;

  for (guint i = 0; i < wanted->len; i++) {
    const Callout *callout = &g_array_index (wanted, Callout, i);

    in_rows[i] |=
        annotation_is_along_an_axis (callout->measure->type) && !rows_would_bury (board, callout->measure);
    if (in_rows[i])
      g_array_append_val (rows, *callout);
  }
  rows_place (board, rows);
  for (guint i = 0; i < wanted->len; i++)
    if (annotation_is_along_an_axis (g_array_index (wanted, Callout, i).measure->type) && !in_rows[i]) {
      in_rows[i] = !rows_place_across (board, g_array_index (wanted, Callout, i));
      done &= !in_rows[i];
    }
  /* Those with the fewest places to go choose first. */
  for (int turn = 0; turn < 2 && done; turn++)
    for (guint i = 0; i < wanted->len; i++) {
      AnnotationType type = g_array_index (wanted, Callout, i).measure->type;

      if (!annotation_is_along_an_axis (type) &&
          turn == (annotation_is_of_an_arc (type) || type == ANNOTATION_NOTE))
        leaders_place (board, g_array_index (wanted, Callout, i));
    }
  return done;
}

static void
callout_clear (gpointer callout)
{
  g_free (((Callout *) callout)->text);
}

static GArray *
list_wanted (const Plan *plan, SizeWriter *writer, Layers layers, double em)
{
  GArray *wanted = g_array_new (FALSE, FALSE, sizeof (Callout));

  for (guint i = 0; i < plan->measures->len; i++) {
    const Measure *measure = plan_measure (plan, i);
    Callout callout = { { measure->type, .value = measure->value }, measure };

    if (measure->by_hand || (measure->of_axes && !(layers & LAYER_AXES)))
      continue;
    callout.text = size_write_measure (writer, measure);
    callout.size = vec2_scale (size_estimate (callout.text), em);
    g_array_append_val (wanted, callout);
  }
  return wanted;
}

static void
find_bounds (DimensionLayout *layout, const GArray *own, double em)
{
  const Plan *plan = layout->plan;

  layout->bounds = box_grow (plan->bounds, plan->mirrors->len > 0 ? CENTRE_LINE_OVERSHOOT * em : 0);
  for (guint i = 0; i < plan->centres->len; i++)
    layout->bounds =
        box_union (layout->bounds, box_around (g_array_index (plan->centres, Vec2, i), CENTRE_MARK_ARM * em));
  for (guint i = 0; i < layout->callouts->len + own->len; i++) {
    const Callout *callout =
        i < own->len ? &g_array_index (own, Callout, i) : dimension_layout_at (layout, i - own->len);
    Box line = box_between (callout->annotation.line[0], callout->annotation.line[1]);

    layout->bounds = box_union (box_union (layout->bounds, callout->box),
                                box_grow (line, (callout->tight ? ARROW_TAIL : 0.3) * em));
  }
  layout->remark = box_empty ();
  if (*layout->remark_text) {
    Vec2 size = wrapped (size_estimate (layout->remark_text),
                         CLAMP (box_size (layout->bounds).x / em, 12, WIDEST_REMARK));
    Vec2 corner = vec2 (layout->bounds.min.x, layout->bounds.min.y - 0.9 * em);

    layout->remark = box_between (corner, vec2_add (corner, vec2 (size.x * em, -size.y * em)));
    layout->bounds = box_union (layout->bounds, layout->remark);
  }
}

/* Where it is crowded, the rows stand further off to let leaders in. Returns what the clashes cost. */
static double
lay_out (DimensionLayout *layout, const Results *results, SizeWriter *writer, Layers layers, double em)
{
  static const double standoffs[] = { 2, 3.6, 6 };
  g_autoptr (GArray) own = layers & LAYER_DIMENSIONS ? list_own (results, writer, layout->plan, em)
                                                     : g_array_new (FALSE, FALSE, sizeof (Callout));
  g_autoptr (GArray) wanted = list_wanted (layout->plan, writer, layers, em);
  double least = 0;

  for (gsize i = 0; i == 0 || (i < G_N_ELEMENTS (standoffs) && least > 0 && least < 3 * HOPELESS); i++) {
    g_autofree bool *in_rows = g_new0 (bool, wanted->len + 1);
    Board board = board_new (results, layout->plan, layers, own, em, standoffs[i]);

    while (!fill (&board, wanted, in_rows)) {
      board_clear (&board);
      board = board_new (results, layout->plan, layers, own, em, standoffs[i]);
    }
    if (i == 0 || board.clashes < least - CLASH / 2.0) {
      least = board.clashes;
      g_clear_pointer (&layout->callouts, g_array_unref);
      layout->callouts = g_array_ref (board.placed);
    }
    board_clear (&board);
  }
  g_array_set_clear_func (layout->callouts, callout_clear);
  const char *values = size_writer_has_letters (writer) ? "" : layout->plan->values->str;

  g_free (layout->remark_text);
  layout->remark_text = g_strconcat (values, *values && layout->plan->remark->len > 0 ? ". " : "",
                                     layout->plan->remark->str, NULL);
  find_bounds (layout, own, em);
  return least;
}

DimensionLayout *
dimension_layout_new (const Results *results, const Display *display, Layers layers, double em)
{
  DimensionLayout layout = { plan_of (results, layers & LAYER_DIMENSIONS) };
  g_autoptr (SizeWriter) writer = size_writer_new (results, display);

  if (lay_out (&layout, results, writer, layers, em) >= HOPELESS && layout.plan->sides->len > 0) {
    g_array_unref (layout.callouts);
    layout.callouts = NULL;
    layout.plan = plan_of_main_sizes (results);
    lay_out (&layout, results, writer, layers, em);
  }
  return g_memdup2 (&layout, sizeof layout);
}

void
dimension_layout_free (DimensionLayout *layout)
{
  g_array_unref (layout->callouts);
  g_free (layout->remark_text);
  g_free (layout);
}
