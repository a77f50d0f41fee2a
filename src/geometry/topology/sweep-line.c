/* A level line moves upward, keeping the strands that it meets in order from left to right. Crossing a
 * strand enters or leaves one operand, so each gap between strands knows the operands that cover it.
 *
 * The order is never trusted. Whenever two strands become neighbours they are asked which belongs on
 * the left, and change places at once or at their next crossing. Whatever the order, the gaps at each
 * height alternate consistently, so a wrong answer about two close strands costs only the sliver
 * between them. */
#include "geometry/topology/sweep-line.h"

#include "geometry/heap.h"
#include "geometry/topology/crossing.h"

/* A unit of work is about 0.2 µs. */
#define WORK_ALLOWED 30000000
#define WORK_PER_STRAND 20

/* Beyond two for each strand. Each takes about 100 bytes, and then has to be drawn. */
#define PIECES_ALLOWED 1500000

/* A stretch of a strand over which its meaning has stayed the same. */
typedef struct {
  double since;
  int gain; /* +1 if area is gained on its right, −1 on its left, 0 if it divides nothing */
  guint undone_by;
} Run;

/* A place in the left-to-right order, handed from strand to strand while a loop keeps rising. */
struct Lane {
  const Strand *strand; /* NULL once the lane has ended */
  Lane *left, *right;
  GSequenceIter *position;
  Cover *cover;           /* of the gap on its right */
  guint64 left_signature; /* of the gap on its left when @cover was made */
  guint stamp;            /* changes with the right neighbour, which voids a planned swap */
  int rank;
  int side;   /* +1 if its own operand is on its right, −1 on its left, 0 until known */
  bool glued; /* it coincides with its right neighbour */
  bool unchecked, unsettled, fresh;
  Run border, outline;
};

typedef struct {
  const Operand *operands;
  Boolean *boolean;
  GArray *boundary;
  bool *knotted;
  double y;
  GSequence *order;
  Lane *rightmost;
  GPtrArray *lanes;     /* owns them all */
  GPtrArray *spare;     /* those that have ended */
  GPtrArray *unchecked; /* lanes with a new right neighbour */
  GPtrArray *unsettled; /* lanes whose gaps may have changed */
  GArray *swaps;        /* a heap of planned swaps */
  gint64 work_left;
} Sweep;

static void
unsettle (Sweep *sweep, Lane *lane)
{
  if (lane && !lane->unsettled) {
    lane->unsettled = true;
    g_ptr_array_add (sweep->unsettled, lane);
  }
}

static void
uncheck (Sweep *sweep, Lane *lane)
{
  if (!lane)
    return;
  lane->stamp++;
  if (!lane->unchecked) {
    lane->unchecked = true;
    g_ptr_array_add (sweep->unchecked, lane);
  }
}

static void
make_neighbours (Sweep *sweep, Lane *left, Lane *right)
{
  if (left)
    left->right = right;
  *(right ? &right->left : &sweep->rightmost) = left;
  uncheck (sweep, left);
  unsettle (sweep, right);
}

/* Output */

/* Gives the part of the lane's strand that @run has covered, with the gain on its left, and restarts the run.
 */
static bool
take_run (const Sweep *sweep, const Lane *lane, Run *run, Edge *edge)
{
  double since = run->since;

  run->since = sweep->y;
  if (run->gain == 0 || since == sweep->y)
    return false;
  *edge = strand_slice (&lane->strand->edge, since, sweep->y);
  if (run->gain > 0)
    *edge = edge_reverse (edge);
  return true;
}

static void
flush_border (Sweep *sweep, Lane *lane)
{
  Border border = { .operand = lane->strand->operand, .undone_by = lane->border.undone_by };

  if (take_run (sweep, lane, &lane->border, &border.edge))
    g_array_append_val (sweep->boolean->borders, border);
}

static void
flush_outline (Sweep *sweep, Lane *lane)
{
  Edge edge;

  if (take_run (sweep, lane, &lane->outline, &edge))
    g_array_append_val (sweep->boundary, edge);
}

/* Lanes coming and going */

/* Where many strands start at one point, looking ahead saves sorting them by swaps. */
static int
compare_lanes (gconstpointer a, gconstpointer b, gpointer data)
{
  const Sweep *sweep = data;
  const Edge *first = &((const Lane *) a)->strand->edge;
  const Edge *second = &((const Lane *) b)->strand->edge;
  double gap = strand_x (first, sweep->y) - strand_x (second, sweep->y);

  if (fabs (gap) <= sweep->boolean->tolerance) {
    double ahead = (sweep->y + fmin (edge_end (first).y, edge_end (second).y)) / 2;

    gap = strand_x (first, ahead) - strand_x (second, ahead);
  }
  return (gap > 0) - (gap < 0);
}

/* Starts a lane for @strand: just right of @beside if that is given, or else where its x belongs. */
static void
start_lane (Sweep *sweep, Strand *strand, Lane *beside)
{
  Lane *lane;

  if (sweep->spare->len > 0) {
    lane = g_ptr_array_steal_index_fast (sweep->spare, sweep->spare->len - 1);
  } else {
    lane = g_new0 (Lane, 1);
    g_ptr_array_add (sweep->lanes, lane);
  }
  /* A reused lane may still be on the lists of pending work, and in the heap. */
  *lane = (Lane){ .strand = strand,
                  .fresh = true,
                  .stamp = lane->stamp,
                  .unchecked = lane->unchecked,
                  .unsettled = lane->unsettled };
  strand->lane = lane;

  GSequenceIter *next = beside ? g_sequence_iter_next (beside->position)
                               : g_sequence_search (sweep->order, lane, compare_lanes, sweep);
  Lane *right = g_sequence_iter_is_end (next) ? NULL : g_sequence_get (next);

  lane->position = g_sequence_insert_before (next, lane);
  make_neighbours (sweep, right ? right->left : sweep->rightmost, lane);
  make_neighbours (sweep, lane, right);
}

/* Ends @strand, and hands its lane on to @next if there is one. */
static void
end_strand (Sweep *sweep, const Strand *strand, Strand *next)
{
  Lane *lane = strand->lane;

  flush_border (sweep, lane);
  flush_outline (sweep, lane);
  lane->strand = next;
  if (next) {
    next->lane = lane;
    uncheck (sweep, lane->left);
    uncheck (sweep, lane);
  } else {
    lane->stamp++;
    g_clear_pointer (&lane->cover, cover_unref);
    g_sequence_remove (lane->position);
    make_neighbours (sweep, lane->left, lane->right);
    g_ptr_array_add (sweep->spare, lane);
  }
}

static void
end_strands_at (Sweep *sweep, Strand *before, Strand *after)
{
  if (before->rise > 0)
    end_strand (sweep, before, after->rise > 0 ? after : NULL);
  if (after->rise < 0)
    end_strand (sweep, after, before->rise < 0 ? before : NULL);
}

static void
start_strands_at (Sweep *sweep, Strand *before, Strand *after)
{
  if (before->rise < 0 && after->rise > 0) {
    Vec2 first = vec2_sub (edge_end (&before->edge), before->edge.p[0]);
    Vec2 second = vec2_sub (edge_end (&after->edge), after->edge.p[0]);
    Strand *left = vec2_cross (first, second) < 0 ? before : after;

    start_lane (sweep, left, NULL);
    start_lane (sweep, left == before ? after : before, left->lane);
  } else if (before->rise < 0 && after->rise == 0) {
    start_lane (sweep, before, NULL);
  } else if (before->rise == 0 && after->rise > 0) {
    start_lane (sweep, after, NULL);
  }
}

/* Keeping the order */

static void
swap_with_right (Sweep *sweep, Lane *lane)
{
  Lane *other = lane->right;

  g_assert (other);
  Lane *beyond = other->right;
  GSequenceIter *position = lane->position;

  lane->position = other->position;
  other->position = position;
  g_sequence_set (lane->position, lane);
  g_sequence_set (other->position, other);
  make_neighbours (sweep, lane->left, other);
  make_neighbours (sweep, other, lane);
  make_neighbours (sweep, lane, beyond);
}

static bool
clear_of (const Edge *left, const Edge *right, double tolerance)
{
  return fmax (left->p[0].x, edge_end (left).x) + tolerance < fmin (right->p[0].x, edge_end (right).x);
}

/* The height at which @lane should pass its right neighbour: the present one if it is overdue, infinity
 * if never. A pair is always put to crossings_find() in the same order, so its answers agree and two
 * lanes cannot keep changing places. */
static double
find_swap (Sweep *sweep, const Lane *lane, bool *glued)
{
  const Strand *left = lane->strand;
  const Strand *right = lane->right->strand;
  Crossings crossings;
  int passed = 0;

  sweep->work_left--;
  if (clear_of (&left->edge, &right->edge, sweep->boolean->tolerance))
    return INFINITY;
  crossings_find (&MIN (left, right)->edge, &MAX (left, right)->edge, sweep->boolean->tolerance, &crossings);
  sweep->work_left -= crossings.work;

  int side = left < right ? crossings.first_side : -crossings.first_side;
  for (; passed < crossings.count && crossings.heights[passed] <= sweep->y; passed++)
    side = -side;
  *glued = side == 0;
  if (side > 0)
    return sweep->y;
  return passed < crossings.count ? crossings.heights[passed] : INFINITY;
}

static void
check_lane (Sweep *sweep, Lane *lane)
{
  bool glued = false;
  double y = lane->right ? find_swap (sweep, lane, &glued) : INFINITY;

  if (glued != lane->glued) {
    lane->glued = glued;
    unsettle (sweep, lane);
    unsettle (sweep, lane->right);
  }
  if (y <= sweep->y)
    swap_with_right (sweep, lane);
  else if (y < INFINITY)
    heap_push (sweep->swaps, (HeapItem){ y, lane, lane->stamp });
}

static void
restore_order (Sweep *sweep)
{
  while (heap_least (sweep->swaps) <= sweep->y) {
    HeapItem swap = heap_pop (sweep->swaps);
    Lane *lane = swap.data;

    if (lane->stamp == swap.stamp)
      swap_with_right (sweep, lane);
  }
  while (sweep->unchecked->len > 0 && sweep->work_left > 0) {
    Lane *lane = g_ptr_array_steal_index_fast (sweep->unchecked, sweep->unchecked->len - 1);

    lane->unchecked = false;
    if (lane->strand)
      check_lane (sweep, lane);
  }
}

/* What each strand divides */

/* 1 if there is material where @operand is the last to cover, and 0 if not. */
static int
fill_after (const Sweep *sweep, guint operand)
{
  return operand != COVER_NONE && !sweep->operands[operand].cut;
}

static Cover *
cover_on_left (const Lane *lane)
{
  return lane->left ? lane->left->cover : NULL;
}

static bool
is_stale (const Lane *lane)
{
  return lane->fresh || lane->left_signature != cover_signature (cover_on_left (lane));
}

/* Inside its operand, the fill goes from what the covering operand before it left to the operand's own.
 * The covering operand after it then starts from that, so its change is less by the same amount. No
 * other operand's change differs across the strand. */
static void
update_border (Sweep *sweep, Lane *lane)
{
  guint operand = lane->strand->operand;
  CoverPlace place = cover_find (cover_on_left (lane), operand);
  int gain = (fill_after (sweep, operand) - fill_after (sweep, place.before)) * (place.member ? -1 : 1);

  cover_unref (lane->cover);
  lane->cover = cover_toggle (cover_on_left (lane), operand);
  lane->left_signature = cover_signature (cover_on_left (lane));
  lane->fresh = false;
  if (gain != lane->border.gain || place.after != lane->border.undone_by) {
    flush_border (sweep, lane);
    lane->border = (Run){ sweep->y, gain, place.after };
  }
}

/* An operand that moves to the other side of its own strand has crossed itself. */
static void
watch_for_knot (Sweep *sweep, Lane *lane)
{
  guint operand = lane->strand->operand;
  int side = cover_find (lane->cover, operand).member ? 1 : -1;

  if (lane->side == -side && !sweep->knotted[operand]) {
    Knot knot = { operand, { strand_x (&lane->strand->edge, sweep->y), sweep->y } };

    sweep->knotted[operand] = true;
    g_array_append_val (sweep->boolean->knots, knot);
  }
  lane->side = side;
}

/* Coincident strands make one edge of the outline or none, so that a joint is no edge. Settles the
 * bundle of them that starts at @first, and returns the lane after it. */
static Lane *
settle_bundle (Sweep *sweep, Lane *first)
{
  Lane *last = first;

  for (;; last = last->right) {
    sweep->work_left -= 2;
    if (is_stale (last))
      update_border (sweep, last);
    last->unsettled = false;
    if (!last->glued)
      break;
  }
  if (last == first)
    watch_for_knot (sweep, first);

  guint top = cover_last (last->cover);
  if (top != COVER_NONE)
    sweep->boolean->exposed[top] = true;

  int gain = fill_after (sweep, top) - fill_after (sweep, cover_last (cover_on_left (first)));
  for (Lane *lane = first; lane != last->right; lane = lane->right, gain = 0)
    if (lane->outline.gain != gain) {
      flush_outline (sweep, lane);
      lane->outline.gain = gain;
    }
  return last->right;
}

static int
compare_ranks (gconstpointer a, gconstpointer b)
{
  return (*(Lane *const *) a)->rank - (*(Lane *const *) b)->rank;
}

/* Works from the left of each disturbance until the gaps are as they were, so that the cost follows
 * the size of the change. */
static void
settle (Sweep *sweep)
{
  GPtrArray *heads = sweep->unsettled;
  guint count = 0;

  for (guint i = 0; i < heads->len; i++) {
    Lane *lane = heads->pdata[i];

    if (!lane->strand)
      lane->unsettled = false;
    else if (!lane->left || !lane->left->unsettled)
      heads->pdata[count++] = lane;
  }
  g_ptr_array_set_size (heads, (int) count);
  if (count > 1) {
    for (guint i = 0; i < count; i++)
      ((Lane *) heads->pdata[i])->rank = g_sequence_iter_get_position (((Lane *) heads->pdata[i])->position);
    g_ptr_array_sort (heads, compare_ranks);
  }
  for (guint i = 0; i < count; i++) {
    Lane *lane = heads->pdata[i];

    if (!lane->unsettled)
      continue;
    while (lane->left && lane->left->glued)
      lane = lane->left;
    do
      lane = settle_bundle (sweep, lane);
    while (lane && (lane->unsettled || is_stale (lane)));
  }
  g_ptr_array_set_size (heads, 0);
}

static void
lane_free (gpointer data)
{
  cover_unref (((Lane *) data)->cover);
  g_free (data);
}

bool
sweep_run (const Operand *operands, guint count, GArray *strands, GArray *vertices, Boolean *boolean,
           GArray *boundary, GCancellable *cancellable)
{
  g_autofree bool *knotted = g_new0 (bool, count);
  g_autoptr (GSequence) order = g_sequence_new (NULL);
  g_autoptr (GPtrArray) lanes = g_ptr_array_new_with_free_func (lane_free);
  g_autoptr (GPtrArray) spare = g_ptr_array_new ();
  g_autoptr (GPtrArray) unchecked = g_ptr_array_new ();
  g_autoptr (GPtrArray) unsettled = g_ptr_array_new ();
  g_autoptr (GArray) swaps = heap_new ();
  Sweep sweep = {
    .operands = operands,
    .boolean = boolean,
    .boundary = boundary,
    .knotted = knotted,
    .order = order,
    .lanes = lanes,
    .spare = spare,
    .unchecked = unchecked,
    .unsettled = unsettled,
    .swaps = swaps,
    .work_left = WORK_ALLOWED + (gint64) WORK_PER_STRAND * strands->len,
  };
  Strand *strand = (Strand *) strands->data;
  const Vertex *vertex = (const Vertex *) vertices->data;

  for (guint next = 0; next < vertices->len;) {
    guint first = next;

    sweep.y = fmin (vertex[next].y, heap_least (swaps));
    for (; next < vertices->len && vertex[next].y == sweep.y; next++)
      end_strands_at (&sweep, &strand[vertex[next].before], &strand[vertex[next].after]);
    for (guint i = first; i < next; i++)
      start_strands_at (&sweep, &strand[vertex[i].before], &strand[vertex[i].after]);
    restore_order (&sweep);
    if (sweep.work_left <= 0 || boolean->borders->len + boundary->len > PIECES_ALLOWED + 2 * strands->len ||
        g_cancellable_is_cancelled (cancellable))
      return false;
    settle (&sweep);
  }
  return true;
}
