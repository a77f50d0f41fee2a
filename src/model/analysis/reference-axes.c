#include "model/analysis/reference-axes.h"

#include "model/text/notation.h"

#include <glib/gi18n.h>

const char *
reference_axes_name (const Results *results, guint about)
{
  if (about >= ABOUT_FIRST_NAMED)
    return sketch_axes (results->sketch, about - ABOUT_FIRST_NAMED)->element->name;
  return about == ABOUT_CENTROID ? _ ("Centroid") : _ ("Origin");
}

char *
reference_axes_describe (const Results *results, guint about)
{
  if (about >= ABOUT_FIRST_NAMED)
    return g_strdup_printf (_ ("About %s"), reference_axes_name (results, about));
  return g_strdup (about == ABOUT_CENTROID ? _ ("About the centroid") : _ ("About the origin"));
}

const AxesMoments *
reference_axes_moments (const Results *results, guint about)
{
  if (about >= ABOUT_FIRST_NAMED)
    return &results->axes[about - ABOUT_FIRST_NAMED];
  return about == ABOUT_CENTROID ? &results->centroidal : &results->origin;
}

Vec2
reference_axes_point (const Results *results, guint about)
{
  if (about >= ABOUT_FIRST_NAMED)
    return sketch_axes (results->sketch, about - ABOUT_FIRST_NAMED)->place.origin;
  return about == ABOUT_CENTROID ? results->centroid : vec2 (0, 0);
}

double
reference_axes_angle (const Results *results, guint about)
{
  return about >= ABOUT_FIRST_NAMED
             ? sketch_axes (results->sketch, about - ABOUT_FIRST_NAMED)->values[VALUE_ANGLE]
             : 0;
}

char *
reference_axes_heading (const Results *results, guint about, const char *heading)
{
  g_autofree char *name = notation_quote (reference_axes_name (results, about));

  return about == ABOUT_CENTROID ? g_strdup (heading) : g_strconcat (heading, " · ", name, NULL);
}

bool
reference_axes_find (const Results *results, guint about, const Results *other, guint *found)
{
  *found = about;
  if (about < ABOUT_FIRST_NAMED)
    return true;
  int index = document_find (other->sketch->document, ROLE_AXES, reference_axes_name (results, about));

  for (*found = ABOUT_FIRST_NAMED + MAX (index, 0); index < 0 && *found < reference_axes_count (other);
       (*found)++)
    if (vec2_equal (reference_axes_point (other, *found), reference_axes_point (results, about)) &&
        reference_axes_angle (other, *found) == reference_axes_angle (results, about))
      return true;
  return index >= 0;
}
