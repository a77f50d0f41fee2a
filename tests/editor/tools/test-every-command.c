/* Every command, on documents that hold every kind of element. A command is taken to change no result, and no
 * part, material, body or load, unless it is listed here with what it may change. */
#include "editor/edits/clipboard.h"
#include "editor/edits/joints.h"
#include "editor/materials.h"
#include "editor/tools/bodies.h"
#include "editor/tools/joint-commands.h"
#include "io/steiner-file.h"
#include "model/analysis/measure.h"
#include "model/analysis/stress.h"
#include "model/quantities/quantity.h"
#include "support/hands.h"
#include "support/scenes.h"

typedef enum {
  MAY_CHANGE_SELECTED = 1 << 0, /* parts */
  MAY_ADD_PARTS = 1 << 1,
  MAY_CHANGE_LOAD = 1 << 2,
  MAY_CHANGE_BODY = 1 << 3,
  MAY_CARRY = 1 << 5,    /* what is joined to the selected parts */
  MAY_MOVE_ALL = 1 << 4, /* together, which leaves the results */
} Licence;

#define CHANGES_SHAPE (MAY_CHANGE_SELECTED | MAY_ADD_PARTS)

static const struct {
  const char *names;
  Licence licence;
} licences[] = {
  { " move align-left align-centre align-right align-top align-middle align-bottom toggle-mirror "
    "round-corner ",
    MAY_CHANGE_SELECTED | MAY_CARRY },
  { " turn-left turn-right mirror-across mirror-down delete earlier later toggle-cut toggle-enabled "
    "make-hole "
    "insert-point remove-point ",
    MAY_CHANGE_SELECTED },
  { " outline wire copy-across copy-down duplicate ", MAY_ADD_PARTS },
  { " place-load remove-load ", MAY_CHANGE_LOAD },
  { " pick-origin origin-to-centroid ", MAY_MOVE_ALL },
};

static Licence
licence_of (const char *name)
{
  g_autofree char *word = g_strdup_printf (" %s ", name);

  for (gsize i = 0; i < G_N_ELEMENTS (licences); i++)
    if (strstr (licences[i].names, word))
      return licences[i].licence;
  return 0;
}

static void
assert_same_results (const Results *before, const Results *after, bool stress)
{
  Unit from = after->sketch->scope.unit, to = before->sketch->scope.unit;
  Inertia was = before->centroidal.inertia, is = after->centroidal.inertia;

#define SAME(dimension, got, wanted, scale)                                                                  \
  assert_within (dimension_convert (got, DIMENSION_##dimension, from, to), wanted, 1e-7, scale)
  SAME (AREA, after->area, before->area, before->area);
  SAME (INERTIA, is.ix, was.ix, was.ix);
  SAME (INERTIA, is.iy, was.iy, was.iy);
  SAME (INERTIA, is.ixy, was.ixy, was.ix);
  SAME (MASS, after->body->mass, before->body->mass, before->body->mass);
  SAME (MASS_INERTIA, after->body->moments->iz, before->body->moments->iz, before->body->moments->iz);
  if (!stress)
    return;
  g_assert_cmpint (stress_applies (after), ==, stress_applies (before));
  if (stress_applies (before)) {
    StressRange range = stress_of (before)->whole;

    SAME (STRESS, stress_of (after)->whole.max.value, range.max.value, range.max.value - range.min.value);
    SAME (STRESS, stress_of (after)->whole.min.value, range.min.value, range.max.value - range.min.value);
  }
#undef SAME
}

static void
assert_same_values (const Placed *before, const Placed *after)
{
  g_assert_true (!before == !after);
  g_assert_true (!before || element_equal (before->element, after->element));
}

static const Placed *
find_part (const Sketch *sketch, const char *name)
{
  int index = document_find (sketch->document, ROLE_PART, name);

  g_assert_cmpint (index, >=, 0);
  return sketch_part (sketch, index);
}

static void
assert_others_untouched (const Sketch *before, const GArray *selection, const Sketch *after, Licence licence)
{
  g_autoptr (GArray) changed = licence & MAY_CARRY ? joints_carried (before->document, selection)
                                                   : g_array_copy ((GArray *) selection);

  for (guint i = 0; i < before->parts->len; i++) {
    const Placed *part = sketch_part (before, i);

    if (licence & MAY_CHANGE_SELECTED && selection_has (changed, i))
      continue;
    const Placed *now = find_part (after, part->element->name);

    if (kind_is_area (part->element->kind)) {
      g_assert_cmpfloat (substance_of (after, now).modulus, ==, substance_of (before, part).modulus);
      g_assert_cmpfloat (substance_of (after, now).density, ==, substance_of (before, part).density);
    }
    g_assert_cmpmem (now->values + VALUE_ANGLE, sizeof now->values - VALUE_ANGLE * sizeof (double),
                     part->values + VALUE_ANGLE, sizeof part->values - VALUE_ANGLE * sizeof (double));
    if (!(licence & MAY_MOVE_ALL))
      assert_within (vec2_distance (now->place.origin, part->place.origin), 0, 1e-9, 200);
  }
  if (!(licence & MAY_CHANGE_BODY))
    assert_same_values (before->solid, after->solid);
  if (!(licence & MAY_CHANGE_LOAD))
    assert_same_values (before->load, after->load);
}

static void
note_value (const char *key, double value, const Quantity *quantity, gpointer values)
{
  g_array_append_val (values, value);
}

/* The parts lie in the very same places. The sums may differ in their last bit, since the sweep's search tree
 * takes its shape from addresses in memory. */
static void
assert_reopens (const Results *results)
{
  g_autoptr (GError) error = NULL;
  g_autoptr (GBytes) saved = steiner_serialise_checked (results->sketch->document, &error);

  g_assert_no_error (error);
  g_autoptr (Document) document = steiner_parse (saved, NULL);
  g_autoptr (Results) again = results_for_document (document, NULL);
  g_autoptr (GArray) was = g_array_new (FALSE, FALSE, sizeof (double));
  g_autoptr (GArray) is = g_array_new (FALSE, FALSE, sizeof (double));
  guint quick = ALL_QUANTITIES & ~(1U << QUANTITIES_PLASTIC | 1U << QUANTITIES_KERN);

  g_assert_true (document_equal (document, results->sketch->document));
  for (guint i = 0; i < again->sketch->parts->len; i++)
    g_assert_true (vec2_equal (sketch_part (again->sketch, i)->place.origin,
                               sketch_part (results->sketch, i)->place.origin));
  quantities_visit (results, quick, UNIT_MM, note_value, was);
  quantities_visit (again, quick, UNIT_MM, note_value, is);
  g_assert_cmpuint (is->len, ==, was->len);
  for (guint i = 0; i < was->len; i++)
    assert_within (g_array_index (is, double, i), g_array_index (was, double, i), 1e-9,
                   g_array_index (was, double, i));
}

typedef struct {
  Editor *editor;
  GRand *random;
  Results *before;
  GArray *selection;
} Trial;

/* Selects some parts, or one point of the polygon. */
static void
begin (Trial *trial, const char *name)
{
  Editor *editor = trial->editor;
  guint parts = editor->base->parts->len;

  g_test_message ("%s on %s", name, bodies_form_name (editor->base));
  g_array_set_size (trial->selection, 0);
  if (strstr (name, "-point") || strstr (name, "-corner")) {
    for (guint i = 0; i < parts; i++)
      selection_set (trial->selection, i, sketch_part (editor->base, i)->element->kind == &kind_polygon);
  } else {
    for (guint i = 0; i < parts; i++)
      selection_set (trial->selection, i, g_rand_int_range (trial->random, 0, 3) == 0);
  }
  editor_select (editor, trial->selection);
  if (trial->selection->len == 1 && editor_sole_part (editor)->element->nodes)
    editor_choose_node (editor, 1);
  editor->view = (Viewport){ { 130, 130 }, 2, { 800, 600 } };
}

/* Finishes any gesture, checks, and undoes. */
static void
end (Trial *trial, Licence licence)
{
  Editor *editor = trial->editor;
  Sketch *start = trial->before->sketch;

  for (int clicks = 0; editor->gesture && clicks < 3; clicks++)
    click (editor, g_rand_int_range (trial->random, 40, 220), g_rand_int_range (trial->random, 40, 220));
  const Results *after = editor_final_results (editor, NULL);

  if (document_equal (editor->base->document, start->document))
    return;
  /* Cutting out more than there is of a part that is known by its values leaves no results. */
  g_assert_true (after || licence & MAY_CHANGE_SELECTED || licence & MAY_ADD_PARTS);
  if (editor->base->scope.unit == start->scope.unit)
    assert_others_untouched (start, trial->selection, editor->base, licence);
  if (!(licence & (CHANGES_SHAPE | MAY_CHANGE_BODY)))
    assert_same_results (trial->before, after, !(licence & MAY_CHANGE_LOAD));
  if (after)
    assert_reopens (after);
  editor_undo (editor);
  g_assert_true (document_equal (editor->base->document, start->document));
}

#define TRY(licence, call)                                                                                   \
  G_STMT_START                                                                                               \
  {                                                                                                          \
    begin (trial, #call);                                                                                    \
    call;                                                                                                    \
    end (trial, licence);                                                                                    \
  }                                                                                                          \
  G_STMT_END

static void
paste_selection (Editor *editor)
{
  g_autoptr (Document) clip = clipboard_copy (editor->base, editor->selection);

  command_paste (editor, clip);
}

static void
replace_one (Editor *editor, GArray *selection, GRand *random)
{
  selection_set_range (selection, g_rand_int_range (random, 0, 15), 1);
  editor_select (editor, selection);
  command_replace_shape (editor, palette_item (g_rand_int_range (random, 0, 15)));
}

/* Those that take more than a name. */
static void
try_the_rest (Trial *trial)
{
  Editor *editor = trial->editor;

  TRY (MAY_CHANGE_SELECTED | MAY_CARRY, command_nudge (editor, vec2 (1, -2)));
  TRY (MAY_MOVE_ALL, command_move_origin (editor, vec2 (0.5, -7)));
  TRY (MAY_ADD_PARTS, paste_selection (editor));
  TRY (MAY_CHANGE_SELECTED | MAY_CARRY, replace_one (editor, trial->selection, trial->random));
  TRY (0, command_remove_parameter (editor, 0));
  TRY (0, materials_add (editor, "Timber"));
  TRY (0, materials_make_first (editor, 1));
  TRY (0, materials_next_fill (editor, 0));
  TRY (MAY_CHANGE_SELECTED, materials_assign (editor, "Concrete"));
  TRY (MAY_CHANGE_BODY, bodies_set_form (editor, sketch_is_extruded (editor->base) ? "x" : "extruded"));
  for (Unit unit = UNIT_CM; unit < N_UNITS; unit++)
    TRY (0, command_change_unit (editor, unit, true));
  for (const StandardSolid *solid = standard_solids; solid->name; solid++)
    if (bodies_can_add (editor, solid) && g_rand_int_range (trial->random, 0, 4) == 0)
      TRY (MAY_ADD_PARTS | (trial->before->sketch->solid ? 0 : MAY_CHANGE_BODY), bodies_add (editor, solid));
}

static Editor *
open_scene (GRand *random, const char *form, bool abstract, bool joined)
{
  g_autoptr (Document) free = scene_with_every_kind (random, abstract);
  g_autoptr (Document) scene = joined ? scene_with_joints (free, random) : document_ref (free);
  Editor *editor = editor_of ("");

  g_assert_true (editor_open (editor, scene, NULL));
  bodies_set_form (editor, form);
  g_autoptr (Document) whole = document_ref (editor->base->document);

  g_assert_true (editor_open (editor, whole, NULL));
  return editor;
}

static void
test_every_command (void)
{
  static const char *const forms[] = { "plane", "extruded", "x", "y", "plane", "extruded" };

  for (int seed = 0; seed < scene_count (G_N_ELEMENTS (forms)); seed++) {
    g_autoptr (GRand) random = g_rand_new_with_seed (seed);
    int variety = seed % (int) G_N_ELEMENTS (forms);
    g_autoptr (Editor) editor = open_scene (random, forms[variety], variety >= 4, (seed + seed / 6) % 2);
    g_autoptr (Results) before = results_ref (editor_final_results (editor, NULL));
    g_autoptr (GArray) selection = selection_new ();
    Trial trial = { editor, random, before, selection };

    for (const Command *command = editor_commands; command->name; command++) {
      begin (&trial, command->name);
      command_run (editor, command->name);
      end (&trial, licence_of (command->name));
    }
    try_the_rest (&trial);
  }
}

static void
test_a_revolved_body_keeps_its_axis (void)
{
  g_autoptr (Editor) editor =
      editor_of ("<triangle width='30' height='100'/><solid kind='revolve' axis='y'/>");
  GString *heard = listen_to (editor);

  command_move_origin (editor, vec2 (10, 25));
  assert_close (results_in (editor)->body->volume, G_PI * 900 * 100 / 3);
  assert_within (results_in (editor)->body->centre.y, 0, 1e-12, 100);
  assert_mentions (heard->str, "along y only");
}

static void
test_keeping_the_numbers_keeps_the_load_as_shown (void)
{
  for (Unit unit = UNIT_CM; unit < N_UNITS; unit++) {
    g_autoptr (Editor) editor = editor_of ("<parameter name='M' value='3e6'/><circle radius='5'/>"
                                           "<load n='7000' mx='20e6' my='M' vy='M/1000'/>");
    const double shown[] = { 7, 20, 3, 0, 3 };

    command_change_unit (editor, unit, false);
    assert_close (results_in (editor)->area, 25 * G_PI);
    for (int i = 0; i < N_LOAD_VALUES; i++)
      assert_close (editor->base->load->values[i] /
                        working_unit (kind_load.attributes[i].dimension, unit).size,
                    shown[i]);
  }
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/every-command/changes-only-what-it-should", test_every_command);
  g_test_add_func ("/every-command/a-revolved-body-keeps-its-axis", test_a_revolved_body_keeps_its_axis);
  g_test_add_func ("/every-command/keeping-the-numbers-keeps-the-load-as-shown",
                   test_keeping_the_numbers_keeps_the_load_as_shown);
  return g_test_run ();
}
