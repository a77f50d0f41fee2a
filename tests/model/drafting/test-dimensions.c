/* Automatic dimensions are tested by their purpose: a student can rebuild the section from them, and can read
 * them. */
#include "model/drafting/layout.h"
#include "model/exact/exact-results.h"
#include "model/text/notation.h"
#include "render/pen.h"
#include "support/scenes.h"
#include "support/support.h"

#define NEAR 1e-6
#define SHOWN (LAYER_DIMENSIONS | LAYER_ALL_DIMENSIONS | LAYER_AXES)

static const char *const textbook[] = {
  "<sector radius='74' sweep='180'/><rectangle op='cut' x='-32' width='64' height='32'/>",
  "<rectangle width='100' height='100'/><sector op='cut' x='100' y='100' radius='70' sweep='90' "
  "angle='180'/>",
  "<rectangle x='85' width='30' height='100'/><rectangle x='25' y='100' width='150' height='30'/><rectangle "
  "x='-50' y='130' width='300' height='30'/>",
  "<rectangle width='200' height='150'/><triangle op='cut' width='50' height='75'/><sector op='cut' x='100' "
  "y='150' radius='50' sweep='180' angle='180'/>",
  "<rectangle x='-100' y='-15' width='200' height='15'/><rectangle x='-60' y='-135' width='15' "
  "height='120'/><rectangle x='45' y='-135' width='15' height='120'/>",
  "<circle radius='200'/><circle op='cut' x='50' radius='100'/>",
  "<rectangle width='100' height='10'/><rectangle y='10' width='10' height='140'/>",
  "<trapezoid x='-50' width='100' top='40' height='55'/>",
  "<rectangle width='100' height='40'/><triangle y='40' width='100' height='40'/><circle op='cut' x='40' "
  "y='30' radius='20'/>",
  "<rectangle width='140' height='80'/><triangle x='140' width='40' height='80'/><rectangle op='cut' x='130' "
  "y='20' width='20' height='30'/><sector op='cut' x='40' radius='30' sweep='180'/>",
  "<rectangle width='120' height='80'/><triangle y='0' width='60' height='120' angle='-90'/><sector x='60' "
  "y='80' radius='60' sweep='180'/><circle op='cut' x='60' y='80' radius='40'/>",
  "<rectangle width='800' height='100'/><rectangle x='550' y='100' width='100' height='250'/><rectangle "
  "x='350' y='350' width='600' height='100'/>",
  "<rectangle x='-50' y='-60' width='100' height='120'/><rectangle op='cut' x='-40' y='20' width='80' "
  "height='40'/><rectangle op='cut' x='-40' y='-40' width='80' height='20'/>",
  "<i-section x='-79.5' y='-230' width='159' height='460' web='18.1' flange='17.6'/>",
  "<rectangle width='140' height='120'/><rectangle op='cut' y='80' width='40' height='40'/><triangle x='140' "
  "width='60' height='20'/><sector op='cut' x='60' radius='40' sweep='180'/>",
  "<triangle x='-50' width='100' height='90' apex='50'/><sector op='cut' radius='30' sweep='180'/>",
  "<rectangle width='82' height='40'/><sector op='cut' x='27' y='40' radius='20' sweep='180' "
  "angle='180'/><rectangle op='cut' x='47' width='35' height='13'/>",
};

/* The student knows some values of x and of y, and works out more with a ruler and compasses. */
typedef struct {
  const Results *results;
  const Plan *plan;
  int hidden; /* a measure that is covered up, or −1 */
  GArray *levels[2];
  bool learnt;
} Student;

static bool
knows (const Student *student, int axis, double level)
{
  for (guint i = 0; i < student->levels[axis]->len; i++)
    if (fabs (g_array_index (student->levels[axis], double, i) - level) < NEAR)
      return true;
  return false;
}

static void
learn (Student *student, int axis, double level)
{
  if (!knows (student, axis, level)) {
    g_array_append_val (student->levels[axis], level);
    student->learnt = true;
  }
}

static bool
knows_point (const Student *student, Vec2 point)
{
  return knows (student, 0, point.x) && knows (student, 1, point.y);
}

static void
step_across (Student *student, int axis, double a, double b)
{
  if (knows (student, axis, a) || knows (student, axis, b)) {
    learn (student, axis, a);
    learn (student, axis, b);
  }
}

static bool
reads_radius (const Student *student, double radius)
{
  for (guint i = 0; i < student->plan->measures->len; i++) {
    const Measure *measure = plan_measure (student->plan, i);

    if ((int) i != student->hidden && annotation_is_of_an_arc (measure->type) &&
        fabs (measure->value / (measure->type == ANNOTATION_DIAMETER ? 2 : 1) - radius) < NEAR)
      return true;
  }
  return false;
}

static void
read_lengths (Student *student, int axis, double mirror)
{
  for (guint i = 0; i < student->plan->measures->len; i++) {
    const Measure *measure = plan_measure (student->plan, i);
    double a = vec2_along (measure->ends[0], axis), b = vec2_along (measure->ends[1], axis);

    if ((int) i == student->hidden ||
        measure->type != (axis == 0 ? ANNOTATION_HORIZONTAL : ANNOTATION_VERTICAL))
      continue;
    g_assert_cmpfloat_with_epsilon (measure->value, b - a, NEAR);
    step_across (student, axis, a, b);
    if (fabs (a + b - 2 * mirror) < NEAR)
      step_across (student, axis, a, mirror);
  }
}

static void
read_mirror (Student *student, int axis, double mirror)
{
  for (guint i = 0; !isnan (mirror) && i < student->levels[axis]->len; i++) {
    double image = 2 * mirror - g_array_index (student->levels[axis], double, i);

    if (knows (student, axis, image) || knows (student, axis, mirror)) {
      learn (student, axis, image);
      learn (student, axis, mirror);
    }
  }
}

static bool
can_draw (const Student *student, const Edge *edge)
{
  Vec2 centre;
  double radius;

  if (edge_circle (edge, &centre, &radius))
    return knows_point (student, centre) && reads_radius (student, radius);
  for (int axis = 0; axis < 2; axis++)
    if (vec2_along (box_size (edge_hull (edge)), axis) < NEAR)
      return knows (student, axis, vec2_along (edge->p[0], axis));
  return knows_point (student, edge->p[0]) && knows_point (student, edge->p[1]);
}

/* Where @edge hands over to @next. */
static void
read_corner (Student *student, const Edge *edge, const Edge *next)
{
  const Edge *both[] = { edge, next };
  Vec2 point = next->p[0], centres[2];
  double radii[2] = { 0, 0 };
  bool round[] = { edge_circle (edge, &centres[0], &radii[0]), edge_circle (next, &centres[1], &radii[1]) };
  bool smooth = vec2_distance (edge_tangent (edge, 1), edge_tangent (next, 0)) < NEAR;

  if (smooth && round[0] == round[1] && fabs (radii[0] - radii[1]) < NEAR)
    return;
  for (int axis = 0; axis < 2; axis++) {
    if (can_draw (student, both[0]) && can_draw (student, both[1]))
      learn (student, axis, vec2_along (point, axis));
    for (int i = 0; i < 2; i++)
      if (round[i] && reads_radius (student, radii[i]) &&
          fabs (vec2_along (vec2_sub (point, centres[i]), !axis)) < NEAR)
        step_across (student, axis, vec2_along (point, axis), vec2_along (centres[i], axis));
  }
}

/* A sloping line may come in pieces, of which only the outer ends are corners. */
static Path *
join_lines (const Path *outline)
{
  Path *path = path_copy (outline, transform_move (vec2 (0, 0)));

  for (guint i = 0; i < path->loop_ends->len; i++) {
    Loop loop = path_loop (path, i);
    Edge *edges = (Edge *) loop.edges;

    for (guint k = 0; k < 2 * loop.count; k++) {
      Edge *ahead = &edges[(k + 1) % loop.count], *here = &edges[k % loop.count];
      Edge *behind = &edges[(2 * loop.count - k) % loop.count],
           *before = &edges[(2 * loop.count - k - 1) % loop.count];

      if (ahead->kind == EDGE_LINE && here->kind == EDGE_LINE &&
          vec2_distance (edge_tangent (here, 0), edge_tangent (ahead, 0)) < NEAR)
        ahead->p[0] = here->p[0];
      if (behind->kind == EDGE_LINE && before->kind == EDGE_LINE &&
          vec2_distance (edge_tangent (before, 0), edge_tangent (behind, 0)) < NEAR)
        before->p[1] = behind->p[1];
    }
  }
  return path;
}

static bool
can_rebuild (const Results *results, int hidden)
{
  g_autoptr (GArray) xs = g_array_new (FALSE, FALSE, sizeof (double));
  g_autoptr (GArray) ys = g_array_new (FALSE, FALSE, sizeof (double));
  g_autoptr (Path) outline = join_lines (results->outline);
  Student student = { results, plan_of (results, false), hidden, { xs, ys } };
  double mirrors[2] = { NAN, NAN };

  for (guint i = 0; i < student.plan->mirrors->len; i++) {
    Segment line = g_array_index (student.plan->mirrors, Segment, i);

    mirrors[line.from.y == line.to.y] = vec2_along (line.from, line.from.y == line.to.y);
  }
  learn (&student, 0, 0);
  learn (&student, 1, 0);
  while (student.learnt) {
    student.learnt = false;
    for (int axis = 0; axis < 2; axis++) {
      read_lengths (&student, axis, mirrors[axis]);
      read_mirror (&student, axis, mirrors[axis]);
    }
    for (guint i = 0; i < outline->loop_ends->len; i++)
      for (guint k = 0, count = path_loop (outline, i).count; k < count; k++)
        read_corner (&student, &path_loop (outline, i).edges[k],
                     &path_loop (outline, i).edges[(k + 1) % count]);
  }
  for (guint i = 0; i < outline->edges->len; i++)
    if (!can_draw (&student, path_edge (outline, i)))
      return false;
  return true;
}

static void
test_a_student_can_rebuild_the_textbook_cases (void)
{
  for (gsize i = 0; i < G_N_ELEMENTS (textbook); i++) {
    g_autoptr (Results) results = results_of (textbook[i]);
    guint needless = 0;

    if (!can_rebuild (results, -1))
      g_error ("too few for %s", textbook[i]);
    for (guint k = 0; k < plan_of (results, false)->measures->len; k++)
      needless += can_rebuild (results, (int) k);
    /* Two have a corner in line with the end of a notch. The student takes that on trust, and the plan does
     * not. */
    g_assert_cmpint (needless > 0, ==, i == 3 || i + 1 == G_N_ELEMENTS (textbook));
  }
}

static char *
random_plates (GRand *random, int holes)
{
  GString *body = g_string_new ("<rectangle width='200' height='160'/>");

  for (int i = g_rand_int_range (random, 1, 5); i > 0; i--)
    g_string_append_printf (body, "<rectangle op='%s' x='%d' y='%d' width='%d' height='%d'/>",
                            g_rand_boolean (random) ? "cut" : "add", 20 * g_rand_int_range (random, -2, 10),
                            20 * g_rand_int_range (random, -2, 8), 20 * g_rand_int_range (random, 1, 6),
                            20 * g_rand_int_range (random, 1, 6));
  for (int i = 0; i < holes; i++)
    g_string_append_printf (body, "<circle op='cut' x='%d' y='%d' radius='%d'/>",
                            10 + 20 * g_rand_int_range (random, 0, 10),
                            10 + 20 * g_rand_int_range (random, 0, 8), g_rand_int_range (random, 6, 9));
  return g_string_free (body, FALSE);
}

static void
test_a_student_can_rebuild_random_plates (void)
{
  g_autoptr (GRand) random = g_rand_new_with_seed (16);

  for (int i = 0; i < scene_count (150); i++) {
    g_autofree char *body = random_plates (random, i % 3);
    g_autoptr (Results) results = results_of (body);

    if (!can_rebuild (results, -1))
      g_error ("too few for %s", body);
    for (guint k = 0; k < plan_of (results, false)->measures->len; k++)
      if (can_rebuild (results, (int) k))
        g_error ("number %u is needless in %s", k, body);
  }
}

/* Legibility */

static bool
lines_cross (const Vec2 *a, const Vec2 *b)
{
  Vec2 first = vec2_sub (a[1], a[0]), second = vec2_sub (b[1], b[0]);
  double s = vec2_cross (vec2_sub (b[0], a[0]), second) / vec2_cross (first, second);
  double t = vec2_cross (vec2_sub (b[0], a[0]), first) / vec2_cross (first, second);

  return s > 0.02 && s < 0.98 && t > 0.02 && t < 0.98;
}

/* With the text as Pango really sets it. NULL if all is clear. */
static const char *
find_fault (const Results *results, double ems_across)
{
  Style style = style_for_paper (false);
  g_auto (Pen) pen = pen_for_measuring (&style);
  Display display = display_in (UNIT_MM, UNIT_MM, USUAL_DIGITS);
  double em = box_extent (results->bounds) / ems_across;
  g_autoptr (DimensionLayout) layout = dimension_layout_new (results, &display, SHOWN, em);
  g_autoptr (GArray) boxes = g_array_new (FALSE, FALSE, sizeof (Box));

  if (layout->plan->remark->len > 0)
    return "some dimensions are left out";
  for (guint i = 0; i < layout->callouts->len; i++) {
    const Callout *callout = dimension_layout_at (layout, i);
    Vec2 half =
        vec2_scale (pen_measure (&pen, callout->text, (Lettering){ style.ink }), em / style.font_size / 2);
    Box box = { vec2_sub (box_centre (callout->box), half), vec2_add (box_centre (callout->box), half) };

    for (guint k = 0; k < i; k++) {
      if (box_overlaps (box, g_array_index (boxes, Box, k)))
        return "two labels touch";
      if (lines_cross (callout->annotation.line, dimension_layout_at (layout, k)->annotation.line))
        return "two dimension lines cross";
    }
    for (guint k = 0; k < 64 * results->outline->edges->len; k++)
      if (box_contains (box, edge_point (path_edge (results->outline, k / 64), k % 64 / 64.0)))
        return "a label touches the outline";
    g_array_append_val (boxes, box);
  }
  return NULL;
}

/* A section is about 16 ems across in a journal's column, and 45 on a page. */
static void
test_labels_are_clear (void)
{
  g_autoptr (GRand) random = g_rand_new_with_seed (17);

  for (int i = 0; i < (int) G_N_ELEMENTS (textbook) + scene_count (60); i++) {
    g_autofree char *body =
        i < (int) G_N_ELEMENTS (textbook) ? g_strdup (textbook[i]) : random_plates (random, i % 3);
    g_autoptr (Results) results = results_of (body);

    for (int ems = 16; ems <= 45; ems += 29)
      if (find_fault (results, ems))
        g_error ("%s at %d ems in %s", find_fault (results, ems), ems, body);
  }
}

/* What is said */

static int
compare_texts (gconstpointer a, gconstpointer b)
{
  return strcmp (*(char *const *) a, *(char *const *) b);
}

/* @wanted has all the labels, in the order of their bytes. */
static void
assert_labels (const char *body, bool letters, const char *wanted)
{
  g_autoptr (Results) results = results_of (body);
  g_autoptr (GPtrArray) texts = g_ptr_array_new_null_terminated (1, g_free, TRUE);
  Display display = display_in (UNIT_MM, UNIT_MM, USUAL_DIGITS);

  display.letters = letters;
  if (letters)
    letters_prepare (results, NULL);
  g_autoptr (DimensionLayout) layout =
      dimension_layout_new (results, &display, SHOWN, box_extent (results->extent) / 40);

  for (guint i = 0; i < layout->callouts->len; i++)
    g_ptr_array_add (texts, notation_to_plain (dimension_layout_at (layout, i)->text));
  g_ptr_array_sort (texts, compare_texts);
  g_autofree char *joined = g_strjoinv ("|", (char **) texts->pdata);
  g_autoptr (GString) got = g_string_new (joined);

  g_string_replace (got, "\u00a0", " ", 0);
  g_assert_cmpstr (got->str, ==, wanted);
}

static void
test_equal_holes_are_counted (void)
{
  assert_labels ("<rectangle x='-60' y='-40' width='120' height='80' radius='10'/><circle op='cut' x='-45' "
                 "y='-25' radius='6'/><circle op='cut' x='45' y='-25' radius='6'/>"
                 "<circle op='cut' x='-45' y='25' radius='6'/><circle op='cut' x='45' y='25' radius='6'/>",
                 false, "120|4 × R10|4 × ⌀12|50|80|90");
}

static void
test_even_spacing_takes_one_dimension (void)
{
  g_autoptr (GString) body = g_string_new ("<rectangle width='200' height='40'/>");

  for (int i = 0; i < 6; i++)
    g_string_append_printf (body, "<circle op='cut' x='%d' y='15' radius='4'/>", 20 + 25 * i);
  assert_labels (body->str, false, "15|20|200|40|5 × 25 = 125|6 × ⌀8");
}

static void
test_slopes_take_an_angle_where_sizes_would_not_be_round (void)
{
  assert_labels ("<triangle width='40' height='30'/>", false, "30|40");
  assert_labels ("<triangle width='40' height='40*tan(35)'/>", false, "35°|40");
  assert_labels ("<rectangle width='70' height='20' angle='25'/>", false, "20|25°|70");
  assert_labels ("<sector radius='8' sweep='240' angle='-120'/>", false, "120°|R8");
}

static void
test_a_rolled_section_has_its_name (void)
{
  assert_labels ("<i-section name='IPE 300' width='150' height='300' web='7.1' flange='10.7' radius='15'/>",
                 false, "150|300|IPE 300");
  /* A name is not believed against the sizes. */
  assert_labels ("<i-section name='IPE 300' width='150' height='300' web='9' flange='10.7' radius='15'/>",
                 false, "10.7|150|300|4 × R15|9");
}

static void
test_sizes_show_their_letters (void)
{
  const char *body = "<parameter name='a' value='10'/><parameter name='h' value='35'/><rectangle width='3*a' "
                     "height='h'/><circle op='cut' x='a' y='h - a' radius='a/2'/>";

  assert_labels (body, false, "10|10|30|35|⌀10");
  assert_labels (body, true, "3a|a|a|h|⌀a");
  assert_labels ("<parameter name='a' value='10'/><parameter name='r' value='4'/><sector radius='a' "
                 "inner-radius='r' sweep='180'/>",
                 true, "R = a|r");
}

static void
test_the_documents_own_are_not_repeated (void)
{
  assert_labels ("<rectangle width='120' height='70'/><circle op='cut' x='40' y='30' "
                 "radius='9'/><horizontal-dimension part='1' at='0' to-part='1' to-at='1' offset='-20'/>"
                 "<diameter-dimension part='2' at='0.1' offset='9'/><vertical-dimension part='1' at='1' "
                 "to-part='1' to-at='2' omitted='true'/>",
                 false, "30|40");
}

static void
test_no_hole_is_counted_twice (void)
{
  g_autoptr (Results) results =
      results_of ("<rectangle width='90' height='30'/><circle op='cut' x='15' y='15' radius='5'/><circle "
                  "op='cut' x='45' y='15' radius='5'/><circle op='cut' x='75' y='15' radius='5'/>"
                  "<diameter-dimension part='2' at='0.1'/><diameter-dimension part='3' at='0.1'/>");
  guint holes = 0;
  Annotation own;

  for (guint i = 0; i < 2 && annotation_find_shown (results, i, false, &own); i++) {
    const Measure *shared = plan_find_shared (plan_of (results, true), &own);

    holes += shared ? shared->times : 1;
  }
  g_assert_cmpuint (holes, ==, 3);
}

static void
test_hundreds_of_edges_get_the_main_sizes (void)
{
  g_autoptr (GString) body = g_string_new ("<polygon>");

  for (int i = 0; i <= 300; i++)
    g_string_append_printf (body, "<point x='%d' y='%d'/>", 300 - i, 90 + i * i % 11);
  g_string_append (body, "<point x='0' y='0'/><point x='300' y='0'/></polygon>");
  g_autoptr (Results) results = results_of (body->str);

  assert_labels (body->str, false, "300|99");
  assert_mentions (plan_of (results, true)->remark->str, "only its main sizes");
}

static void
test_any_scene_gets_finite_dimensions (void)
{
  g_autoptr (GRand) random = g_rand_new_with_seed (18);
  Display display = display_in (UNIT_MM, UNIT_MM, USUAL_DIGITS);

  for (int i = 0; i < scene_count (60); i++) {
    g_autoptr (Document) document =
        i % 20 == 0 ? scene_with_every_kind (random, true) : document_new (UNIT_MM);

    scene_add_parts (document, random, 1 + i % 4, 0.3);
    g_autoptr (Sketch) sketch = sketch_new (document, NULL, NULL);
    g_autoptr (Results) results = results_new (sketch, NULL, NULL);

    if (!results_have_anything (results))
      continue;
    g_autoptr (DimensionLayout) layout =
        dimension_layout_new (results, &display, SHOWN, box_extent (results->extent) / 40);

    g_assert_true (isfinite (box_extent (layout->bounds)));
    g_assert_cmpuint (layout->callouts->len, >, 0);
    for (guint k = 0; k < layout->callouts->len; k++) {
      const Annotation *drawn = &dimension_layout_at (layout, k)->annotation;

      if (annotation_count_ends (drawn->type) == 2 && !annotation_is_angular (drawn->type))
        assert_within (vec2_distance (drawn->line[0], drawn->line[1]),
                       dimension_layout_at (layout, k)->measure->value, 1e-5, box_extent (results->extent));
      g_assert_true (box_encloses (layout->bounds, dimension_layout_at (layout, k)->box));
    }
  }
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/dimensions/textbook", test_a_student_can_rebuild_the_textbook_cases);
  g_test_add_func ("/dimensions/random-plates", test_a_student_can_rebuild_random_plates);
  g_test_add_func ("/dimensions/clear", test_labels_are_clear);
  g_test_add_func ("/dimensions/equal-holes", test_equal_holes_are_counted);
  g_test_add_func ("/dimensions/even-spacing", test_even_spacing_takes_one_dimension);
  g_test_add_func ("/dimensions/slopes", test_slopes_take_an_angle_where_sizes_would_not_be_round);
  g_test_add_func ("/dimensions/rolled", test_a_rolled_section_has_its_name);
  g_test_add_func ("/dimensions/letters", test_sizes_show_their_letters);
  g_test_add_func ("/dimensions/own", test_the_documents_own_are_not_repeated);
  g_test_add_func ("/dimensions/counted-once", test_no_hole_is_counted_twice);
  g_test_add_func ("/dimensions/main-sizes", test_hundreds_of_edges_get_the_main_sizes);
  g_test_add_func ("/dimensions/any-scene", test_any_scene_gets_finite_dimensions);
  return g_test_run ();
}
