#include "model/document/spot.h"

#include "base/error.h"
#include "geometry/path-place.h"

#include <string.h>

static const char *const anchors[] = { "bottom-left", "bottom",   "bottom-right", "left",      "middle",
                                       "right",       "top-left", "top",          "top-right", NULL };
static const char *const sides[] = { "left", "xmid", "right", "bottom", "ymid", "top", NULL };

SpotName
spot_anchor_name (Spot spot)
{
  SpotName name = { "" };

  if (spot.kind == SPOT_BOX)
    g_strlcpy (name.text, anchors[spot.box[0] + 3 * spot.box[1]], sizeof name.text);
  else if (spot.kind != SPOT_ORIGIN)
    g_snprintf (name.text, sizeof name.text, "%s-%u", spot.kind == SPOT_CORNER ? "corner" : "side",
                spot.number);
  return name;
}

SpotName
spot_coordinate_name (Spot spot, int axis)
{
  SpotName name = { { "xy"[axis], 'o' } };

  if (spot.kind == SPOT_BOX)
    g_strlcpy (name.text, sides[3 * axis + spot.box[axis]], sizeof name.text);
  else if (spot.kind != SPOT_ORIGIN)
    g_snprintf (name.text, sizeof name.text, "%c%s%u", "xy"[axis], spot.kind == SPOT_SIDE ? "s" : "",
                spot.number);
  return name;
}

static bool
parse_numbered (const char *text, const char *prefix, SpotKind kind, Spot *spot)
{
  guint64 number;

  if (!g_str_has_prefix (text, prefix) ||
      !g_ascii_string_to_unsigned (text + strlen (prefix), 10, 1, G_MAXINT, &number, NULL))
    return false;
  *spot = (Spot){ kind, .number = (guint) number };
  return true;
}

static bool
refuse_word (const char *word, const char *const *known, const char *more, GError **error)
{
  g_autofree char *shown = excerpt (word);
  g_autofree char *choices = g_strjoinv (", ", (char **) known);

  return refuse (error, _ ("“%s” is no point of a part; use one of %s, or one such as %s"), shown, choices,
                 more);
}

bool
spot_parse_anchor (const char *text, Spot *spot, GError **error)
{
  for (int i = 0; anchors[i]; i++)
    if (g_str_equal (text, anchors[i])) {
      *spot = spot_of_box (i % 3, i / 3);
      return true;
    }
  return parse_numbered (text, "corner-", SPOT_CORNER, spot) ||
         parse_numbered (text, "side-", SPOT_SIDE, spot) || refuse_word (text, anchors, "corner-2", error);
}

bool
spot_parse_coordinate (const char *text, Spot *spot, int *axis, GError **error)
{
  for (int i = 0; sides[i]; i++)
    if (g_str_equal (text, sides[i])) {
      *axis = i / 3;
      *spot = spot_of_box (BOX_MIDDLE, BOX_MIDDLE);
      spot->box[*axis] = i % 3;
      return true;
    }
  *axis = *text == 'y';
  *spot = (Spot){ SPOT_ORIGIN };
  return ((*text == 'x' || *text == 'y') &&
          (g_str_equal (text + 1, "o") || parse_numbered (text + 1, "", SPOT_CORNER, spot) ||
           parse_numbered (text + 1, "s", SPOT_SIDE, spot))) ||
         refuse_word (text, sides, "x2", error);
}

static double
pick (double low, double high, int which)
{
  return which == BOX_LOW ? low : which == BOX_HIGH ? high : (low + high) / 2;
}

bool
spot_locate (Spot spot, const Path *path, Transform place, Box bounds, Vec2 *point, GError **error)
{
  *point = spot.kind == SPOT_BOX ? vec2 (pick (bounds.min.x, bounds.max.x, spot.box[0]),
                                         pick (bounds.min.y, bounds.max.y, spot.box[1]))
                                 : place.origin;
  if (spot.kind == SPOT_BOX || spot.kind == SPOT_ORIGIN)
    return true;
  g_autoptr (GArray) corners = path_corners (path);

  if (spot.number > corners->len)
    return refuse (error, _ ("the part has no corner or side %u; it has %u"), spot.number, corners->len);
  const PathCorner *corner = &g_array_index (corners, PathCorner, spot.number - 1);

  *point = transform_point (place, spot.kind == SPOT_CORNER ? corner->point : corner->middle);
  return true;
}
