#include "model/document/catalogue.h"
#include "support/support.h"

static void
test_every_entry_is_a_valid_part_with_its_own_name (void)
{
  g_autoptr (GPtrArray) all = catalogue_search ("", NULL, ORDER_MASS);

  g_assert_cmpuint (all->len, ==, 2673);
  for (guint i = 0; i < all->len; i++) {
    const CatalogueEntry *entry = all->pdata[i];

    g_assert_true (catalogue_find (entry->name, NULL) == entry);
    g_assert_cmpfloat (catalogue_mass (entry), >=, i > 0 ? catalogue_mass (all->pdata[i - 1]) : 0.5);
  }
}

/* From the makers' tables, one for each way of measuring a flange. */
static void
test_published_values (void)
{
  static const struct {
    const char *name;
    double area, ix, iy;
  } rows[] = {
    { "IPE 300", 5381, 83.56e6, 6.038e6 },   { "IPN 200", 3340, 21.4e6, 1.17e6 },
    { "UPN 200", 3220, 19.1e6, 1.48e6 },     { "UPN 400", 9150, 203.5e6, 8.46e6 },
    { "C12X20.7", 6.08, 129, 3.86 },         { "L 100x100x10", 1920, 1.77e6, 1.77e6 },
    { "WT7X45", 13.2, 36.5, 181 },           { "RHS 200x100x8", 4480, 22.34e6, 7.39e6 },
    { "CHS 114.3x5", 1720, 2.57e6, 2.57e6 },
  };

  for (gsize i = 0; i < G_N_ELEMENTS (rows); i++) {
    Lamina lamina = catalogue_lamina (catalogue_find (rows[i].name, NULL));

    assert_within (lamina.area, rows[i].area, 0.01, rows[i].area);
    assert_within (lamina.inertia.ix, rows[i].ix, 0.01, rows[i].ix);
    assert_within (lamina.inertia.iy, rows[i].iy, 0.01, rows[i].iy);
  }
}

static void
test_spelling_is_forgiven (void)
{
  static const char *const names[][2] = {
    { "ipe300", "IPE 300" },
    { "IPE-300", "IPE 300" },
    { "HEB 200", "HE 200 B" },
    { "he200b", "HE 200 B" },
    { "w14x90", "W14X90" },
    { "W 14 × 90", "W14X90" },
    { "254x146x37 UB", "UB 254x146x37" },
    { "chs 76,1*6.0", "CHS 76.1x6" },
    { "hss6.625x.375", "HSS6.625X0.375" },
    { "L2 1/2x2 1/2x1/2", "L2-1/2X2-1/2X1/2" },
    { "UNP 200", "UPN 200" },
    { "rhs 90 50 6", "RHS 90x50x6" },
  };

  for (gsize i = 0; i < G_N_ELEMENTS (names); i++) {
    g_autoptr (GError) error = NULL;
    const CatalogueEntry *entry = catalogue_find (names[i][0], &error);

    g_assert_no_error (error);
    g_assert_cmpstr (entry->name, ==, names[i][1]);
  }
}

static void
test_an_unknown_name_gets_the_nearest (void)
{
  static const char *const names[][2] = {
    { "W14x91", "are W14X90" }, { "IEP 300", "are IPE 300" }, { "HE 200", "HE 200 A" }, { "?", "nearest" }
  };

  for (gsize i = 0; i < G_N_ELEMENTS (names); i++) {
    g_autoptr (GError) error = NULL;

    g_assert_null (catalogue_find (names[i][0], &error));
    assert_mentions (error->message, names[i][1]);
  }
}

/* The taper moves two triangles' worth of flange towards the web, and leaves the area as it was. */
static void
test_a_sloped_flange (void)
{
  g_autoptr (Results) level = results_of ("<channel width='50' height='100' web='10' flange='8'/>");
  g_autoptr (Results) sloped =
      results_of ("<channel width='50' height='100' web='10' flange='8' slope='10'/>");
  g_autoptr (GError) error =
      refusal_of ("<i-section width='50' height='100' web='10' flange='2' slope='30'/>");

  assert_close (sloped->area, level->area);
  assert_close (sloped->area * (level->centroid.x - sloped->centroid.x), 2 * 0.1 * pow (40, 3) / 12);
  assert_mentions (error->message, "at most 20");
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/catalogue/every-entry-is-a-valid-part-with-its-own-name",
                   test_every_entry_is_a_valid_part_with_its_own_name);
  g_test_add_func ("/catalogue/published-values", test_published_values);
  g_test_add_func ("/catalogue/spelling-is-forgiven", test_spelling_is_forgiven);
  g_test_add_func ("/catalogue/an-unknown-name-gets-the-nearest", test_an_unknown_name_gets_the_nearest);
  g_test_add_func ("/catalogue/a-sloped-flange", test_a_sloped_flange);
  return g_test_run ();
}
