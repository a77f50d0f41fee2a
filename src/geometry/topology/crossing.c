/* The gap a.x − b.x is a function of height. The shared heights are halved until the gap provably changes
 * sign at most once in each span. Its signs at the ends of the spans then tell the whole story, and only
 * those gaps count that are clear of the tolerance. One method serves every pair of edge kinds. */
#include "geometry/topology/crossing.h"

#include <float.h>

typedef struct {
  double y;
  double a, b; /* each strand's x */
  bool clear;  /* whether they are more than the tolerance apart */
} Sample;

typedef struct {
  const Edge *a, *b;
  double tolerance;
  Sample last_clear;
  Crossings *found;
} Search;

/* Bounds on a strand within a span. */
typedef struct {
  double left, right;           /* of x, measured from the chord */
  double least_lean, most_lean; /* of the direction: −1 due left, 0 straight up, +1 due right */
  double sag;                   /* of the distance from the chord */
} Band;

/* How far @strand runs sideways within the tolerance of height @y. That is far if it is nearly level. */
static double
sideways_play (const Edge *strand, double y, double tolerance)
{
  return tolerance + fabs (strand_x (strand, y + tolerance) - strand_x (strand, y - tolerance));
}

static Sample
sample_at (const Search *search, double y)
{
  Sample sample = { y, strand_x (search->a, y), strand_x (search->b, y), false };

  double gap = fabs (sample.a - sample.b);

  sample.clear = gap > search->tolerance && (gap > sideways_play (search->a, y, search->tolerance) ||
                                             gap > sideways_play (search->b, y, search->tolerance));
  return sample;
}

/* The height between two samples on opposite sides at which the gap is zero, by false position with
 * Anderson and Björck's correction. */
static double
find_root (const Search *search, Sample low, Sample high)
{
  double kept = low.y, kept_gap = low.a - low.b;
  double y = high.y, gap = high.a - high.b;

  for (int i = 0; i < 100; i++) {
    double next = y - gap * (y - kept) / (gap - kept_gap);

    if (i % 8 == 7)
      next = (y + kept) / 2;
    if (next <= fmin (y, kept) || next >= fmax (y, kept))
      return CLAMP (next, low.y, high.y);
    double x = strand_x (search->a, next);
    double next_gap = x - strand_x (search->b, next);

    if (fabs (next_gap) <= 2 * DBL_EPSILON * fabs (x))
      return next;
    if ((next_gap > 0) == (gap > 0)) {
      double shrink = 1 - next_gap / gap;

      kept_gap *= shrink > 0 ? shrink : 0.5;
    } else {
      kept = y;
      kept_gap = gap;
    }
    y = next;
    gap = next_gap;
  }
  return y;
}

/* Takes the samples in rising order. */
static void
record (Search *search, Sample sample)
{
  Crossings *found = search->found;
  bool right = sample.a > sample.b;

  if (!sample.clear)
    return;
  if (found->first_side == 0)
    found->first_side = right ? 1 : -1;
  else if (right != (search->last_clear.a > search->last_clear.b) && found->count < MAX_CROSSINGS)
    found->heights[found->count++] = find_root (search, search->last_clear, sample);
  search->last_clear = sample;
}

/* A curve lies in the hull of its control points, and its directions in the fan of their legs. */
static Band
band_of (const Edge *piece)
{
  Vec2 chord = vec2_sub (edge_end (piece), piece->p[0]);
  double reach = piece->kind == EDGE_CONIC ? piece->weight / (1 + piece->weight) : 0.75;
  Band band = { .least_lean = 1, .most_lean = -1 };

  for (guint i = 1; i <= piece->kind; i++) {
    Vec2 leg = vec2_sub (piece->p[i], piece->p[i - 1]);
    double run = fabs (leg.x) + fabs (leg.y);
    double offset = reach * vec2_cross (vec2_sub (piece->p[i], piece->p[0]), chord) / chord.y;

    band.left = MIN (band.left, offset);
    band.right = MAX (band.right, offset);
    if (piece->kind == EDGE_CUBIC && i == 2 && leg.y < 0) {
      /* A middle leg that points backward fans the directions out on both sides. */
      band.least_lean = -1;
      band.most_lean = 1;
    } else if (run > 0) {
      double lean = leg.x / run;

      band.least_lean = MIN (band.least_lean, lean);
      band.most_lean = MAX (band.most_lean, lean);
    }
  }
  band.sag = (band.right - band.left) * chord.y / vec2_length (chord);
  return band;
}

/* Different conics share at most four points, and different cubics nine. */
static bool
coincide (const Search *search, Sample low, Sample high)
{
  int steps = search->a->kind == EDGE_CUBIC || search->b->kind == EDGE_CUBIC ? 10 : 5;

  if (low.clear || high.clear)
    return false;
  for (int i = 1; i < steps; i++)
    if (sample_at (search, low.y + (high.y - low.y) * i / steps).clear)
      return false;
  return true;
}

/* The height at which to halve a span, or NaN if it holds at most one crossing. */
static double
choose_split (const Search *search, Sample low, Sample high)
{
  const double slack = 1e-12;

  if (coincide (search, low, high))
    return NAN;
  Edge a = strand_slice (search->a, low.y, high.y);
  Edge b = strand_slice (search->b, low.y, high.y);
  Band on_a = band_of (&a);
  Band on_b = band_of (&b);
  double middle = edge_point (on_a.sag > on_b.sag ? &a : &b, 0.5).y;

  /* Something between the ends is clear, and must be sampled. */
  if (!low.clear && !high.clear)
    return middle;

  double least_gap = MIN (low.a - low.b, high.a - high.b) + on_a.left - on_b.right;
  double most_gap = MAX (low.a - low.b, high.a - high.b) + on_a.right - on_b.left;
  bool apart = least_gap > 0 || most_gap < 0 || MAX (low.a, high.a) <= MIN (low.b, high.b) ||
               MAX (low.b, high.b) <= MIN (low.a, high.a);
  bool monotone = on_a.most_lean <= on_b.least_lean + slack || on_b.most_lean <= on_a.least_lean + slack;

  /* Curves a hair apart all along would take 10⁵ spans to flatten. What a coarser span can hide is a
   * sliver thinner than its sag, so the demand eases once a pair has taken far more than a tangency does. */
  double effort = search->found->work / 128.0;
  bool flat = on_a.sag + on_b.sag <= search->tolerance * MAX (1, effort * effort);

  return apart || monotone || flat ? NAN : middle;
}

static void
search_span (Search *search, Sample low, Sample high, int depth)
{
  double y = depth < 64 ? choose_split (search, low, high) : NAN;

  search->found->work++;
  if (y > low.y && y < high.y) {
    Sample middle = sample_at (search, y);

    search_span (search, low, middle, depth + 1);
    record (search, middle);
    search_span (search, middle, high, depth + 1);
  }
}

void
crossings_find (const Edge *a, const Edge *b, double tolerance, Crossings *crossings)
{
  Search search = { .a = a, .b = b, .tolerance = tolerance, .found = crossings };
  Sample low = sample_at (&search, MAX (a->p[0].y, b->p[0].y));
  Sample high = sample_at (&search, MIN (edge_end (a).y, edge_end (b).y));

  crossings->first_side = 0;
  crossings->count = 0;
  crossings->work = 1;
  record (&search, low);
  if (a->kind != EDGE_LINE || b->kind != EDGE_LINE)
    search_span (&search, low, high, 0);
  record (&search, high);
}
