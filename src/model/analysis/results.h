/* The properties of a section, in its document's unit. A value never changes once it is known, so threads can
 * share them. */
#pragma once

#include "mechanics/distribution.h"
#include "model/analysis/regions.h"

/* About one pair of axes. */
typedef struct {
  Inertia inertia;
  double ip, kx, ky, kp;
} AxesMoments;

/* Of a bar with this section: kilograms for each metre, and where they act. */
typedef struct {
  double mass;
  Vec2 centre;
} PerMetre;

/* One straight or curved side of a wire. */
typedef struct {
  guint part;
  guint number; /* from 1 in each wire; 0 if it is the only one */
  EdgeKind kind;
  Distribution length;
  double mass;
} WireRun;

typedef struct {
  GArray *runs; /* WireRun */
  Distribution length;
  double mass;
} Wires;

/* The change that one part makes. */
typedef struct {
  double volume;
  Distribution distribution; /* of whatever the body's is */
} BodyRow;

typedef struct {
  double volume, mass;
  Distribution distribution; /* of the mass, or of the volume if there is no mass */
  Vec3 centre;               /* of that */
  Vec3 centroid;             /* of the volume, where there is a mass too */
  MassMoments *moments; /* for each pair of axes, as reference-axes.h numbers them; only the radii if there is
                           no mass */
  Surface surface, curved; /* of a revolved body: all of it, and without its flat faces */
  BodyRow *rows;           /* for each part */
  int weightless;          /* a part that has no mass although others have, or −1 */
} Body;

static inline bool
body_has_mass (const Body *body)
{
  return body && body->mass > 0;
}

/* Whether it has a mass or a volume, and so a centre. */
static inline bool
body_has_centre (const Body *body)
{
  return body && body->distribution.amount > 0;
}

/* What is worked out only when it is first asked for. */
typedef enum {
  MEMO_ELASTIC,
  MEMO_PLASTIC,
  MEMO_KERN,
  MEMO_CUTS,
  MEMO_STIFFNESS,
  MEMO_STRESS,
  MEMO_TORSION,
  MEMO_WARPING_MAP,
  MEMO_SHEAR_MAP,
  MEMO_LETTERS,
  MEMO_PLAN,
  MEMO_BARE_PLAN,
  MEMO_MAIN_PLAN,
  N_MEMOS,
} MemoId;

typedef struct {
  gpointer value;
  GDestroyNotify destroy;
} Memo;

typedef struct {
  Sketch *sketch;
  Boolean *boolean;
  Path *outline; /* the boolean's, in the document's coordinates */
  double tolerance;
  GArray *regions; /* Region */
  Lamina *rows;    /* the change that each part makes to the area */
  bool outlined;   /* no area is known only by its values */
  Box extent;      /* of all that counts, with some size each way; empty if nothing does */
  double area;

  /* These need some area. */
  Vec2 centroid; /* else NaN */
  AxesMoments origin, centroidal;
  AxesMoments *axes; /* for each named pair */
  Principal principal;
  PerMetre per_metre; /* NaN with no density */

  /* And these an outline round all of it. */
  double perimeter; /* else NaN */
  Box bounds;

  Wires *wires; /* or NULL */
  Body *body;   /* or NULL */

  /* The centre of mass if there is one, and else the centroid of the volume, the area or the wires; or NaN.
   */
  Vec2 centre_of_gravity;

  Memo *memos;
} Results;

Results *results_ref (Results *results);
void results_unref (Results *results);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (Results, results_unref)

/* NULL if nothing is kept yet. */
gconstpointer results_recall (const Results *results, MemoId id);

/* Takes over @value, and returns it or what another thread kept first. */
gconstpointer results_keep (const Results *results, MemoId id, gpointer value, GDestroyNotify destroy);

/* @results may be NULL. */
static inline bool
results_have_area (const Results *results)
{
  return results && results->area > 0;
}

static inline bool
results_have_outline (const Results *results)
{
  return results_have_area (results) && results->outlined;
}

static inline bool
results_have_anything (const Results *results)
{
  return results && !isnan (results->centre_of_gravity.x);
}

/* The point that a drawing gives the coordinates of: the body's centre, or the section's, or the wires'. */
Vec2 results_centre (const Results *results);

/* The extent, with the other side of a revolved body. */
Box results_span (const Results *results);

/* The section with each area multiplied by the double at @offset in its Substance. */
Lamina results_weigh (const Results *results, gsize offset);

/* About axes through @point, turned through @degrees. There must be some area. */
AxesMoments results_about (const Results *results, Vec2 point, double degrees);

/* For measure.c. */

AxesMoments axes_moments_from (Inertia inertia, double area);

/* Whether the lesser principal moment is too small to be worked out from those about x and y. */
bool results_are_slender_and_turned (const Results *results);

/* Adds the rows of the parts that are known by their values, each multiplied as results_weigh() says, or as
 * they are if @offset is NULL. Cuts come last, so that no sum on the way is of nothing. */
Lamina results_add_given (const Results *results, Lamina sum, const gsize *offset);
