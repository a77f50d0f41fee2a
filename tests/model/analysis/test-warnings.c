#include "model/analysis/warnings.h"
#include "support/support.h"

#define PLATE "<rectangle width='100' height='50'/>"

static void
check (const char *body, WarningKind kind, Box place)
{
  g_autoptr (Results) results = results_of (body);
  g_autoptr (GArray) warnings = warnings_find (results);

  g_assert_cmpuint (warnings->len, >, 0);
  g_assert_cmpint (g_array_index (warnings, Warning, 0).kind, ==, kind);
  g_assert_true (box_contains (box_grow (place, 1e-6), g_array_index (warnings, Warning, 0).point));
}

static void
test_each_points_at_its_place (void)
{
  check (PLATE "<circle x='200' radius='5'/>", WARNING_PIECES, (Box){ { 195, -5 }, { 205, 5 } });
  check (PLATE "<rectangle x='100.001' width='9' height='20'/>", WARNING_GAP,
         (Box){ { 100, 0 }, { 100.001, 20 } });
  check (PLATE "<circle op='cut' x='-20' radius='5'/>", WARNING_IDLE_CUT, (Box){ { -25, -5 }, { -15, 5 } });
  check (PLATE "<circle x='20' y='20' radius='5'/>", WARNING_COVERED, (Box){ { 15, 15 }, { 25, 25 } });
  check ("<circle x='20' y='20' radius='5'/>" PLATE, WARNING_COVERED, (Box){ { 15, 15 }, { 25, 25 } });
  check (
      "<polygon><point x='0' y='0'/><point x='4' y='2'/><point x='4' y='0'/><point x='0' y='2'/></polygon>",
      WARNING_KNOT, (Box){ { 2, 1 }, { 2, 1 } });
  check (PLATE "<load vy='1'/><axes name='In' y='9'/><axes name='Out' y='60'/>", WARNING_IDLE_AXES,
         (Box){ { 0, 60 }, { 0, 60 } });
}

static void
test_a_sound_drawing_has_none (void)
{
  g_autoptr (Results) results = results_of (
      PLATE "<triangle x='100' width='30' height='50'/><circle op='cut' x='100' y='20' radius='8'/>");
  g_autoptr (GArray) warnings = warnings_find (results);

  g_assert_cmpuint (warnings->len, ==, 0);
}

static void
test_pieces_that_meet_at_a_point_are_counted (void)
{
  for (int count = 2; count <= 7; count++) {
    g_autoptr (GString) body = g_string_new (NULL);
    g_autofree char *wanted = g_strdup_printf ("%d separate pieces", count);

    for (int i = 0; i < count; i++)
      g_string_append_printf (body, "<sector radius='50' sweep='40' angle='360*%d/%d'/>", i, count);
    g_autoptr (Results) results = results_of (body->str);
    g_autoptr (GArray) warnings = warnings_find (results);

    assert_mentions (g_array_index (warnings, Warning, warnings->len - 1).text, wanted);
  }
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/warnings/each-points-at-its-place", test_each_points_at_its_place);
  g_test_add_func ("/warnings/a-sound-drawing-has-none", test_a_sound_drawing_has_none);
  g_test_add_func ("/warnings/pieces-that-meet-at-a-point-are-counted",
                   test_pieces_that_meet_at_a_point_are_counted);
  return g_test_run ();
}
