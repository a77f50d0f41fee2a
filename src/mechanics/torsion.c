/* Each body is solved on the same panels at two orders. The difference is the estimate of the error, and the
 * panels that resolve the solution worst are split until it is small. */
#include "mechanics/torsion.h"

#include "geometry/scalar.h"
#include "geometry/topology/separate.h"
#include "mechanics/area-integral.h"
#include "mechanics/dense.h"

#define LEAST_ORDER 4
#define MOST_ROUNDS 30
#define MOST_BODIES 500

/* At a sharp inside corner the higher order only about halves the error. */
#define SAFETY 3

#define USELESS_ERROR 0.05

/* Where there is next to no warping, the error in its mean square is measured against this share of (J/A)².
 */
#define SLIGHT_WARPING 1e-4

guint
torsion_most_panels (void)
{
  return dense_most_unknowns () / LEAST_ORDER;
}

/* Bodies */

static void
body_clear (gpointer data)
{
  TorsionBody *body = data;

  path_free (body->outline);
  g_clear_pointer (&body->warping, warping_free);
}

static void
add_loop (Path *path, Loop loop)
{
  g_array_append_vals (path->edges, loop.edges, loop.count);
  path_leave_open (path);
}

/* A hole belongs to the smallest body round it. */
static void
find_bodies (const Path *loops, GArray *bodies)
{
  guint count = loops->loop_ends->len;
  g_autofree double *areas = g_new (double, count);

  for (guint i = 0; i < count; i++)
    if ((areas[bodies->len] = loop_area (path_loop (loops, i))) > 0) {
      g_array_append_vals (bodies, &(TorsionBody){ path_new () }, 1);
      add_loop (g_array_index (bodies, TorsionBody, bodies->len - 1).outline, path_loop (loops, i));
    }
  for (guint i = 0; i < count && bodies->len <= MOST_BODIES; i++) {
    Loop hole = path_loop (loops, i);
    int home = -1;

    for (guint k = 0; k < bodies->len && loop_area (hole) < 0; k++)
      if ((home < 0 || areas[k] < areas[home]) && areas[k] > -loop_area (hole) &&
          (bodies->len == 1 || loop_contains (path_loop (g_array_index (bodies, TorsionBody, k).outline, 0),
                                              edge_point (hole.edges, 1 / G_PI))))
        home = (int) k;
    if (home >= 0)
      add_loop (g_array_index (bodies, TorsionBody, home).outline, hole);
  }
}

/* To its principal axes, and to a size of 1. */
static void
normalise (TorsionBody *body, Vec2 origin)
{
  g_autoptr (Path) outline = body->outline;
  Lamina lamina = lamina_of_outline (outline, transform_move (vec2 (0, 0)));
  double size = box_extent (path_bounds (outline, transform_move (vec2 (0, 0))));
  Vec2 axis = angle_direction (
      inertia_principal (lamina.inertia, 1e-10 * (lamina.inertia.ix + lamina.inertia.iy)).angle);
  Vec2 back = vec2 (axis.x / size, -axis.y / size);

  body->outline = path_copy (outline, transform_then (transform_move (vec2_scale (lamina.centroid, -1)),
                                                      (Transform){ back, vec2_left (back), { 0, 0 } }));
  body->place = (Transform){ vec2_scale (axis, size), vec2_scale (vec2_left (axis), size),
                             vec2_add (origin, lamina.centroid) };
}

/* Refining */

static double
estimate_error (const Warping *rough, const Warping *fine, double area, bool j_alone)
{
  double error = fabs (rough->j / fine->j - 1);

  if (!j_alone) {
    for (int i = 0; i < 2; i++)
      error = fmax (error, fabs (rough->flexibility[i] / fine->flexibility[i] - 1));
    error = fmax (error, vec2_distance (rough->centre, fine->centre));

    error = fmax (error, fabs (rough->rim_square - fine->rim_square) /
                             (fine->rim_square + SLIGHT_WARPING * pow (fine->j / area, 2)));
  }
  return fine->j > 0 && rough->j > 0 && error >= 0 ? SAFETY * error : INFINITY;
}

/* Returns false if there is no room for more. */
static bool
refine (Panels *panels, const Warping *warping, bool j_alone)
{
  const Rim *rim = warping->rim;
  guint count = panels->panels->len;
  g_autofree double *tails = g_new0 (double, count);
  g_autofree int *splits = g_new0 (int, count);
  double worst = 0;
  guint room = torsion_most_panels () - count;

  for (guint i = 0; i < count; i++) {
    for (FieldKind field = 0; field < (j_alone ? 1 : N_FIELDS); field++)
      tails[i] = fmax (tails[i], rim_tail (rim, &warping->values[field][(gsize) i * rim->order]) /
                                     sqrt (fabs (warping->energies[field])));
    worst = fmax (worst, tails[i]);
  }
  for (int level = 1; level <= 4; level++)
    for (guint i = 0; i < count && room >= 3; i++)
      if (splits[i] == 0 && tails[i] >= worst / pow (2, level) &&
          g_array_index (panels->panels, Panel, i).to - g_array_index (panels->panels, Panel, i).from >
              1e-9) {
        splits[i] = level <= 2 ? 2 : 1;
        room -= 2 * splits[i] - 1;
      }
  panels_refine (panels, splits);
  return panels->panels->len > count;
}

/* High orders suit a few long panels, and low ones many short. */
static guint
choose_order (guint panels)
{
  guint most = dense_most_unknowns ();

  return panels * 8 <= most / 3 ? 8 : panels * 6 <= most * 2 / 3 ? 6 : LEAST_ORDER;
}

/* Returns the estimate of the error. */
static double
solve_body (TorsionBody *body, Panels *panels, const TorsionTask *task, bool j_alone)
{
  double area = lamina_of_outline (body->outline, transform_move (vec2 (0, 0))).area;
  double best = INFINITY;
  double work = 0;

  for (int round = 0; round < MOST_ROUNDS; round++) {
    guint order = choose_order (panels->panels->len);
    g_autoptr (Warping) rough = warping_new (panels, order * 3 / 4, task->cancellable);
    g_autoptr (Warping) fine = rough ? warping_new (panels, order, task->cancellable) : NULL;

    if (!fine)
      break;
    double error = estimate_error (rough, fine, area, j_alone);

    work += pow ((double) fine->rim->count / dense_most_unknowns (), 3);
    bool more = error > task->tolerance && work < 1 && refine (panels, fine, j_alone);

    if (error < best) {
      g_clear_pointer (&body->warping, warping_free);
      body->warping = g_steal_pointer (&fine);
      best = error;
    }
    if (task->progress && !j_alone)
      g_atomic_int_set (
          task->progress,
          (int) (90 *
                 fmin (fmax (fmax (log (best) / log (task->tolerance), (round + 1.0) / MOST_ROUNDS), work),
                       1)));
    if (!more)
      break;
  }
  return best;
}

/* Results */

typedef struct {
  const Warping *warping;
  double complex *weights;
} Sampler;

static double
warping_squared (Vec2 point, gpointer data)
{
  const Sampler *sampler = data;

  return pow (warping_at (sampler->warping, point, sampler->weights), 2);
}

/* βx = 2·ys − ∫y·r² dA / Ix, and likewise about y. */
static Vec2
monosymmetry (Vec2 centre, Vec2 third, Inertia inertia, double size, double noise)
{
  return vec2_scale (vec2 (zero_noise (2 * centre.y - third.y / inertia.ix, noise),
                           zero_noise (2 * centre.x - third.x / inertia.iy, noise)),
                     size);
}

static void
conclude (Torsion *torsion, const TorsionBody *body, const TorsionTask *task)
{
  const Warping *warping = body->warping;
  const double *flexibility = warping->flexibility;
  double size = vec2_length (body->place.x);
  Vec2 axis = vec2_unit (body->place.x);
  Lamina lamina = lamina_of_outline (body->outline, transform_move (vec2 (0, 0)));
  g_autofree double complex *weights = g_new (double complex, warping->rim->count);
  double none = 1e-9 * pow (warping->j / lamina.area, 2);
  double noise = fmax (torsion->error / 10, 1e-9);
  double cw = warping->rim_square < none
                  ? 0
                  : area_integral (body->outline, warping_squared, &(Sampler){ warping, weights },
                                   task->tolerance / 3, SLIGHT_WARPING * pow (warping->j / lamina.area, 2),
                                   task->cancellable);
  Vec2 centre = vec2 (zero_noise (warping->centre.x, noise), zero_noise (warping->centre.y, noise));

  torsion->cw = cw * pow (size, 6);
  torsion->centre = transform_point (body->place, centre);
  torsion->centre =
      vec2 (zero_noise (torsion->centre.x, 1e-11 * size), zero_noise (torsion->centre.y, 1e-11 * size));
  torsion->shear_area.x = size * size /
                          (axis.x * axis.x * flexibility[0] + axis.y * axis.y * flexibility[1] -
                           2 * axis.x * axis.y * flexibility[2]);
  torsion->shear_area.y = size * size /
                          (axis.y * axis.y * flexibility[0] + axis.x * axis.x * flexibility[1] +
                           2 * axis.x * axis.y * flexibility[2]);
  torsion->beta_principal = monosymmetry (centre, warping->third, lamina.inertia, size, noise);
  torsion->beta = monosymmetry (vec2_turn (centre, axis), vec2_turn (warping->third, axis),
                                inertia_turn (lamina.inertia, -angle_of (axis)), size, noise);
}

static TorsionOutcome
solve_all (Torsion *torsion, Vec2 origin, const TorsionTask *task)
{
  TorsionBody *bodies = (TorsionBody *) torsion->bodies->data;
  guint count = torsion->bodies->len;
  g_autoptr (GPtrArray) divisions = g_ptr_array_new_with_free_func ((GDestroyNotify) panels_free);
  double work = 0, j = 0, error = 0;

  for (guint i = 0; i < count; i++) {
    normalise (&bodies[i], origin);
    Panels *panels =
        count <= MOST_BODIES && work <= 1 ? panels_new (bodies[i].outline, torsion_most_panels ()) : NULL;

    if (!panels)
      return TORSION_TOO_LARGE;
    g_ptr_array_add (divisions, panels);
    work += pow ((double) panels->panels->len / torsion_most_panels (), 2);
  }
  for (guint i = 0; i < count; i++) {
    double own = solve_body (&bodies[i], divisions->pdata[i], task, count > 1);

    if (!bodies[i].warping)
      return TORSION_UNSETTLED;
    j += bodies[i].warping->j * pow (vec2_length (bodies[i].place.x), 4);
    error += own * bodies[i].warping->j * pow (vec2_length (bodies[i].place.x), 4);
    if (task->progress && count > 1)
      g_atomic_int_set (task->progress, (int) (100 * (i + 1) / count));
  }
  if (!(error < USELESS_ERROR * j))
    return TORSION_UNSETTLED;
  torsion->j = j;
  torsion->error = fmax (error / j, 1e-9);
  if (count == 1)
    conclude (torsion, bodies, task);
  return TORSION_SOLVED;
}

Torsion *
torsion_new (const Boolean *boolean, const TorsionTask *task)
{
  g_autoptr (Torsion) torsion = g_atomic_rc_box_new (Torsion);
  g_autoptr (Path) loops = separate_bodies (boolean->outline, boolean->tolerance);
  Vec2 none = { NAN, NAN };

  *torsion = (Torsion){
    TORSION_TOO_LARGE, NAN, NAN, none, none, none, none, NAN, g_array_new (FALSE, FALSE, sizeof (TorsionBody))
  };
  g_array_set_clear_func (torsion->bodies, body_clear);
  if (loops->loop_ends->len <= 2 * torsion_most_panels ()) {
    find_bodies (loops, torsion->bodies);
    torsion->outcome = solve_all (torsion, boolean->origin, task);
  }
  return g_cancellable_is_cancelled (task->cancellable) ? NULL : g_steal_pointer (&torsion);
}

static void
torsion_clear (gpointer torsion)
{
  g_array_unref (((Torsion *) torsion)->bodies);
}

void
torsion_unref (Torsion *torsion)
{
  g_atomic_rc_box_release_full (torsion, torsion_clear);
}
