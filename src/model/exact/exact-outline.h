/* The outlines of the shapes, as exact curves in each one's own coordinates. */
#pragma once

#include "model/document/kind.h"
#include "model/exact/curve.h"

typedef struct {
  GArray *curves;  /* Curve. The first loop is the outer one. */
  GArray *corners; /* ExactPoint: the corners that fillets hide, and the middles of the sides between them */
  const Term *fault; /* a TERM_UNKNOWN if it has no closed form, and else NULL */
} ExactOutline;

/* As Corner in geometry/contour.h. */
typedef struct {
  ExactPoint point;
  const Term *fillet, *bulge;
  int n_controls;
  ExactPoint controls[2];
} ExactCorner;

ExactOutline exact_outline_new (void);
void exact_outline_clear (ExactOutline *outline);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (ExactOutline, exact_outline_clear)

void exact_outline_add (ExactOutline *outline, Curve curve, guint loop);
void exact_outline_add_line (ExactOutline *outline, ExactPoint from, ExactPoint to);
void exact_outline_add_loop (ExactOutline *outline, const ExactCorner *corners, guint count, bool closed,
                             guint loop);

/* For a kind that its @values settle. Fills in those that are NULL, where the kind works them out. */
void exact_outline_add_shape (ExactOutline *outline, const Kind *kind, const Term **values);
