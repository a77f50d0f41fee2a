#include "model/exact/exact-outline.h"

#include "geometry/angle.h"
#include "model/algebra/term-read.h"

#include <glib/gi18n.h>

#define MOST_SIDES 60

ExactOutline
exact_outline_new (void)
{
  return (ExactOutline){ g_array_new (FALSE, FALSE, sizeof (Curve)),
                         g_array_new (FALSE, FALSE, sizeof (ExactPoint)) };
}

void
exact_outline_clear (ExactOutline *outline)
{
  g_clear_pointer (&outline->curves, g_array_unref);
  g_clear_pointer (&outline->corners, g_array_unref);
}

void
exact_outline_add (ExactOutline *outline, Curve curve, guint loop)
{
  curve.loop = loop;
  g_array_append_val (outline->curves, curve);
}

void
exact_outline_add_line (ExactOutline *outline, ExactPoint from, ExactPoint to)
{
  exact_outline_add (outline, curve_bezier ((ExactPoint[]){ from, to }, 2), 0);
}

/* Corners */

static ExactPoint
step (ExactPoint from, ExactPoint direction, const Term *distance)
{
  return (ExactPoint){ term_add (from.x, term_mul (direction.x, distance)),
                       term_add (from.y, term_mul (direction.y, distance)) };
}

static ExactPoint
between (ExactPoint from, ExactPoint to)
{
  return (ExactPoint){ term_sub (to.x, from.x), term_sub (to.y, from.y) };
}

static ExactPoint
left (ExactPoint direction)
{
  return (ExactPoint){ term_neg (direction.y), direction.x };
}

static ExactPoint
middle (ExactPoint from, ExactPoint to)
{
  return step (from, between (from, to), term_scale (term_number (1), 1, 2));
}

static ExactPoint
heading (ExactPoint from, ExactPoint to)
{
  ExactPoint way = between (from, to);
  const Term *length = term_function ("sqrt", term_add (term_pow (way.x, 2), term_pow (way.y, 2)));

  return (ExactPoint){ term_div (way.x, length), term_div (way.y, length) };
}

static Curve
arc_about (ExactPoint centre, ExactPoint start, const Term *sweep)
{
  return curve_arc (centre, between (centre, start), left (between (centre, start)), sweep);
}

/* An arc that is drawn with the pointer is saved with the nearest double to its bulge. */
static const Term *
sweep_of (const Term *bulge)
{
  double degrees = 4 * angle_from_radians (atan (bulge->value));

  if (bulge->kind == TERM_NEGATION)
    return term_neg (sweep_of (bulge->left));
  if (bulge->kind == TERM_FUNCTION && g_str_equal (bulge->text, "tan") && fabs (bulge->left->value) < 90)
    return term_scale (bulge->left, 4, 1);
  if (bulge->kind == TERM_NUMBER && fabs (degrees - round (degrees)) < 1e-11)
    return term_number (round (degrees));
  return term_scale (term_function ("atan", bulge), 4, 1);
}

static bool
is_straight (const ExactCorner *corner)
{
  return corner->n_controls == 0 && corner->bulge->value == 0;
}

static Curve
side_from (const ExactCorner *corner, ExactPoint from, ExactPoint to)
{
  ExactPoint points[] = { from, corner->controls[0], corner->controls[1], to };

  points[corner->n_controls + 1] = to;
  if (corner->bulge->value == 0)
    return curve_bezier (points, corner->n_controls + 2);
  const Term *sweep = sweep_of (corner->bulge), *half = term_scale (sweep, 1, 2);
  const Term *rise = term_div (term_function ("cos", half), term_scale (term_function ("sin", half), 2, 1));

  return arc_about (step (middle (from, to), left (between (from, to)), rise), from, sweep);
}

static Curve
fillet_at (ExactPoint before, const ExactCorner *corner, ExactPoint after)
{
  ExactPoint in = heading (before, corner->point), out = heading (corner->point, after);
  const Term *cosine = term_add (term_mul (in.x, out.x), term_mul (in.y, out.y));
  const Term *sine = term_sub (term_mul (in.x, out.y), term_mul (in.y, out.x));
  const Term *radius = sine->value < 0 ? term_neg (corner->fillet) : corner->fillet;
  ExactPoint start = step (corner->point, in,
                           term_neg (term_div (term_mul (radius, sine), term_add (term_number (1), cosine))));
  Curve arc = arc_about (step (start, left (in), radius), start, term_node (TERM_ANGLE, cosine, sine));

  arc.to = (Station){ arc.to.t, cosine, sine };
  return arc;
}

void
exact_outline_add_loop (ExactOutline *outline, const ExactCorner *corners, guint count, bool closed,
                        guint loop)
{
  g_autofree Curve *fillets = g_new0 (Curve, count);

  for (guint i = !closed; i + !closed < count; i++) {
    const ExactCorner *before = &corners[(i + count - 1) % count];

    g_assert (corners[i].fillet);
    if (corners[i].fillet->value > 0 && !(is_straight (before) && is_straight (&corners[i])))
      outline->fault = term_unknown (_ ("it has a fillet beside a curved edge"));
    else if (corners[i].fillet->value > 0)
      fillets[i] = fillet_at (before->point, &corners[i], corners[(i + 1) % count].point);
  }
  for (guint i = 0; i + !closed < count; i++) {
    guint next = (i + 1) % count;
    ExactPoint marks[] = { corners[i].point, middle (corners[i].point, corners[next].point) };

    g_array_append_vals (outline->corners, marks, 2);
    exact_outline_add (
        outline,
        side_from (
            &corners[i], fillets[i].round ? curve_point (&fillets[i], fillets[i].to) : corners[i].point,
            fillets[next].round ? curve_point (&fillets[next], fillets[next].from) : corners[next].point),
        loop);
    if (fillets[next].round)
      exact_outline_add (outline, fillets[next], loop);
  }
}

/* Shapes. Each has letters for its attributes. */

typedef const Term *Letters[N_FORMULA_LETTERS];

static const Term *
work_out (Letters letters, const char *formula)
{
  return term_read_formula (formula, letters);
}

/* @list has "x,y" or "x,y,fillet" for each corner, with spaces between. */
static void
add_corners (ExactOutline *outline, Letters letters, const char *list, guint loop)
{
  g_auto (GStrv) items = g_strsplit (list, " ", -1);
  g_autofree ExactCorner *corners = g_new0 (ExactCorner, g_strv_length (items));

  for (guint i = 0; items[i]; i++) {
    g_auto (GStrv) values = g_strsplit (items[i], ",", -1);

    corners[i] = (ExactCorner){ { work_out (letters, values[0]), work_out (letters, values[1]) },
                                work_out (letters, values[2] ? values[2] : "0"),
                                term_number (0) };
  }
  exact_outline_add_loop (outline, corners, g_strv_length (items), true, loop);
}

static void
add_hollow (ExactOutline *outline, Letters letters)
{
  if (letters['t']->value > 0 && 2 * letters['t']->value < fmin (letters['b']->value, letters['h']->value))
    add_corners (outline, letters, "t,t,i b-t,t,i b-t,h-t,i t,h-t,i", 1);
}

static void
add_regular (ExactOutline *outline, Letters letters)
{
  int count = (int) fmin (letters['n']->value, MOST_SIDES);
  ExactCorner corners[MOST_SIDES];

  if (count < letters['n']->value)
    outline->fault = term_unknown (term_too_much ());
  for (int i = 0; i < count; i++) {
    letters['k'] = term_number (i);
    corners[i] =
        (ExactCorner){ { work_out (letters, "r*cos(360*k/n)"), work_out (letters, "r*sin(360*k/n)") },
                       term_number (0),
                       term_number (0) };
  }
  exact_outline_add_loop (outline, corners, count, true, 0);
}

static Curve
add_arc (ExactOutline *outline, const Term *across, const Term *up, const Term *sweep, guint loop)
{
  const Term *zero = term_number (0);
  Curve arc =
      curve_arc ((ExactPoint){ zero, zero }, (ExactPoint){ across, zero }, (ExactPoint){ zero, up }, sweep);

  exact_outline_add (outline, arc, loop);
  return arc;
}

static void
add_sector (ExactOutline *outline, Letters letters)
{
  const Term *sweep = letters['p'] ? letters['p'] : term_number (360);
  const Term *bore = letters['i'] ? letters['i'] : term_number (0);
  Curve outer = add_arc (outline, letters['r'], letters['s'] ? letters['s'] : letters['r'], sweep, 0);

  if (term_is (sweep, 360)) {
    if (!term_is (bore, 0))
      add_arc (outline, bore, bore, sweep, 1);
    return;
  }
  exact_outline_add_line (outline, curve_point (&outer, outer.to),
                          (ExactPoint){ term_mul (bore, outer.to.p), term_mul (bore, outer.to.q) });
  if (!term_is (bore, 0)) {
    add_arc (outline, bore, bore, sweep, 0);
    Curve *inner = &g_array_index (outline->curves, Curve, outline->curves->len - 1);

    inner->from = outer.to;
    inner->to = outer.from;
  }
  exact_outline_add_line (outline, (ExactPoint){ bore, term_number (0) }, curve_point (&outer, outer.from));
}

static void
add_segment (ExactOutline *outline, Letters letters)
{
  Curve arc = add_arc (outline, letters['r'], letters['r'], letters['p'], 0);

  exact_outline_add_line (outline, curve_point (&arc, arc.to), curve_point (&arc, arc.from));
}

static void
add_spandrel (ExactOutline *outline, Letters letters)
{
  const Term *zero = term_number (0), *power = letters['n'];
  bool whole = power->kind == TERM_NUMBER && power->value == round (power->value) && power->value <= 8;
  Curve curve = { series_monomial (letters['b'], 1, 0),
                  series_monomial (letters['h'], whole ? (int) power->value : 0, !whole), false,
                  whole ? NULL : power };

  curve.from = curve_station (&curve, zero);
  curve.to = curve_station (&curve, term_number (1));
  exact_outline_add (outline, curve, 0);
  exact_outline_add_line (outline, (ExactPoint){ letters['b'], letters['h'] },
                          (ExactPoint){ letters['b'], zero });
  exact_outline_add_line (outline, (ExactPoint){ letters['b'], zero }, (ExactPoint){ zero, zero });
}

static void
add_parabola (ExactOutline *outline, Letters letters)
{
  const Term *zero = term_number (0);
  ExactPoint points[] = { { letters['b'], zero },
                          { work_out (letters, "b/2"), work_out (letters, "(2-k)*h") },
                          { zero, term_mul (letters['k'], letters['h']) } };

  exact_outline_add_line (outline, (ExactPoint){ zero, zero }, points[0]);
  exact_outline_add (outline, curve_bezier (points, 3), 0);
  exact_outline_add_line (outline, points[2], (ExactPoint){ zero, zero });
}

#define BOX "b=width h=height"
#define FLANGED BOX " w=web t=flange r=radius e=toe-radius s=slope"

/* A letter with a colon stands for a formula, unless it has been given a value already. u and v are a
 * flange's thicknesses at its tip and its root. */
// clang-format off
static const struct {
  const char *tag, *letters, *corners;
  void (*add) (ExactOutline *outline, Letters letters);
} shapes[] = {
  { "rectangle", BOX " r=radius t=wall i=inner-radius i:(r-t+abs(r-t))/2", "0,0,r b,0,r b,h,r 0,h,r", add_hollow },
  { "triangle", BOX " a=apex", "0,0 b,0 a,h" },
  { "trapezoid", BOX " a=top c=offset c:(b-a)/2", "0,0 b,0 c+a,h c,h" },
  { "regular-polygon", "r=radius n=sides", NULL, add_regular },
  { "circle", "r=radius i=inner-radius", NULL, add_sector },
  { "sector", "r=radius p=sweep i=inner-radius", NULL, add_sector },
  { "ellipse", "r=rx s=ry p=sweep", NULL, add_sector },
  { "segment", "r=radius p=sweep", NULL, add_segment },
  { "spandrel", BOX " n=power", NULL, add_spandrel },
  { "parabola", BOX " k=half", NULL, add_parabola },
  { "i-section", FLANGED " u:t-s*(b-w)/400 v:2*t-u l:(b-w)/2",
    "0,0 b,0 b,u,e l+w,v,r l+w,h-v,r b,h-u,e b,h 0,h 0,h-u,e l,h-v,r l,v,r 0,u,e" },
  { "channel", FLANGED " u:t-s*(b-w)/200 v:2*t-u", "0,0 b,0 b,u,e w,v,r w,h-v,r b,h-u,e b,h 0,h" },
  { "tee", FLANGED " u:t-s*(b-w)/400 v:2*t-u l:(b-w)/2", "l,0 l+w,0 l+w,h-v,r b,h-u,e b,h 0,h 0,h-u,e l,h-v,r" },
  { "zed", FLANGED " u:t-s*(b-w)/200 v:2*t-u", "w-b,0 w,0 w,h-v,r b,h-u,e b,h 0,h 0,v,r w-b,u,e" },
  { "angle", BOX " t=thickness r=radius e=toe-radius", "0,0 b,0 b,t,e t,t,r t,h,e 0,h" },
};
// clang-format on

void
exact_outline_add_shape (ExactOutline *outline, const Kind *kind, const Term **values)
{
  gsize row = 0;
  Letters letters = { NULL };
  int attribute = 0;

  while (row < G_N_ELEMENTS (shapes) && !g_str_equal (shapes[row].tag, kind->tag))
    row++;
  g_assert (row < G_N_ELEMENTS (shapes));
  g_auto (GStrv) pairs = g_strsplit (shapes[row].letters, " ", -1);

  for (char **pair = pairs; *pair; pair++) {
    const Term **letter = &letters[(int) **pair];

    if ((*pair)[1] == '=') {
      attribute = kind_find_attribute (kind, *pair + 2);
      *letter = values[attribute];
    } else if (!*letter) {
      *letter = work_out (letters, *pair + 2);
      values[attribute] = values[attribute] ? values[attribute] : *letter;
    }
  }
  if (shapes[row].corners)
    add_corners (outline, letters, shapes[row].corners, 0);
  if (shapes[row].add)
    shapes[row].add (outline, letters);
}
