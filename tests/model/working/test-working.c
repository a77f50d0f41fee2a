#include "io/table-text.h"
#include "model/analysis/measure.h"
#include "model/analysis/standard-piece.h"
#include "model/analysis/uv-axes.h"
#include "model/text/notation.h"
#include "model/working/formulas.h"
#include "model/working/working.h"
#include "support/scenes.h"
#include "support/support.h"

#define TEE                                                                                                  \
  "<rectangle name='Web' x='-1' width='2' height='6'/><rectangle name='R&amp;D_1' x='-3' y='6' width='6' "   \
  "height='2'/>"

static char *
working_text (const char *body, WorkingChoice choice, TableFormat format)
{
  g_autoptr (Results) results = results_of (body);
  Display display = display_in (UNIT_MM, UNIT_MM, 4);
  g_autoptr (Table) table = working_table (results, &display, choice, 0, G_MAXUINT);

  return table_to_text (table, format);
}

static void
test_a_tee_as_in_the_textbook (void)
{
  g_autofree char *text = working_text (TEE, (WorkingChoice){ MOMENT_IX }, TABLE_SPREADSHEET);

  g_assert_cmpstr (text, ==,
                   "Part\tA\ty\tAy\tĪx\tdy\tA·dy²\tIx\n"
                   "\tmm²\tmm\tmm³\tmm⁴\tmm\tmm⁴\tmm⁴\n"
                   "1  Web\t12\t3\t36\t36\t-2\t48\t84\n"
                   "2  R&D_1\t12\t7\t84\t4\t2\t48\t52\n"
                   "Σ\t24\t\t120\t40\t\t96\t136\n");
}

static void
test_markdown_and_latex (void)
{
  WorkingChoice choice = { MOMENT_IX, ABOUT_CENTROID, WORKING_MOMENT };
  g_autofree char *markdown = working_text (TEE, choice, TABLE_MARKDOWN);
  g_autofree char *latex = working_text (TEE, choice, TABLE_LATEX);

  assert_mentions (markdown, "| Part | A (mm²) | Īx (mm⁴) |");
  assert_mentions (markdown, "|\n|:---|---:|");
  assert_mentions (markdown, "| 2  R\\&D\\_1 | 12.00 |");
  assert_mentions (
      latex, "Part & $A$ & $\\bar{I}_{x}$ & $d_{y}$ & $A\\cdot{}d_{y}^{2}$ & $I_{x}$ \\\\\n & mm$^{2}$ &");
  assert_mentions (latex, "2  R\\&D\\_1 & 12.00");
  assert_mentions (latex, "$-$2.000");
}

static void
test_a_spreadsheet_gets_whole_numbers_and_no_formulas (void)
{
  g_autoptr (Results) results = results_of ("<rectangle width='100' height='300'/><axes name='=A1'/>");
  g_autoptr (GPtrArray) tables = summary_group (&(Summary){ results, display_in (UNIT_MM, UNIT_MM, 4) },
                                                QUANTITIES_MOMENTS, 1, G_MAXUINT);
  const Table *table = tables->pdata[ABOUT_FIRST_NAMED];
  g_autofree char *text = table_to_text (table, TABLE_SPREADSHEET);

  assert_mentions (text, "\t'=A1\n\tmm⁴\nIx\t900000000\n");
}

static void
test_only_trimmed_rows_say_so (void)
{
  g_autoptr (Results) results =
      results_of ("<rectangle width='60' height='40' wall='10'/><circle x='60' y='20' radius='5'/>"
                  "<circle op='cut' x='5' y='20' radius='5'/><circle op='cut' x='0' radius='5'/>"
                  "<polygon y='40'><point x='0' y='0'/><point x='4' y='2'/><point x='4' y='0'/><point x='0' "
                  "y='2'/></polygon>");
  g_autofree char *text = working_text ("<circle radius='5'/><circle x='5' radius='5'/>",
                                        (WorkingChoice){ MOMENT_IX }, TABLE_SPREADSHEET);

  for (guint i = 0; i < 5; i++)
    g_assert_true (part_is_trimmed (results, i) == (i == 1 || i == 3));
  assert_mentions (text, "2  Circle\ttrimmed\t");
}

/* The last row's total is taken from the results, and the rows are worked out apart from them. */
static void
test_the_rows_add_up_about_any_axes (void)
{
  g_autoptr (GRand) random = g_rand_new_with_seed (4);

  for (int i = 0; i < scene_count (150); i++) {
    g_autoptr (Document) document =
        document_of ("<circle x='99' radius='3'/><axes name='A' x='7' y='-20' angle='25'/>");

    scene_add_parts (document, random, 5, 0.3);
    g_autoptr (Results) results = results_for_document (document, NULL);
    Display display = display_in (UNIT_MM, UNIT_CM, 5);
    g_autoptr (Table) table =
        working_table (results, &display, (WorkingChoice){ i % 3, i / 3 % 3 }, 0, G_MAXUINT);
    guint last = table_rows (table) - 1;
    double sum = 0;

    for (guint row = table->header_rows; row < last; row++)
      sum += isnan (table_cell (table, row, table->columns - 1)->value)
                 ? 0
                 : table_cell (table, row, table->columns - 1)->value;
    assert_within (sum, table_cell (table, last, table->columns - 1)->value, 1e-9, 1e4);
  }
}

static void
test_a_parameter_as_the_unit (void)
{
  g_autoptr (Results) results =
      results_of ("<parameter name='a' value='15'/><sector radius='2*a' sweep='180'/>");
  Display display = display_named (results->sketch, "a", 4);
  g_autofree char *centroid =
      notation_to_plain (display_measure (&display, DIMENSION_LENGTH, results->centroid.y).text);
  g_autofree char *moment =
      notation_to_plain (display_measure (&display, DIMENSION_INERTIA, results->origin.inertia.ix).text);

  g_assert_cmpstr (centroid, ==, "0.8488a");
  g_assert_cmpstr (moment, ==, "6.283a⁴");
}

static void
test_changes_from_a_baseline_in_another_unit (void)
{
  g_autoptr (Document) document =
      parse_text ("<steiner units='cm'><rectangle width='4' height='2'/></steiner>", NULL);
  g_autoptr (Results) then = results_for_document (document, NULL);
  g_autoptr (Results) now = results_of ("<rectangle width='30' height='20'/>");
  g_autoptr (GPtrArray) tables =
      summary_group (&(Summary){ now, display_in (UNIT_MM, UNIT_MM, 5), then }, QUANTITIES_SECTION, 1, 1);
  const Table *table = tables->pdata[0];

  g_assert_cmpstr (table_cell (table, 0, 3)->notation, ==, "−25%");
  g_assert_cmpstr (table_cell (table, 2, 3)->notation, ==, "0%");
}

static void
test_mohrs_circle_about_a_distant_point (void)
{
  g_autoptr (Results) results = results_of ("<circle x='3e8' y='4e8' radius='2'/>");
  Principal principal = uv_axes_principal (results, ABOUT_ORIGIN);

  assert_close (principal.i1, 4 * G_PI * 25e16);
  assert_within (principal.i2, 4 * G_PI, 1e-9, 4 * G_PI);
}

/* A formula is written only if it agrees with the integral, so each checks the other. */
static void
test_every_shape_has_its_formulas (void)
{
  g_autoptr (GRand) random = g_rand_new_with_seed (5);
  g_autoptr (Document) document = document_of (
      "<trapezoid width='9' top='4' height='3' offset='-2'/><tee width='9' height='8' web='1' flange='2'/>"
      "<channel width='9' height='8' web='1' flange='2' radius='1'/><zed width='9' height='8' web='1' "
      "flange='2'/>"
      "<triangle width='4' height='3' apex='7'/><sector radius='3' sweep='180'/>");
  Display display = display_in (UNIT_MM, UNIT_MM, 5);

  scene_add_parts (document, random, 300, 0);
  for (guint i = 0; i < document_count (document, ROLE_PART); i++) {
    const Element *part = document_get (document, ROLE_PART, i);
    g_autoptr (Document) alone = document_new (UNIT_MM);

    document_add (alone, element_copy (part));
    g_autoptr (Results) results = results_for_document (alone, NULL);
    Writer writer = writer_new (results, &display, ABOUT_CENTROID, ALL_MOMENTS, false);

    if (!formulas_write (&writer, 0) && !part->nodes)
      g_test_fail_printf ("part %u, a %s, has no formulas", i + 1, part->kind->tag);
    g_array_unref (writer_finish (&writer));
  }
}

static void
test_a_table_about_turned_axes_says_so (void)
{
  g_autofree char *text =
      working_text ("<rectangle x='-1' y='-2' width='2' height='4'/><axes name='K' x='9' angle='30'/>",
                    (WorkingChoice){ MOMENT_IXY, ABOUT_FIRST_NAMED }, TABLE_SPREADSHEET);

  assert_mentions (text, "\tA\tĪx′y′\tdx′\t");
  assert_mentions (text, "\nAbout K\t");
  /* Īx′y′ = ½(32/3 − 8/3) sin 60°, and dx′ = −9 cos 30°. */
  assert_mentions (text, "\t8\t3.464101615138\t-7.794");
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/working/a-tee-as-in-the-textbook", test_a_tee_as_in_the_textbook);
  g_test_add_func ("/working/markdown-and-latex", test_markdown_and_latex);
  g_test_add_func ("/working/a-spreadsheet-gets-whole-numbers-and-no-formulas",
                   test_a_spreadsheet_gets_whole_numbers_and_no_formulas);
  g_test_add_func ("/working/only-trimmed-rows-say-so", test_only_trimmed_rows_say_so);
  g_test_add_func ("/working/the-rows-add-up-about-any-axes", test_the_rows_add_up_about_any_axes);
  g_test_add_func ("/working/a-parameter-as-the-unit", test_a_parameter_as_the_unit);
  g_test_add_func ("/working/changes-from-a-baseline-in-another-unit",
                   test_changes_from_a_baseline_in_another_unit);
  g_test_add_func ("/working/mohrs-circle-about-a-distant-point", test_mohrs_circle_about_a_distant_point);
  g_test_add_func ("/working/every-shape-has-its-formulas", test_every_shape_has_its_formulas);
  g_test_add_func ("/working/a-table-about-turned-axes-says-so", test_a_table_about_turned_axes_says_so);
  return g_test_run ();
}
