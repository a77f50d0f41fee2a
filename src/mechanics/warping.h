/* Saint-Venant's problems of torsion and of flexure, with ν = 0, for one body on one set of panels.
 * Coordinates are principal and centroidal. */
#pragma once

#include "mechanics/cauchy.h"

#include <gio/gio.h>

typedef enum {
  FIELD_TORSION,
  FIELD_SHEAR_X,
  FIELD_SHEAR_Y,
  N_FIELDS,
} FieldKind;

typedef struct {
  Rim *rim;
  double *values[N_FIELDS]; /* at each node. That for twist is the warping about the shear centre, with a mean
                               of 0. */
  double *conjugate;        /* of that warping, but for a constant on each loop */
  double energies[N_FIELDS];

  double j;
  Vec2 centre;           /* of shear */
  double flexibility[3]; /* ∫τ² dA for a unit force: along x, along y, and the cross term */
  double rim_square;     /* the mean of the warping squared along the boundary */
  Vec2 third;            /* ∫x·r² dA and ∫y·r² dA */
} Warping;

/* NULL if cancelled, or if the equations are singular. */
Warping *warping_new (const Panels *panels, guint order, GCancellable *cancellable);
void warping_free (Warping *warping);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (Warping, warping_free)

/* The warping at a @point inside. @weights is room for as many as there are nodes, and keeps that point's. */
double warping_at (const Warping *warping, Vec2 point, double complex *weights);

/* The derivative of warping + i·conjugate, at each node. */
double complex *warping_slopes (const Warping *warping);

/* The shear stress for a unit twist and modulus, from that derivative at @point. */
double warping_stress (const Warping *warping, double complex slope, Vec2 point);
