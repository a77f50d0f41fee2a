#include "model/drafting/rows.h"

/* In ems. */
#define ROW_PITCH 1.75

#define MOST_ROWS_TRIED 6

/* What a side costs, against an extension line as long as the section. */
#define COST_OF_MATERIAL 0.8
#define COST_OF_CROSSING 1.2
#define COST_OF_STACKING 0.06
#define COST_OF_A_LINK (-0.1)

/* A length on one of the four sides. */
typedef struct {
  Callout callout;
  double low, high;
  int axis;
  int way; /* −1 for below or to the left, and 1 for the other */
  int row; /* −1 until it is placed */
} Entry;

static Vec2
point_at (int axis, double along, double across)
{
  return axis == 0 ? vec2 (along, across) : vec2 (across, along);
}

static Entry
entry_for (Callout callout)
{
  int axis = callout.measure->type == ANNOTATION_VERTICAL;

  return (Entry){ callout, vec2_along (callout.measure->ends[0], axis),
                  vec2_along (callout.measure->ends[1], axis), axis, .row = -1 };
}

static double
edge_of_section (const Board *board, const Entry *entry)
{
  return vec2_along (entry->way < 0 ? board->plan->bounds.min : board->plan->bounds.max, !entry->axis);
}

/* Of all that lies at an end's level, what is nearest to the entry's side. */
static Vec2
find_anchor (const Board *board, const Entry *entry, int end)
{
  const GArray *anchors = board->plan->anchors;
  double level = end == 0 ? entry->low : entry->high, furthest = -INFINITY;
  Vec2 best = entry->callout.measure->ends[end];

  for (guint i = 0; i < anchors->len; i++) {
    const Anchor *anchor = &g_array_index (anchors, Anchor, i);
    double reach = entry->way * vec2_along (anchor->at, !entry->axis);

    if (anchor->axis == entry->axis &&
        fabs (vec2_along (anchor->at, entry->axis) - level) <= 2 * board->plan->near && reach > furthest) {
      furthest = reach;
      best = anchor->at;
    }
  }
  return best;
}

/* How often its extension lines would cross the outline, and with @length how long they would be. */
static guint
measure_extensions (const Board *board, const Entry *entry, double *length)
{
  guint crossings = 0;

  *length = 0;
  for (int end = 0; end < 2; end++) {
    Vec2 from = find_anchor (board, entry, end);
    Vec2 to = point_at (entry->axis, vec2_along (from, entry->axis),
                        edge_of_section (board, entry) + entry->way * board->em);

    crossings += obstacles_count_crossings (&board->obstacles, from, to, STROKE_OUTLINE);
    *length += vec2_distance (from, to) - board->em;
  }
  return crossings;
}

/* Straight across */

/* The longest stretch over which two edges face each other at the entry's levels. Empty if there is none. */
static Vec2
find_facing (const Board *board, const Entry *entry)
{
  const Plan *plan = board->plan;
  Vec2 best = { 0, 0 };

  for (guint i = 0; i < plan->sides->len; i++)
    for (guint k = 0;
         k < plan->sides->len && side_fixed_axis (sides_at (plan->sides, i), plan->near) == entry->axis &&
         fabs (vec2_along (sides_at (plan->sides, i)->middle, entry->axis) - entry->low) <= 2 * plan->near;
         k++) {
      const Side *a = sides_at (plan->sides, i), *b = sides_at (plan->sides, k);
      Vec2 stretch = {
        fmax (vec2_along (a->bounds.min, !entry->axis), vec2_along (b->bounds.min, !entry->axis)),
        fmin (vec2_along (a->bounds.max, !entry->axis), vec2_along (b->bounds.max, !entry->axis))
      };

      if (side_fixed_axis (b, plan->near) == entry->axis &&
          fabs (vec2_along (b->middle, entry->axis) - entry->high) <= 2 * plan->near &&
          stretch.y - stretch.x > best.y - best.x + plan->near)
        best = stretch;
    }
  return best;
}

bool
rows_would_bury (const Board *board, const Measure *measure)
{
  Entry entry = entry_for ((Callout){ .measure = measure });
  Vec2 facing = find_facing (board, &entry);
  double length;

  for (entry.way = -1; entry.way <= 1; entry.way += 2)
    if (measure_extensions (board, &entry, &length) == 0)
      return false;
  return facing.y - facing.x > 2 * board->em;
}

static void
set_line (Entry *entry, const Vec2 ends[2], double across)
{
  Annotation *annotation = &entry->callout.annotation;

  for (int end = 0; end < 2; end++) {
    annotation->ends[end] = ends[end];
    annotation->line[end] = point_at (entry->axis, end == 0 ? entry->low : entry->high, across);
  }
  annotation->label = vec2_lerp (annotation->line[0], annotation->line[1], 0.5);
  annotation->side = point_at (entry->axis, 0, entry->way);
}

bool
rows_place_across (Board *board, Callout callout)
{
  static const double shares[] = { 0.5, 0.35, 0.65, 0.25, 0.75, 0.15, 0.85 };
  Entry entry = entry_for (callout);
  Vec2 facing = find_facing (board, &entry);
  double least = CLASH;

  entry.way = 1;
  for (gsize i = 0; i < G_N_ELEMENTS (shares); i++) {
    double across = facing.x + shares[i] * (facing.y - facing.x);
    Vec2 ends[] = { point_at (entry.axis, entry.low, across), point_at (entry.axis, entry.high, across) };

    set_line (&entry, ends, across);
    double cost = 0.2 * (double) i +
                  obstacles_weigh_line (&board->obstacles, ends[0], ends[1], STROKE_ARROW) +
                  callout_set_text (&entry.callout, board) +
                  CLASH * obstacles_count_crossings (&board->obstacles, ends[0], ends[1], STROKE_OUTLINE);

    if (cost < least) {
      least = cost;
      callout = entry.callout;
    }
  }
  if (least < CLASH)
    board_put (board, &callout, least);
  return least < CLASH;
}

/* In rows */

static bool
shares_side (const Entry *a, const Entry *b)
{
  return a != b && a->axis == b->axis && a->way == b->way;
}

static double
overlap (const Entry *a, const Entry *b)
{
  return fmin (a->high, b->high) - fmax (a->low, b->low);
}

static double
weigh_side (const Board *board, const GArray *entries, const Entry *entry)
{
  double near = 2 * board->plan->near, length;
  double cost = COST_OF_MATERIAL * measure_extensions (board, entry, &length) +
                length / box_extent (board->plan->bounds);

  for (guint i = 0; i < entries->len; i++) {
    const Entry *other = &g_array_index (entries, Entry, i);

    if (!shares_side (entry, other) || overlap (entry, other) < -near)
      continue;
    cost += overlap (entry, other) <= near ? COST_OF_A_LINK
            : overlap (entry, other) < fmin (entry->high - entry->low, other->high - other->low) - near
                ? COST_OF_CROSSING
                : COST_OF_STACKING;
  }
  /* The axes point up and to the right, and want the room there. */
  return cost + 0.01 * entry->way;
}

static void
choose_sides (const Board *board, GArray *entries)
{
  for (int round = 0; round < 2; round++)
    for (guint i = 0; i < entries->len; i++) {
      Entry *entry = &g_array_index (entries, Entry, i);

      entry->way = -1;
      double low = weigh_side (board, entries, entry);

      entry->way = 1;
      entry->way = weigh_side (board, entries, entry) < low ? 1 : -1;
    }
}

/* Text is always level, so a row of upright lengths is as wide as its text. */
static double
row_level (const Board *board, const GArray *entries, const Entry *entry, int row)
{
  double thickest = vec2_along (entry->callout.size, !entry->axis);

  for (guint i = 0; i < entries->len; i++)
    if (shares_side (entry, &g_array_index (entries, Entry, i)))
      thickest = fmax (thickest, vec2_along (g_array_index (entries, Entry, i).callout.size, !entry->axis));
  return edge_of_section (board, entry) +
         entry->way * (fmax (board->standoff, board->standoff - 1.2 * board->em + thickest / 2) +
                       row * fmax (ROW_PITCH * board->em, thickest / 2 + 0.75 * board->em));
}

/* The extension lines of those that are still to come will pass through this row. */
static void
foresee (Board *board, const GArray *entries, const Entry *entry, double level)
{
  for (guint i = 0; i < entries->len; i++) {
    const Entry *other = &g_array_index (entries, Entry, i);

    for (int end = 0; end < 2 && other->row < 0 && other->axis == entry->axis && other->way == entry->way;
         end++)
      obstacles_add_line (
          &board->obstacles,
          point_at (entry->axis, end == 0 ? other->low : other->high, edge_of_section (board, entry)),
          point_at (entry->axis, end == 0 ? other->low : other->high, level + 10 * entry->way * board->em),
          STROKE_THIN);
  }
}

static void
place_entry (Board *board, const GArray *entries, Entry *entry)
{
  Vec2 ends[] = { find_anchor (board, entry, 0), find_anchor (board, entry, 1) };
  double least = INFINITY;
  Entry best = *entry;
  int first = 0;

  for (guint i = 0; i < entries->len; i++) {
    const Entry *other = &g_array_index (entries, Entry, i);

    if (shares_side (entry, other) && overlap (entry, other) > 2 * board->plan->near)
      first = MAX (first, other->row + 1);
  }
  for (int row = first; row < first + MOST_ROWS_TRIED && least >= CLASH; row++) {
    double level = row_level (board, entries, entry, row);
    guint lines = board->obstacles.lines->len;
    Entry trial = *entry;

    set_line (&trial, ends, level);
    double cost = row - first + callout_weigh_line (&trial.callout, board);

    foresee (board, entries, entry, level);
    cost += callout_set_text (&trial.callout, board);
    g_array_set_size (board->obstacles.lines, lines);
    if (cost < least) {
      least = cost;
      best = trial;
      best.row = row;
    }
  }
  *entry = best;
  board_put (board, &entry->callout, least);
}

static int
compare_lengths (gconstpointer a, gconstpointer b)
{
  const Entry *first = a, *second = b;
  double difference = (first->high - first->low) - (second->high - second->low);

  return (difference > 0) - (difference < 0);
}

void
rows_place (Board *board, const GArray *callouts)
{
  g_autoptr (GArray) entries = g_array_new (FALSE, FALSE, sizeof (Entry));

  for (guint i = 0; i < callouts->len; i++) {
    Entry entry = entry_for (g_array_index (callouts, Callout, i));

    g_array_append_val (entries, entry);
  }
  g_array_sort (entries, compare_lengths);
  choose_sides (board, entries);
  for (guint i = 0; i < entries->len; i++)
    place_entry (board, entries, &g_array_index (entries, Entry, i));
}
