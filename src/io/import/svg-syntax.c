#include "io/import/svg-syntax.h"

#include "base/error.h"
#include "geometry/contour.h"

#include <string.h>

#define SPACE " \t\n\r\f"
#define DIGITS "0123456789"

static void
skip_separator (const char **at)
{
  *at += strspn (*at, SPACE);
  *at += **at == ',';
  *at += strspn (*at, SPACE);
}

/* It is measured out first, as strtod() would take "0x1" and "inf" too. */
bool
svg_take_number (const char **at, double *number)
{
  const char *start = *at + strspn (*at, SPACE);
  const char *digits = start + (*start == '-' || *start == '+');
  const char *end = digits + strspn (digits, DIGITS);
  char copy[128];

  if (*end == '.')
    end += 1 + strspn (end + 1, DIGITS);
  if (end == digits || (end == digits + 1 && *digits == '.'))
    return false;
  if (*end == 'e' || *end == 'E') {
    const char *exponent = end + 1 + (end[1] == '-' || end[1] == '+');

    end = g_ascii_isdigit (*exponent) ? exponent + strspn (exponent, DIGITS) : end;
  }
  if (end - start >= (gssize) sizeof copy)
    return false;
  memcpy (copy, start, end - start);
  copy[end - start] = '\0';
  *number = g_ascii_strtod (copy, NULL);
  if (!(fabs (*number) < 1e100))
    return false;
  *at = end;
  skip_separator (at);
  return true;
}

static bool
refuse_at (const char *wanted, const char *at, GError **error)
{
  g_autofree char *shown = excerpt (at);

  return *at ? refuse (error, _ ("%s is needed where it has “%s”"), wanted, shown)
             : refuse (error, _ ("%s is needed where it ends"), wanted);
}

bool
svg_length (const char *text, double whole, double fallback, double *length, GError **error)
{
  const struct {
    const char *name;
    double size;
  } units[] = { { "", 1 },
                { "px", 1 },
                { "mm", PIXELS_PER_INCH / 25.4 },
                { "cm", PIXELS_PER_INCH / 2.54 },
                { "in", PIXELS_PER_INCH },
                { "pt", PIXELS_PER_INCH / 72 },
                { "pc", PIXELS_PER_INCH / 6 },
                { "q", PIXELS_PER_INCH / 101.6 },
                { "em", 16 },
                { "ex", 8 },
                { "%", whole / 100 } };
  const char *at = text;

  *length = fallback;
  if (!text || !text[strspn (text, SPACE)] || g_str_equal (text, "auto"))
    return true;
  bool found = svg_take_number (&at, length);
  gsize letters = strcspn (at, SPACE);

  for (gsize i = 0; found && i < G_N_ELEMENTS (units); i++)
    if (strlen (units[i].name) == letters && g_ascii_strncasecmp (at, units[i].name, letters) == 0) {
      *length *= units[i].size;
      return true;
    }
  return refuse_at (_ ("a length"), text, error);
}

static bool
make_transform (const char *name, const double *v, int count, Transform *map)
{
  double slope = count == 1 ? tan (angle_to_radians (v[0])) : 0;

  if (g_str_equal (name, "matrix") && count == 6)
    *map = (Transform){ { v[0], v[1] }, { v[2], v[3] }, { v[4], v[5] } };
  else if (g_str_equal (name, "translate") && (count == 1 || count == 2))
    *map = transform_move (vec2 (v[0], v[1]));
  else if (g_str_equal (name, "scale") && (count == 1 || count == 2))
    *map = (Transform){ { v[0], 0 }, { 0, v[count - 1] }, { 0, 0 } };
  else if (g_str_equal (name, "rotate") && (count == 1 || count == 3))
    *map = transform_about (vec2 (v[1], v[2]), fmod (v[0], 360), false);
  else if (g_str_equal (name, "skewX") && count == 1)
    *map = (Transform){ { 1, 0 }, { slope, 1 }, { 0, 0 } };
  else if (g_str_equal (name, "skewY") && count == 1)
    *map = (Transform){ { 1, slope }, { 0, 1 }, { 0, 0 } };
  else
    return false;
  return true;
}

/* Those of CSS may have their units. */
static void
skip_unit (const char **at)
{
  *at += g_str_has_prefix (*at, "px") ? 2 : g_str_has_prefix (*at, "deg") ? 3 : 0;
  skip_separator (at);
}

bool
svg_transform (const char *text, Transform *map, GError **error)
{
  const char *at = text && !g_str_equal (text, "none") ? text : "";

  *map = transform_move (vec2 (0, 0));
  for (skip_separator (&at); *at; skip_separator (&at)) {
    const char *start = at;
    g_autofree char *name = g_strndup (at, strcspn (at, SPACE "("));
    double values[6] = { 0 };
    int count = 0;
    Transform step;

    at += strlen (name);
    at += strspn (at, SPACE);
    bool opened = *at == '(';

    for (at += opened; count < 6 && svg_take_number (&at, &values[count]); skip_unit (&at))
      count++;
    if (!opened || *at++ != ')' || !make_transform (name, values, count, &step))
      return refuse_at (_ ("a transform"), start, error);
    *map = transform_then (step, *map);
  }
  return true;
}

/* Paths */

typedef struct {
  Path *path;
  Vec2 start, at;
  Vec2 control;    /* the last one, */
  char controlled; /* and whether it was a 'c' or a 'q' that had it; else 0 */
} Pencil;

/* "Conversion from endpoint to center parameterization", worked on the circle that the ellipse is an image
 * of. */
static void
add_arc (Pencil *pencil, const double *v, Vec2 to)
{
  Vec2 turn = angle_direction (fmod (v[2], 360));
  Transform frame = { vec2_scale (turn, fabs (v[0])), vec2_scale (vec2_left (turn), fabs (v[1])),
                      vec2_lerp (pencil->at, to, 0.5) };
  Vec2 half = transform_point_back (frame, to);
  double sine = vec2_length (half);

  if (vec2_equal (pencil->at, to) || !(sine > 1e-12 && sine < 1e100)) {
    path_add (pencil->path, edge_line (pencil->at, to));
    return;
  }
  /* Radii that are too small grow until they reach. Rounding must not keep a half circle from being one. */
  double angle = sine > 1 - 1e-14 ? G_PI / 2 : v[3] != 0 ? G_PI - asin (sine) : asin (sine);
  Corner corner = { vec2_scale (half, -1), 0, tan (angle / 2) * (v[4] != 0 ? 1 : -1) };
  g_autoptr (Path) round = path_new ();

  contour_add_side (round, &corner, half);
  for (guint i = 0; i < round->edges->len; i++) {
    Edge edge = edge_transform (path_edge (round, i), frame);

    if (i + 1 == round->edges->len)
      edge.p[edge.kind] = to;
    path_add (pencil->path, edge);
  }
}

static void
draw (Pencil *pencil, char command, const double *v, int count)
{
  char kind = g_ascii_tolower (command);
  Vec2 base = kind == command ? pencil->at : vec2 (0, 0);
  Vec2 to = kind == 'h'   ? vec2 (base.x + v[0], pencil->at.y)
            : kind == 'v' ? vec2 (pencil->at.x, base.y + v[0])
                          : vec2_add (base, vec2 (v[count - 2], v[count - 1]));
  char family = kind == 'c' || kind == 's' ? 'c' : kind == 'q' || kind == 't' ? 'q' : '\0';
  Vec2 first = kind == family                 ? vec2_add (base, vec2 (v[0], v[1]))
               : pencil->controlled == family ? vec2_lerp (pencil->control, pencil->at, 2)
                                              : pencil->at;

  pencil->control = family == 'c' ? vec2_add (base, vec2 (v[count - 4], v[count - 3])) : first;
  pencil->controlled = family;
  if (kind == 'm')
    pencil->start = to;
  else if (kind == 'a')
    add_arc (pencil, v, to);
  else
    path_add (pencil->path, family == 'c'   ? edge_cubic (pencil->at, first, pencil->control, to)
                            : family == 'q' ? edge_conic (pencil->at, first, to, 1)
                                            : edge_line (pencil->at, to));
  pencil->at = to;
}

/* An arc's two flags are single digits, which need nothing between them. */
static bool
take_arguments (const char **at, bool arc, double *values, int count, GError **error)
{
  for (int i = 0; i < count; i++)
    if (arc && (i == 3 || i == 4)) {
      if (**at != '0' && **at != '1')
        return refuse_at (_ ("a flag of 0 or 1"), *at, error);
      values[i] = *(*at)++ - '0';
      skip_separator (at);
    } else if (!svg_take_number (at, &values[i])) {
      return refuse_at (_ ("a number"), *at, error);
    }
  return true;
}

bool
svg_path (const char *text, SubpathFunc take, gpointer data, GError **error)
{
  static const char commands[] = "mlhvcsqtaz";
  static const int counts[] = { 2, 2, 1, 1, 6, 4, 4, 2, 7, 0 };
  g_autoptr (Path) path = path_new ();
  Pencil pencil = { path };
  char command = 0;

  for (const char *at = text + strspn (text, SPACE); *at;) {
    double values[7] = { 0 };

    if (strchr (commands, g_ascii_tolower (*at)) && (command || g_ascii_tolower (*at) == 'm'))
      command = *at++;
    else if (!command || g_ascii_tolower (command) == 'z' || g_ascii_isalpha (*at))
      return refuse_at (_ ("a path command"), at, error);
    else if (g_ascii_tolower (command) == 'm')
      command = command == 'm' ? 'l' : 'L';
    char kind = g_ascii_tolower (command);
    int count = counts[strchr (commands, kind) - commands];

    skip_separator (&at);
    if (!take_arguments (&at, kind == 'a', values, count, error))
      return false;
    if (kind == 'z')
      path_close (path);
    if ((kind == 'm' || kind == 'z') && path->edges->len > 0 && !take (path, kind == 'z', data, error))
      return false;
    if (kind == 'z')
      pencil = (Pencil){ path, pencil.start, pencil.start };
    else
      draw (&pencil, command, values, count);
  }
  return path->edges->len == 0 || take (path, false, data, error);
}
