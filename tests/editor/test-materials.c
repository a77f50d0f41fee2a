/* No part changes its material unasked. A square of 100 mm weighs a hundredth of its density for each metre.
 */
#include "editor/binding.h"
#include "editor/edits/clipboard.h"
#include "editor/materials.h"
#include "model/document/catalogue.h"
#include "support/hands.h"

#define SQUARE(more) "<rectangle width='100' height='100' " more "/>"
#define TIMBER "<material name='Timber' modulus='11' density='500'/>"
#define STEEL "<material name='Steel' modulus='200' density='7850'/>"

static Substance
substance_at (Editor *editor, guint part)
{
  return substance_of (editor->sketch, sketch_part (editor->sketch, part));
}

static void
paste_all_of (Editor *editor, const char *body)
{
  g_autoptr (Editor) source = editor_of (body);

  command_run (source, "select-all");
  g_autoptr (Document) clip = clipboard_copy (source->base, source->selection);

  command_paste (editor, clip);
}

static void
test_parts_keep_their_materials (void)
{
  g_autoptr (Editor) editor =
      editor_of ("<rectangle width='100' height='100'/><rectangle x='100' width='100' height='10'/>");

  materials_add (editor, "Timber");
  editor_select_one (editor, 1);
  materials_assign (editor, "Steel");
  assert_close (results_in (editor)->per_metre.mass, 5 + 7.85);
  materials_make_first (editor, 1);
  g_assert_true (binding_preview_text (editor, (Binding){ BINDING_NAME, ROLE_MATERIAL, 1 }, "Oak", NULL));
  g_assert_false (binding_preview_text (editor, (Binding){ BINDING_NAME, ROLE_MATERIAL, 1 }, "Steel", NULL));
  editor_commit (editor);
  assert_holds (editor, "material='Oak'");
  assert_close (results_in (editor)->per_metre.mass, 5 + 7.85);
  materials_remove (editor, 1);
  assert_close (results_in (editor)->per_metre.mass, 78.5 + 7.85);
}

static void
test_the_first_material_goes_to_the_selection_alone (void)
{
  g_autoptr (Editor) editor = editor_of (SQUARE ("") SQUARE ("x='100'"));
  GString *heard = listen_to (editor);

  editor_select_one (editor, 1);
  materials_assign (editor, "Concrete");
  assert_close (results_in (editor)->per_metre.mass, 24);
  assert_mentions (heard->str, "1 other part has no material yet");
  editor_select_one (editor, 0);
  materials_assign (editor, "Timber");
  assert_close (results_in (editor)->per_metre.mass, 24 + 5);
  g_assert_cmpuint (editor->sketch->materials->len, ==, 2);
}

static void
test_a_catalogue_section_is_steel (void)
{
  static const struct {
    const char *body;
    double own, other;
  } cases[] = {
    { "", 200 },
    { SQUARE (""), 200, 0 },
    { TIMBER SQUARE (""), 200, 11 },
    { TIMBER "<material name='steel' modulus='210'/>" SQUARE (""), 210, 11 },
  };
  g_autoptr (Document) section = catalogue_document (catalogue_find ("IPE 300", NULL));

  for (gsize i = 0; i < G_N_ELEMENTS (cases); i++) {
    g_autoptr (Editor) editor = editor_of (cases[i].body);
    guint index = editor->sketch->parts->len;

    command_place (editor, section, false);
    if (editor->gesture)
      type (editor, "0\t-150\n");
    g_assert_cmpfloat (substance_at (editor, index).modulus, ==, cases[i].own);
    if (index == 0)
      continue;
    g_assert_cmpfloat (substance_at (editor, 0).modulus, ==, cases[i].other);
    editor_select_one (editor, 0);
    materials_assign (editor, "Concrete");
    g_assert_cmpfloat (substance_at (editor, index).modulus, ==, cases[i].own);
  }
}

static void
test_pasted_parts_keep_their_materials (void)
{
  static const char *const targets[] = {
    "",
    SQUARE ("y='-100'"),
    STEEL SQUARE ("y='-100'"),
    "<material name='Timber' modulus='8' density='500'/>" SQUARE ("y='-100'"),
    "<parameter name='E' value='1'/>" STEEL TIMBER SQUARE ("y='-100'"),
  };
  static const char beam[] = "<parameter name='E' value='11'/><material name='Timber' modulus='E' "
                             "density='500'/>" STEEL SQUARE ("") SQUARE ("x='100' material='Steel'");

  for (gsize i = 0; i < G_N_ELEMENTS (targets); i++) {
    g_autoptr (Editor) editor = editor_of (targets[i]);
    guint first = editor->sketch->parts->len;
    Substance before = first > 0 ? substance_at (editor, 0) : (Substance){ 0 };

    paste_all_of (editor, beam);
    guint materials = editor->sketch->materials->len;

    paste_all_of (editor, beam);
    g_assert_cmpuint (editor->sketch->materials->len, ==, materials);
    for (guint k = 0; k < 4; k++)
      g_assert_cmpfloat (substance_at (editor, first + k).modulus, ==, k % 2 ? 200 : 11);
    if (first > 0)
      g_assert_true (substance_at (editor, 0).modulus == before.modulus &&
                     substance_at (editor, 0).density == before.density);
  }
}

static void
test_a_pasted_hole_brings_no_material (void)
{
  g_autoptr (Editor) editor = editor_of (SQUARE (""));

  paste_all_of (editor, STEEL "<circle op='cut' x='50' y='50' radius='5' material='Steel'/>");
  g_assert_cmpuint (editor->sketch->parts->len, ==, 2);
  g_assert_cmpuint (editor->sketch->materials->len, ==, 0);
}

static void
test_removing_a_material_tells_of_its_parts (void)
{
  g_autoptr (Editor) editor = editor_of (TIMBER STEEL SQUARE ("") SQUARE ("x='100' material='Steel'"));
  GString *heard = listen_to (editor);

  materials_remove (editor, 0);
  assert_mentions (heard->str, "1 part of “Timber” is now of “Steel”");
  materials_remove (editor, 0);
  assert_mentions (heard->str, "2 parts of “Steel” now have no material");
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/materials/parts-keep-their-materials", test_parts_keep_their_materials);
  g_test_add_func ("/materials/the-first-material-goes-to-the-selection-alone",
                   test_the_first_material_goes_to_the_selection_alone);
  g_test_add_func ("/materials/a-catalogue-section-is-steel", test_a_catalogue_section_is_steel);
  g_test_add_func ("/materials/pasted-parts-keep-their-materials", test_pasted_parts_keep_their_materials);
  g_test_add_func ("/materials/a-pasted-hole-brings-no-material", test_a_pasted_hole_brings_no_material);
  g_test_add_func ("/materials/removing-a-material-tells-of-its-parts",
                   test_removing_a_material_tells_of_its_parts);
  return g_test_run ();
}
