#include "model/analysis/measure.h"
#include "model/document/convert-unit.h"
#include "support/support.h"

static void
test_sizes_and_expressions_are_kept (void)
{
  g_autoptr (Results) before = results_of (
      "<parameter name='t' value='25.4'/><parameter name='n' value='3'/>"
      "<rectangle width='n*t + 5' height='2*t' angle='30'/><triangle y='-99' width='t^2/10' height='10'/>"
      "<regular-polygon x='-300' radius='1 in' sides='n'/>");
  guint replaced;
  g_autoptr (Document) inches = convert_keeping_sizes (before->sketch, UNIT_IN, &replaced);
  g_autoptr (Results) after = results_for_document (inches, NULL);
  double area = (81.2 * 50.8 + 64.516 * 5 + 0.75 * sqrt (3) * 25.4 * 25.4) / 25.4 / 25.4;

  assert_close (after->area, area);
  /* In t^2/10 the 10 is a length, and a unit after it would be read as that of the fraction. */
  g_assert_cmpuint (replaced, ==, 1);
  g_assert_cmpstr (expr_text (document_get (inches, ROLE_PARAMETER, 0)->values[0]), ==, "1");
  g_assert_cmpstr (expr_text (document_get (inches, ROLE_PARAMETER, 1)->values[0]), ==, "3");
  g_assert_cmpstr (expr_text (document_get (inches, ROLE_PART, 0)->values[VALUE_FIRST_SIZE]), ==,
                   "n*t + 5 mm");
}

static void
test_there_and_back (void)
{
  g_autoptr (Results) start = results_of ("<rectangle x='7' width='100' height='33'/>");
  g_autoptr (Document) feet = convert_keeping_sizes (start->sketch, UNIT_FT, NULL);
  g_autoptr (Sketch) sketch = sketch_new (feet, NULL, NULL);
  g_autoptr (Document) back = convert_keeping_sizes (sketch, UNIT_MM, NULL);

  g_assert_true (document_equal (back, start->sketch->document));
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/convert/sizes-and-expressions-are-kept", test_sizes_and_expressions_are_kept);
  g_test_add_func ("/convert/there-and-back", test_there_and_back);
  return g_test_run ();
}
