/* What the files that work out the formulas of a set of results share. */
#pragma once

#include "model/algebra/algebra.h"
#include "model/exact/exact-spread.h"
#include "model/quantities/letters.h"

#define MOST_PARTS 60
#define MOST_AXES 20
#define MOST_STAND_INS 4

/* The rows of one table of the working, and after them their sum. */
typedef struct {
  const char *subject;
  GArray *rows; /* Spread */
  bool solid;   /* its third moment is Iz, and not Ixy */
} Ledger;

enum {
  AREAS,
  WIRES,
  BODY,
  N_LEDGERS,
};

typedef struct {
  const Results *results;
  ExactSketch *exact;
  Algebra *algebra;
  Letters *letters;
  Ledger ledgers[N_LEDGERS];
  GHashTable *wanted;  /* the key of a result → Term, before it is shortened */
  GHashTable *checked; /* key → Term, with no stand-ins */

  /* Letters for densities, which as numbers would clutter every formula. */
  const Term *stand_ins[MOST_STAND_INS], *densities[MOST_STAND_INS];
  int n_stand_ins;
} Deriving;

typedef struct {
  const Term *x, *y, *z, *angle;
} Axes;

enum {
  IX,
  IY,
  IXY,
  IZ,
  N_MOMENTS,
};

const Term *spread_centre (Spread spread, int axis);

/* Through its centre. */
Axes spread_axes (Spread spread, const Term *angle);
void spread_moments (Spread spread, Axes axes, const Term *moments[N_MOMENTS]);
Axes deriving_find_axes (const Deriving *deriving, Spread whole, guint about);

/* Unknown if it would be too long. */
const Term *deriving_shorten (const Deriving *deriving, const Term *term);

/* These shorten @term, and keep it to be shown under a key that is made of @prefix and @name. */
const Term *deriving_keep (Deriving *deriving, const char *prefix, const char *name, const Term *term);
const Term *deriving_keep_for_check (Deriving *deriving, const char *prefix, const char *name,
                                     const Term *term);
