#include "model/exact/deriving.h"

#include "model/algebra/term-read.h"
#include "model/algebra/term-write.h"
#include "model/analysis/reference-axes.h"

#include <glib/gi18n.h>

#define LONGEST 400

const Term *
spread_centre (Spread spread, int axis)
{
  return term_div (spread.of[OF_X + axis], spread.of[OF_ONE]);
}

Axes
spread_axes (Spread spread, const Term *angle)
{
  return (Axes){ spread_centre (spread, 0), spread_centre (spread, 1), spread_centre (spread, 2), angle };
}

Axes
deriving_find_axes (const Deriving *deriving, Spread whole, guint about)
{
  const Term *zero = term_number (0);

  if (about < ABOUT_FIRST_NAMED)
    return about == ABOUT_CENTROID ? spread_axes (whole, zero) : (Axes){ zero, zero, zero, zero };
  const Placed *axes = sketch_axes (deriving->results->sketch, about - ABOUT_FIRST_NAMED);

  return (Axes){ exact_value (deriving->exact, axes, VALUE_X), exact_value (deriving->exact, axes, VALUE_Y),
                 zero, exact_value (deriving->exact, axes, VALUE_ANGLE) };
}

/* ∫(u − @a)(v − @b), where @product is the Integrand uv. */
static const Term *
shift (Spread spread, Integrand product, Integrand u, Integrand v, const Term *a, const Term *b)
{
  return term_add (term_sub (spread.of[product], term_mul (a, spread.of[v])),
                   term_mul (b, term_sub (term_mul (a, spread.of[OF_ONE]), spread.of[u])));
}

void
spread_moments (Spread spread, Axes axes, const Term *moments[N_MOMENTS])
{
  const Term *xx = shift (spread, OF_XX, OF_X, OF_X, axes.x, axes.x),
             *yy = shift (spread, OF_YY, OF_Y, OF_Y, axes.y, axes.y);
  const Term *zz = shift (spread, OF_ZZ, OF_Z, OF_Z, axes.z, axes.z),
             *xy = shift (spread, OF_XY, OF_X, OF_Y, axes.x, axes.y);
  const Term *letters[N_FORMULA_LETTERS] = { ['I'] = yy, ['J'] = xx, ['K'] = xy, ['p'] = axes.angle };
  bool turned = !term_is (axes.angle, 0);

  moments[IX] = term_add (turned ? term_read_formula ("cos(p)^2*I+sin(p)^2*J-sin(2*p)*K", letters) : yy, zz);
  moments[IY] = term_add (turned ? term_read_formula ("sin(p)^2*I+cos(p)^2*J+sin(2*p)*K", letters) : xx, zz);
  moments[IXY] = turned ? term_read_formula ("sin(2*p)*(I-J)/2+cos(2*p)*K", letters) : xy;
  moments[IZ] = term_add (xx, yy);
}

const Term *
deriving_shorten (const Deriving *deriving, const Term *term)
{
  const Term *shortened = algebra_shorten (deriving->algebra, term);

  if (shortened->kind != TERM_UNKNOWN && term_length (shortened) > LONGEST)
    return term_unknown (_ ("it would be more than 400 signs long"));
  return shortened;
}

static const Term *
without_stand_ins (const Deriving *deriving, const Term *term)
{
  for (int i = 0; i < deriving->n_stand_ins; i++)
    if (term_mentions (term, deriving->stand_ins[i]->text))
      term = deriving_shorten (deriving,
                               term_replace (term, deriving->stand_ins[i]->text, deriving->densities[i]));
  return term;
}

const Term *
deriving_keep (Deriving *deriving, const char *prefix, const char *name, const Term *term)
{
  const Term *shortened = deriving_shorten (deriving, term);

  if (shortened->kind != TERM_UNKNOWN)
    g_hash_table_insert (deriving->letters->shown, g_strconcat (prefix, name, NULL), (gpointer) shortened);
  return shortened;
}

const Term *
deriving_keep_for_check (Deriving *deriving, const char *prefix, const char *name, const Term *term)
{
  const Term *plain = without_stand_ins (deriving, deriving_keep (deriving, prefix, name, term));

  if (plain->kind != TERM_UNKNOWN)
    g_hash_table_insert (deriving->checked, g_strconcat (prefix, name, NULL), (gpointer) plain);
  return plain;
}
