/* Each problem comes down to a harmonic u whose normal derivative is known, and so whose conjugate v is known
 * along the boundary: for twist v = r²/2. Then f = u + i·v is analytic, and ∮(f − f(x)) dz/(z − x) = 0 for
 * each x on the boundary. The imaginary part of that, at each node, gives the equations for u.
 *
 * Taking f(x) from f matters in thin walls. There f is large but nearly linear, and a linear f is then
 * integrated exactly, so errors follow the small stresses and not the large warping.
 *
 * For shear along x the stress is the gradient of u − x³/6, whose Laplacian is −x and whose normal derivative
 * is 0. So dv = x²/2 dy. Integrals over the area come from Green's second identity. */
#include "mechanics/warping.h"

#include "mechanics/dense.h"

/* What is known of one field along the boundary. */
typedef struct {
  double *v;
  double *dv;      /* times the node's weight */
  double *periods; /* for each panel that ends a loop, what v gains in going round that; else 0 */
} Known;

static double
differential (FieldKind field, double complex z, double complex dz)
{
  double x = creal (z), y = cimag (z);

  return field == FIELD_TORSION   ? x * creal (dz) + y * cimag (dz)
         : field == FIELD_SHEAR_X ? x * x / 2 * cimag (dz)
                                  : -y * y / 2 * creal (dz);
}

static void
find_known (const Rim *rim, FieldKind field, Known *known)
{
  guint order = rim->order, count = rim->count / order;
  double v = 0;

  for (guint i = 0; i < count; i++) {
    gsize first = (gsize) i * order;
    double rates[MAX_ORDER];

    for (guint j = 0; j < order; j++) {
      known->dv[first + j] = differential (field, rim->z[first + j], rim->dz[first + j]);
      rates[j] = known->dv[first + j] / rim->weight[j];
    }
    for (guint j = 0; j < order; j++) {
      double complex z = rim->z[first + j];

      known->v[first + j] =
          field == FIELD_TORSION ? creal (z * conj (z)) / 2 : v + rim_integral (rim, rates, rim->t[j]);
    }
    v += rim_integral (rim, rates, 1);
    if (i + 1 == count || rim->shapes[i + 1].loop != rim->shapes[i].loop) {
      known->periods[i] = field == FIELD_TORSION ? 0 : v;
      v = 0;
    }
  }
}

static double complex
panel_end (const Rim *rim, guint panel)
{
  double complex end = rim->shapes[panel].middle;

  for (guint n = 0; n < rim->order; n++)
    end += rim->shapes[panel].powers[n];
  return end;
}

/* A v that jumps where its loop ends owes a term for that, which comes of integrating by parts. */
static double
right_side (const Rim *rim, const Known *known, guint node, const double complex *weights)
{
  double sum = known->dv[node];

  for (guint j = 0; j < rim->count; j++)
    sum += creal (weights[j]) * (known->v[j] - known->v[node]);
  for (guint i = 0; i < rim->count / rim->order; i++)
    if (known->periods[i] != 0)
      sum -= known->periods[i] * log (cabs (panel_end (rim, i) - rim->z[node]));
  return -sum;
}

/* The mean of u is added to each equation, as they leave it open. */
static bool
solve (const Rim *rim, const Known *known, double *values, GCancellable *cancellable)
{
  gsize count = rim->count;
  g_autofree double *matrix = g_try_new (double, count *count);
  g_autofree double complex *weights = g_new (double complex, count);
  g_autofree double *lengths = g_new (double, count);

  for (gsize j = 0; j < count; j++)
    lengths[j] = cabs (rim->dz[j]);
  for (guint i = 0; i < count; i++) {
    double sum = 0;

    if (!matrix || g_cancellable_is_cancelled (cancellable))
      return false;
    rim_weights (rim, rim->z[i], i, weights);
    for (gsize j = 0; j < count; j++) {
      matrix[i * count + j] = cimag (weights[j]) - lengths[j];
      sum += cimag (weights[j]);
    }
    matrix[i * count + i] -= sum;
    for (FieldKind field = 0; field < N_FIELDS; field++)
      values[field * count + i] = right_side (rim, &known[field], i, weights);
  }
  return dense_solve (matrix, count, values, N_FIELDS);
}

typedef struct {
  double area, xx, yy, xxxx, yyyy, xxxy;
  double plain, twist;    /* ∫u dA and ∮u dv, for twist */
  Vec2 moments[N_FIELDS]; /* ∫u·x dA and ∫u·y dA */
} Sums;

static Sums
integrate (Warping *warping, const Known *known)
{
  const Rim *rim = warping->rim;
  Sums sums = { 0 };

  for (guint i = 0; i < rim->count; i++) {
    double x = creal (rim->z[i]), y = cimag (rim->z[i]), dx = creal (rim->dz[i]), dy = cimag (rim->dz[i]);
    double xxx = x * x * x, yyy = y * y * y;

    sums.area += x * dy;
    sums.xx += xxx / 3 * dy;
    sums.yy -= yyy / 3 * dx;
    sums.xxxx += xxx * x * x / 5 * dy;
    sums.yyyy -= yyy * y * y / 5 * dx;
    sums.xxxy += xxx * x * y / 4 * dy;
    warping->third = vec2_step (warping->third, vec2 (x, y), (x * x + y * y) * (x * dy - y * dx) / 5);
    sums.twist += warping->values[FIELD_TORSION][i] * known[FIELD_TORSION].dv[i];
    sums.plain += warping->values[FIELD_TORSION][i] * x * dy - x * x / 2 * known[FIELD_TORSION].dv[i];
    for (FieldKind field = 0; field < N_FIELDS; field++) {
      sums.moments[field].x +=
          warping->values[field][i] * known[FIELD_SHEAR_X].dv[i] - xxx / 6 * known[field].dv[i];
      sums.moments[field].y +=
          warping->values[field][i] * known[FIELD_SHEAR_Y].dv[i] - yyy / 6 * known[field].dv[i];
    }
  }
  return sums;
}

/* The shear centre is the pole about which warping is orthogonal to bending (Trefftz). */
static void
conclude (Warping *warping, const Known *known)
{
  const Rim *rim = warping->rim;
  Sums sums = integrate (warping, known);
  Vec2 centre = vec2 (-sums.moments[FIELD_TORSION].y / sums.yy, sums.moments[FIELD_TORSION].x / sums.xx);
  double perimeter = 0;

  warping->j = warping->energies[FIELD_TORSION] = sums.xx + sums.yy - sums.twist;
  warping->centre = centre;
  warping->energies[FIELD_SHEAR_X] = sums.moments[FIELD_SHEAR_X].x - sums.xxxx / 6;
  warping->energies[FIELD_SHEAR_Y] = sums.moments[FIELD_SHEAR_Y].y - sums.yyyy / 6;
  warping->flexibility[0] = warping->energies[FIELD_SHEAR_X] / (sums.xx * sums.xx);
  warping->flexibility[1] = warping->energies[FIELD_SHEAR_Y] / (sums.yy * sums.yy);
  warping->flexibility[2] = (sums.moments[FIELD_SHEAR_X].y - sums.xxxy / 6) / (sums.xx * sums.yy);
  for (guint i = 0; i < rim->count; i++) {
    double complex shift = -CMPLX (centre.y, centre.x) * rim->z[i];

    warping->values[FIELD_TORSION][i] += creal (shift) - sums.plain / sums.area;
    warping->conjugate[i] = known[FIELD_TORSION].v[i] + cimag (shift);
    warping->rim_square += pow (warping->values[FIELD_TORSION][i], 2) * cabs (rim->dz[i]);
    perimeter += cabs (rim->dz[i]);
  }
  warping->rim_square /= perimeter;
}

Warping *
warping_new (const Panels *panels, guint order, GCancellable *cancellable)
{
  g_autoptr (Warping) warping = g_new0 (Warping, 1);
  const Rim *rim = warping->rim = rim_new (panels, order);
  gsize count = rim->count;
  g_autofree double *room = g_new0 (double, count * 3 * N_FIELDS);
  Known known[N_FIELDS];

  warping->values[0] = g_new (double, (N_FIELDS + 1) * count);
  warping->conjugate = warping->values[0] + N_FIELDS * count;
  for (gsize field = 0; field < N_FIELDS; field++) {
    warping->values[field] = warping->values[0] + field * count;
    known[field] =
        (Known){ room + 3 * field * count, room + (3 * field + 1) * count, room + (3 * field + 2) * count };
    find_known (rim, field, &known[field]);
  }
  if (!solve (rim, known, warping->values[0], cancellable))
    return NULL;
  conclude (warping, known);
  return g_steal_pointer (&warping);
}

void
warping_free (Warping *warping)
{
  rim_free (warping->rim);
  g_free (warping->values[0]);
  g_free (warping);
}

double
warping_at (const Warping *warping, Vec2 point, double complex *weights)
{
  double sum = 0;

  rim_weights (warping->rim, CMPLX (point.x, point.y), NO_NODE, weights);
  for (guint j = 0; j < warping->rim->count; j++)
    sum +=
        cimag (weights[j]) * warping->values[FIELD_TORSION][j] + creal (weights[j]) * warping->conjugate[j];
  return sum / (2 * G_PI);
}

double complex *
warping_slopes (const Warping *warping)
{
  const Rim *rim = warping->rim;
  double complex *slopes = g_new (double complex, rim->count);

  for (guint i = 0; i < rim->count; i++) {
    guint j = i % rim->order;

    slopes[i] = CMPLX (rim_slope (rim, &warping->values[FIELD_TORSION][i - j], rim->t[j]),
                       rim_slope (rim, &warping->conjugate[i - j], rim->t[j])) *
                rim->weight[j] / rim->dz[i];
  }
  return slopes;
}

double
warping_stress (const Warping *warping, double complex slope, Vec2 point)
{
  Vec2 arm = vec2_sub (point, warping->centre);

  return hypot (creal (slope) - arm.y, -cimag (slope) + arm.x);
}
