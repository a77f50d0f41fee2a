#include "model/analysis/reference-axes.h"

#include "model/text/notation.h"

#include <glib/gi18n.h>

const char *
about_name (const Results *results, guint about)
{
  if (about >= ABOUT_FIRST_NAMED)
    return sketch_axes (results->sketch, about - ABOUT_FIRST_NAMED)->element->name;
  return about == ABOUT_CENTROID ? _ ("Centroid") : _ ("Origin");
}

char *
about_describe (const Results *results, guint about)
{
  if (about >= ABOUT_FIRST_NAMED)
    return g_strdup_printf (_ ("About %s"), about_name (results, about));
  return g_strdup (about == ABOUT_CENTROID ? _ ("About the centroid") : _ ("About the origin"));
}

const AxesMoments *
about_moments (const Results *results, guint about)
{
  if (about >= ABOUT_FIRST_NAMED)
    return &results->axes[about - ABOUT_FIRST_NAMED];
  return about == ABOUT_CENTROID ? &results->centroidal : &results->origin;
}

Vec2
about_point (const Results *results, guint about)
{
  if (about >= ABOUT_FIRST_NAMED)
    return sketch_axes (results->sketch, about - ABOUT_FIRST_NAMED)->place.origin;
  return about == ABOUT_CENTROID ? results->centroid : vec2 (0, 0);
}

double
about_angle (const Results *results, guint about)
{
  return about >= ABOUT_FIRST_NAMED
             ? sketch_axes (results->sketch, about - ABOUT_FIRST_NAMED)->values[VALUE_ANGLE]
             : 0;
}

char *
about_heading (const Results *results, guint about, const char *heading)
{
  g_autofree char *name = notation_quote (about_name (results, about));

  return about == ABOUT_CENTROID ? g_strdup (heading) : g_strconcat (heading, " · ", name, NULL);
}

bool
about_find (const Results *results, guint about, const Results *other, guint *found)
{
  *found = about;
  if (about < ABOUT_FIRST_NAMED)
    return true;
  int index = document_find (other->sketch->document, ROLE_AXES, about_name (results, about));

  for (*found = ABOUT_FIRST_NAMED + MAX (index, 0); index < 0 && *found < about_count (other); (*found)++)
    if (vec2_equal (about_point (other, *found), about_point (results, about)) &&
        about_angle (other, *found) == about_angle (results, about))
      return true;
  return index >= 0;
}
