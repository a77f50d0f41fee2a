/* The torsion and shear properties of a section of one material. */
#pragma once

#include "mechanics/moments.h"
#include "mechanics/warping.h"

#define TORSION_TOLERANCE 1e-3

/* One body, as it was solved. */
typedef struct {
  Path *outline;   /* in the solver's coordinates, */
  Transform place; /* which this takes to the section's. It keeps angles. */
  Warping *warping;
} TorsionBody;

typedef enum {
  TORSION_SOLVED,
  TORSION_TOO_LARGE,
  TORSION_UNSETTLED, /* the error stayed too large for the results to mean anything */
} TorsionOutcome;

/* What does not apply is NaN: for separate bodies all but @j and @error, and everything unless it is solved.
 */
typedef struct {
  TorsionOutcome outcome;
  double j, cw;
  Vec2 centre;               /* of shear */
  Vec2 shear_area;           /* for a force along x, and along y */
  Vec2 beta, beta_principal; /* the monosymmetry constants: about x and y, and about the axes 1 and 2 */
  double error;              /* an estimate of the largest, relative */
  GArray *bodies;            /* TorsionBody */
} Torsion;

typedef struct {
  double tolerance;
  GCancellable *cancellable;
  int *progress; /* set atomically, in percent; may be NULL */
} TorsionTask;

/* The most panels that the first division of one body's boundary may have. Each side takes at least one. */
guint torsion_most_panels (void);

/* Of all that @boolean leaves, which must be something. NULL if cancelled. */
Torsion *torsion_new (const Boolean *boolean, const TorsionTask *task);
void torsion_unref (Torsion *torsion);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (Torsion, torsion_unref)
