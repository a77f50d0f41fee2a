/* Properties of the boolean on seeded random scenes. A failure prints its scene. */
#include "model/analysis/measure.h"
#include "support/scenes.h"
#include "support/support.h"

/* Every scene lies within this distance of its middle, which sets the scale of the errors. */
#define REACH 100.0

static Results *
evaluate (Document *document)
{
  g_autoptr (GError) error = NULL;
  Results *results = results_for_document (document, &error);

  g_assert_no_error (error);
  return results;
}

static void
check (const Document *scene, const char *what, double got, double wanted, double allowed)
{
  if (!(fabs (got - wanted) <= allowed)) {
    g_autofree char *text = text_of (scene);

    g_test_fail_printf ("%s is %.15g, not %.15g", what, got, wanted);
    g_printerr ("%s is %.15g, not %.15g, in\n%s", what, got, wanted, text);
  }
}

/* The six integrals about @point, which unlike a centroid stay well defined as the area vanishes. */
static void
add_integrals (double sums[6], Lamina lamina, Vec2 point, double sign)
{
  Vec2 offset = vec2_sub (lamina.centroid, point);
  Inertia inertia = inertia_shift (lamina.inertia, lamina.area, offset);
  double terms[] = { lamina.area,
                     lamina.area * offset.x / REACH,
                     lamina.area * offset.y / REACH,
                     inertia.ix / REACH / REACH,
                     inertia.iy / REACH / REACH,
                     inertia.ixy / REACH / REACH };

  for (int i = 0; i < 6; i++)
    sums[i] += sign * terms[i];
}

static double
perimeter_of (const Results *results)
{
  return results_have_area (results) ? results->perimeter : 0;
}

static Lamina
whole (const Results *results)
{
  return (Lamina){ results->area, results_have_area (results) ? results->centroid : vec2 (0, 0),
                   results->centroidal.inertia };
}

static void
check_cancels (const Document *scene, const char *what, const double sums[6], double relative)
{
  for (int i = 0; i < 6; i++)
    check (scene, what, sums[i], 0, relative * REACH * REACH);
}

static Document *
random_scene (GRand *random)
{
  Document *scene = document_new (UNIT_MM);

  scene_add_parts (scene, random, g_rand_int_range (random, 2, 10), 0.35);
  return scene;
}

static Lamina
lamina_moved (Lamina lamina, Vec2 offset, double degrees, bool mirror)
{
  lamina.centroid = transform_point (transform_place (offset, degrees, mirror), lamina.centroid);
  lamina.inertia.ixy *= mirror ? -1 : 1;
  lamina.inertia = inertia_turn (lamina.inertia, -degrees);
  return lamina;
}

static void
test_moving (void)
{
  static const double angles[] = { 0, 90, 180, 45, 30, 133.7, 1e-3, 1e-6 };
  g_autoptr (GRand) random = g_rand_new_with_seed (1);
  int inexact = 0;

  for (int i = 0; i < scene_count (3000); i++) {
    g_autoptr (Document) scene = random_scene (random);
    double degrees = i % 2 ? angles[i / 2 % G_N_ELEMENTS (angles)] : g_rand_double_range (random, -180, 180);
    double distance = i % 3 ? 100 : 1e5;
    Vec2 offset = vec2 (g_rand_double_range (random, -distance, distance),
                        g_rand_double_range (random, -distance, distance));
    bool mirror = g_rand_boolean (random);
    g_autoptr (Document) moved = scene_move (scene, offset, degrees, mirror);
    g_autoptr (Results) before = evaluate (scene);
    g_autoptr (Results) after = evaluate (moved);

    for (guint k = 0; k <= before->sketch->parts->len; k++) {
      double sums[6] = { 0 };

      add_integrals (sums,
                     lamina_moved (k > 0 ? before->rows[k - 1] : whole (before), offset, degrees, mirror),
                     offset, 1);
      add_integrals (sums, k > 0 ? after->rows[k - 1] : whole (after), offset, -1);
      check_cancels (moved, k > 0 ? "the change in a row" : "the change in the section", sums, 1e-10);
    }
    /* Where curves touch, the tip of the cusp between them is thinner than the tolerance for a length of
     * up to its cube root, and whether it counts depends on where the strands happen to be cut. */
    check (moved, "the perimeter", perimeter_of (after), perimeter_of (before),
           2 * REACH * cbrt (after->tolerance / REACH));
    inexact += fabs (perimeter_of (after) - perimeter_of (before)) > 1e-6 * REACH;
  }
  g_assert_cmpint (inexact, <, scene_count (3000) / 100);
}

static void
test_rows_add_up (void)
{
  g_autoptr (GRand) random = g_rand_new_with_seed (2);

  for (int i = 0; i < scene_count (2000); i++) {
    g_autoptr (Document) scene = random_scene (random);
    g_autoptr (Results) results = evaluate (scene);
    guint kept = g_rand_int_range (random, 1, (int) document_count (scene, ROLE_PART) + 1);
    g_autoptr (Document) start = document_copy (scene);
    double sums[6] = { 0 };

    /* The first rows must add up to the section of just those parts, as all of them do to the whole. */
    g_ptr_array_set_size (start->elements[ROLE_PART], (int) kept);
    g_autoptr (Results) so_far = evaluate (start);

    for (guint k = 0; k < kept; k++)
      add_integrals (sums, results->rows[k], vec2 (0, 0), 1);
    add_integrals (sums, whole (so_far), vec2 (0, 0), -1);
    check_cancels (scene, "the first rows less their section", sums, 1e-10);

    add_integrals (sums, whole (so_far), vec2 (0, 0), 1);
    for (guint k = kept; k < document_count (scene, ROLE_PART); k++)
      add_integrals (sums, results->rows[k], vec2 (0, 0), 1);
    add_integrals (sums, whole (results), vec2 (0, 0), -1);
    check_cancels (scene, "the rows less the section", sums, 1e-10);
  }
}

static Document *
combine (const Document *first, const Document *second, bool cut)
{
  Document *both = document_copy (first);

  for (guint i = 0; i < document_count (second, ROLE_PART); i++)
    document_add (both, element_copy (document_get (second, ROLE_PART, i)))->cut = cut;
  return both;
}

static void
add_section (double sums[6], Document *document, double sign)
{
  g_autoptr (Results) results = evaluate (document);

  add_integrals (sums, whole (results), vec2 (0, 0), sign);
}

/* A∪B + A∩B = A + B. The intersection is read from the rows of A cut out of B, and the union from the
 * outline of A and then B, so the two share no order of work. */
static void
test_union_and_intersection (void)
{
  g_autoptr (GRand) random = g_rand_new_with_seed (3);

  for (int i = 0; i < scene_count (2000); i++) {
    g_autoptr (Document) a = document_new (UNIT_MM);
    g_autoptr (Document) b = document_new (UNIT_MM);
    double sums[6] = { 0 };

    scene_add_parts (a, random, g_rand_int_range (random, 1, 4), 0);
    scene_add_parts (b, random, g_rand_int_range (random, 1, 4), 0);
    g_autoptr (Document) either = combine (a, b, false);
    g_autoptr (Document) b_less_a = combine (b, a, true);
    g_autoptr (Results) cuts = evaluate (b_less_a);

    add_section (sums, either, 1);
    for (guint k = document_count (b, ROLE_PART); k < document_count (b_less_a, ROLE_PART); k++)
      add_integrals (sums, cuts->rows[k], vec2 (0, 0), -1);
    add_section (sums, a, -1);
    add_section (sums, b, -1);
    check_cancels (either, "A∪B + A∩B − A − B", sums, 1e-10);
  }
}

#define GRID 12

/* Paints a random rectangle into @cells and returns how many of them it changed. */
static int
paint_rectangle (GRand *random, bool cells[GRID + 2][GRID + 2], GString *body)
{
  int x = g_rand_int_range (random, 1, GRID), y = g_rand_int_range (random, 1, GRID);
  int width = g_rand_int_range (random, 1, GRID + 2 - x), height = g_rand_int_range (random, 1, GRID + 2 - y);
  bool cut = g_rand_int_range (random, 0, 3) == 0;
  int changed = 0;

  g_string_append_printf (body, "<rectangle x='%d/10' y='%d/10' width='%d/10' height='%d/10' op='%s'/>", x, y,
                          width, height, cut ? "cut" : "add");
  for (int i = x; i < x + width; i++)
    for (int k = y; k < y + height; k++) {
      changed += !cut - cells[i][k];
      cells[i][k] = !cut;
    }
  return changed;
}

/* Counting squares is a check that owes nothing to the sweep. Tenths make the joints inexact in binary. */
static void
test_against_counting (void)
{
  g_autoptr (GRand) random = g_rand_new_with_seed (4);

  for (int n = 0; n < scene_count (1000); n++) {
    g_autoptr (GString) body = g_string_new (NULL);
    bool cells[GRID + 2][GRID + 2] = { { false } };
    int changes[20];
    int area = 0, perimeter = 0;
    double ixy = 0;

    for (gsize i = 0; i < G_N_ELEMENTS (changes); i++)
      changes[i] = paint_rectangle (random, cells, body);
    for (int i = 1; i < GRID + 2; i++)
      for (int k = 1; k < GRID + 2; k++) {
        area += cells[i][k];
        ixy += cells[i][k] * (i + 0.5) * (k + 0.5);
        perimeter += (cells[i][k] != cells[i - 1][k]) + (cells[i][k] != cells[i][k - 1]);
      }

    g_autoptr (Document) scene = document_of (body->str);
    g_autoptr (Results) results = evaluate (scene);
    g_autoptr (Document) turned = scene_move (scene, vec2 (0, 0), 0.37 * n, false);
    g_autoptr (Results) askew = evaluate (turned);

    check (scene, "the area", results->area, area / 1e2, 1e-13);
    check (scene, "the perimeter", perimeter_of (results), perimeter / 1e1, 1e-12);
    check (turned, "the perimeter", perimeter_of (askew), perimeter / 1e1, 1e-9);
    check (scene, "ixy", results->origin.inertia.ixy, ixy / 1e4, 1e-13);
    for (gsize i = 0; i < G_N_ELEMENTS (changes); i++) {
      check (scene, "a row's area", results->rows[i].area, changes[i] / 1e2, changes[i] ? 1e-13 : 0);
      check (turned, "a row's area", askew->rows[i].area, changes[i] / 1e2, changes[i] ? 1e-13 : 0);
    }
  }
}

/* Cutting every part out again must leave no sliver to have bounds or a perimeter. */
static void
test_nothing_left (void)
{
  g_autoptr (GRand) random = g_rand_new_with_seed (5);

  for (int i = 0; i < scene_count (500); i++) {
    g_autoptr (Document) scene = random_scene (random);
    g_autoptr (Document) erased = combine (scene, scene, true);
    g_autoptr (Document) turned = scene_move (erased, vec2 (0.1, 0.7), 1.7 * i, false);
    g_autoptr (Results) results = evaluate (turned);

    check (turned, "the number of edges", results->outline->edges->len, 0, 0);
  }
}

/* Twins a hair apart are the worst case for deciding which of two curves is on the left. */
static void
test_near_twins (void)
{
  g_autoptr (GRand) random = g_rand_new_with_seed (6);

  for (int i = 0; i < scene_count (200); i++) {
    g_autoptr (Document) scene = document_new (UNIT_MM);
    double hair = pow (10, g_rand_double_range (random, -14, -6));

    scene_add_parts (scene, random, 2, 0);
    g_autoptr (Document) twin =
        scene_move (scene, vec2 (hair * g_rand_double (random), hair), i % 2 ? hair : 0, false);
    g_autoptr (Document) both = combine (scene, twin, false);
    g_autoptr (Results) one = evaluate (scene);
    g_autoptr (Results) two = evaluate (both);

    check (both, "the area", two->area, one->area, 10 * REACH * (hair + two->tolerance));
  }
}

/* The lens between two circles of radius r whose centres are d apart. */
static void
test_lens (void)
{
  for (int i = 0; i < 40; i++) {
    double r = 7, d = i < 20 ? 14 - pow (2, -i) : pow (2, 20 - i), half = acos (d / 2 / r);
    g_autofree char *body = g_strdup_printf (
        "<circle radius='7'/><circle radius='7' x='%.17g*cos(%d)' y='%.17g*sin(%d)'/>", d, 9 * i, d, 9 * i);
    g_autoptr (Results) results = results_of (body);

    assert_close (results->area, 2 * G_PI * r * r - r * r * (2 * half - sin (2 * half)));
    assert_within (perimeter_of (results), 4 * r * (G_PI - half), 1e-8, r);
  }
}

/* The hole touches the outside at a corner, where an island of the same area touches too. */
static void
test_hole_and_island_cancel (void)
{
  for (int turn = 0; turn < 8; turn++) {
    g_autoptr (Document) scene =
        document_of ("<rectangle width='3' height='3'/><rectangle op='cut' x='2' y='2' width='1' height='1'/>"
                     "<triangle x='2' y='2' width='0.5' height='0.5' apex='0.5' angle='20'/>"
                     "<triangle op='cut' x='2' y='2' width='0.5' height='0.5' apex='0.5' angle='200'/>");
    g_autoptr (Document) turned = scene_move (scene, vec2 (0, 0), 45 * turn, false);
    g_autoptr (Results) results = evaluate (turned);

    assert_close (results->area, 8);
    assert_close (perimeter_of (results), 12 + 2 + sqrt (2));
  }
}

/* Seen from some directions the middle leg of this cubic's control polygon points backward, though the
 * curve itself does not, and the line crosses it twice. */
static void
test_backward_leg (void)
{
  g_autoptr (Document) scene =
      document_of ("<polygon><point x='0' y='0'/><control x='30' y='10'/><control x='10' y='10'/><point "
                   "x='30' y='0'/><point x='0' y='-20'/></polygon>"
                   "<rectangle op='cut' x='10' angle='-30' width='20' height='10'/>");
  g_autoptr (Results) upright = evaluate (scene);

  for (int degrees = 1; degrees < 360; degrees++) {
    g_autoptr (Document) turned = scene_move (scene, vec2 (0, 0), degrees, false);
    g_autoptr (Results) results = evaluate (turned);

    assert_close (results->area, upright->area);
  }
}

/* Cubics with loops, cusps and bends of every kind, which the grid scenes seldom have. */
static void
test_wild_curves (void)
{
  g_autoptr (GRand) random = g_rand_new_with_seed (7);

  for (int i = 0; i < scene_count (1000); i++) {
    g_autoptr (GString) body = g_string_new (NULL);

    for (int k = 0; k < 18; k++)
      g_string_append_printf (body, "%s<%s x='%d' y='%d'/>%s", k % 6 ? "" : "<polygon>",
                              k % 3 ? "control" : "point", 10 * g_rand_int_range (random, 0, 7),
                              10 * g_rand_int_range (random, 0, 7) + (k % 6 == 3),
                              k % 6 == 5 ? "</polygon>" : "");
    g_autoptr (Document) scene = document_of (body->str);
    g_autoptr (Document) turned =
        scene_move (scene, vec2 (0, 0), g_rand_double_range (random, 0, 360), false);
    g_autoptr (Results) before = evaluate (scene);
    g_autoptr (Results) after = evaluate (turned);

    check (turned, "the area", after->area, before->area, 1e-10 * REACH * REACH);
  }
}

static void
test_pile (void)
{
  g_autoptr (Document) document = document_of ("<circle radius='2'/>");

  for (int i = 1; i < 5001; i++)
    document_add (document, element_copy (document_get (document, ROLE_PART, 0)))->cut = i % 2;
  g_autoptr (Results) results = evaluate (document);

  assert_close (results->area, 4 * G_PI);
  assert_close (perimeter_of (results), 4 * G_PI);
  assert_close (results->rows[2999].area, -4 * G_PI);
}

static void
test_cancelled (void)
{
  g_autoptr (Document) document = document_of ("<circle radius='2'/>");
  g_autoptr (Sketch) sketch = sketch_new (document, NULL, NULL);
  g_autoptr (GCancellable) cancellable = g_cancellable_new ();
  g_autoptr (GError) error = NULL;

  g_cancellable_cancel (cancellable);
  g_assert_null (results_new (sketch, cancellable, &error));
  g_assert_error (error, G_IO_ERROR, G_IO_ERROR_CANCELLED);
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);

  g_test_add_func ("/boolean/moving-turning-mirroring", test_moving);
  g_test_add_func ("/boolean/rows-add-up", test_rows_add_up);
  g_test_add_func ("/boolean/union-and-intersection", test_union_and_intersection);
  g_test_add_func ("/boolean/against-counting", test_against_counting);
  g_test_add_func ("/boolean/nothing-left", test_nothing_left);
  g_test_add_func ("/boolean/near-twins", test_near_twins);
  g_test_add_func ("/boolean/lens", test_lens);
  g_test_add_func ("/boolean/hole-and-island-cancel", test_hole_and_island_cancel);
  g_test_add_func ("/boolean/backward-leg", test_backward_leg);
  g_test_add_func ("/boolean/wild-curves", test_wild_curves);
  g_test_add_func ("/boolean/pile", test_pile);
  g_test_add_func ("/boolean/cancelled", test_cancelled);
  return g_test_run ();
}
