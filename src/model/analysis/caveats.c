#include "model/analysis/caveats.h"

#include "base/error.h"
#include "model/analysis/shear-cuts.h"
#include "model/analysis/stiffness.h"
#include "model/analysis/torsion-results.h"
#include "model/analysis/warnings.h"
#include "model/text/display.h"

#define MOST_NAMED 3

static char *
name_lacking (const Results *results)
{
  int lacking = stiffness_of (results)->lacking;

  if (lacking < 0)
    return NULL;
  g_autofree char *name = excerpt (sketch_material (results->sketch, lacking)->element->name);

  return g_strdup_printf (
      _ ("The material “%s” has no modulus, so stress, shear flow and the transformed section are withheld."),
      name);
}

static char *
describe_error (const Torsion *torsion)
{
  ShortText percent = display_number (fmax (100 * torsion->error, 1e-4), 2);

  return g_strdup_printf (
      torsion->error <= TORSION_TOLERANCE
          ? _ ("The estimated error is at most %s%%.")
          : _ ("The solver ran out of room before it reached 0.1%%: the estimated error is %s%%."),
      percent.text);
}

static guint
count_added (const Sketch *sketch)
{
  guint count = 0;

  for (guint i = 0; i < sketch->parts->len; i++) {
    const Element *part = sketch_part (sketch, i)->element;

    count += !part->disabled && !part->cut && kind_is_area (part->kind);
  }
  return count;
}

/* With @all it also says what is no cause for a warning. */
static char *
describe_torsion (const Results *results, bool all)
{
  const Torsion *torsion = torsion_of (results);
  const char *sentences[5] = { NULL };
  int count = 0;

  if (!torsion)
    return NULL;
  if (torsion->outcome == TORSION_TOO_LARGE)
    return g_strdup_printf (
        _ ("The outline is too intricate for the torsion solver, which takes about %u sides and corners."),
        torsion_most_panels ());
  if (torsion->outcome == TORSION_UNSETTLED)
    return g_strdup (_ ("The torsion results are withheld: the walls are too thin or too many for the solver "
                        "to get within 5 percent."));
  g_autofree char *error = describe_error (torsion);

  if (torsion->bodies->len > 1)
    sentences[count++] =
        _ ("The section is in separate bodies, so J is the sum of theirs, and there is no shear centre.");
  if (stiffness_of (results)->several)
    sentences[count++] = _ ("The torsion results assume one material.");
  if (all && count_added (results->sketch) > 1)
    sentences[count++] = _ ("Parts that touch count as fused over their whole contact.");
  if (all || torsion->error > TORSION_TOLERANCE)
    sentences[count++] = error;
  return count > 0 ? g_strjoinv (" ", (char **) sentences) : NULL;
}

static char *
describe_uncut (const Results *results)
{
  if (cuts_count (results) == results->sketch->axes->len)
    return NULL;
  return g_strdup_printf (_ ("In an outline this large, only the first %u named axes are cut."),
                          cuts_count (results));
}

char *
caveat_of_cuts (const Results *results)
{
  g_autofree char *uncut = describe_uncut (results);
  GString *text = g_string_new (uncut);
  guint named = 0;

  for (guint i = 0; i < cuts_count (results) && named < MOST_NAMED; i++)
    if (cuts_get (results, i)->chord == 0) {
      g_autofree char *miss = cuts_describe_miss (results, i);

      g_string_append_printf (text, "%s%s", text->len > 0 ? " " : "", miss);
      named++;
    }
  return g_string_free (text, text->len == 0);
}

char *
caveat_of_transformed (const Results *results)
{
  const Stiffness *stiffness = stiffness_of (results);

  if (stiffness->transformed.area == 0)
    return name_lacking (results);
  g_autofree char *name = excerpt (sketch_material (results->sketch, stiffness->referent)->element->name);

  return g_strdup_printf (_ ("The section is transformed to “%s”, whose modulus is %g GPa."), name,
                          stiffness->reference);
}

bool
caveat_marks_bare_shape (const Results *results)
{
  return results_have_area (results) &&
         (stiffness_of (results)->differ || stiffness_of (results)->lacking >= 0);
}

char *
caveat_label (const Results *results, const char *label)
{
  /* Translators: a heading such as "Second moments", for a section of several materials. */
  return caveat_marks_bare_shape (results) ? g_strdup_printf (_ ("%s (shape alone)"), label)
                                           : g_strdup (label);
}

char *
caveat_of_stress (const Results *results)
{
  const Stiffness *stiffness = stiffness_of (results);

  if (stiffness->several && stiffness->transformed.area == 0 && stiffness->lacking < 0)
    return g_strdup (_ ("No material has a modulus, so the stress assumes one material."));
  return name_lacking (results);
}

char *
caveat_of_section (const Results *results)
{
  if (!caveat_marks_bare_shape (results))
    return NULL;
  return g_strjoin (
      " ", _ ("The centroid and the second moments are of the shape alone, as if it were of one material."),
      stiffness_of (results)->differ ? _ ("For stiffness, see the transformed section.") : NULL, NULL);
}

char *
caveat_of_moduli (const Results *results)
{
  return caveat_marks_bare_shape (results)
             ? g_strdup (_ ("The moduli and the kern are of the shape alone, as if it were of one material."))
             : NULL;
}

char *
caveat_of_torsion (const Results *results)
{
  return describe_torsion (results, true);
}

char *
caveat_of_no_outline (void)
{
  return g_strdup (_ ("A part that is known only by its values has no outline, so moduli, kern, cuts, "
                      "stress and torsion are withheld."));
}

/* Takes over @text, which may be NULL. */
static void
warn (GArray *warnings, char *text)
{
  if (text)
    g_array_append_vals (warnings, &(Warning){ WARNING_LEFT_OUT, text, .part = -1 }, 1);
}

void
caveats_warn (const Results *results, GArray *warnings)
{
  if (!results_have_area (results))
    return;
  warn (warnings, results->outlined ? describe_uncut (results) : caveat_of_no_outline ());
  warn (warnings,
        results->outlined && results->sketch->load ? caveat_of_stress (results) : name_lacking (results));
  warn (warnings, describe_torsion (results, false));
}
