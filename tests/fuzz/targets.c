#include "fuzz/targets.h"

#include "io/import/import.h"
#include "io/props.h"
#include "io/steiner-file.h"
#include "model/analysis/measure.h"
#include "model/document/convert-unit.h"
#include "model/expr/expr-range.h"
#include "model/expr/expr-rewrite.h"

#include <string.h>

/* A refusal has a message that can be shown. */
static void
check_refusal (gconstpointer result, const GError *error)
{
  g_assert (!result != !error);
  g_assert (!error || (*error->message && g_utf8_validate (error->message, -1, NULL)));
}

static void
try_expression (GBytes *input)
{
  gsize size;
  const char *bytes = g_bytes_get_data (input, &size);
  g_autofree char *text = g_strndup (size > 0 ? bytes : "", size);
  g_autoptr (GHashTable) parameters = g_hash_table_new (g_str_hash, g_str_equal);
  g_autoptr (GError) error = NULL;
  g_autoptr (Expr) expr = expr_parse (text, size % 3, &error);
  Scope scope = { UNIT_CM, parameters, &(double){ 0.7 } };
  double value, again;

  g_hash_table_insert (parameters, "a", &(double){ 3 });
  check_refusal (expr, error);
  if (!expr || !expr_evaluate (expr, &scope, &value, NULL))
    return;
  g_autoptr (Expr) saved = expr_parse (expr_text (expr), COMMA_REFUSE, NULL);
  g_autoptr (Expr) negated = expr_negate (expr);
  g_autoptr (Expr) scaled = expr_scale (expr, 1000, true);

  g_assert (isfinite (value) && saved && expr_evaluate (saved, &scope, &again, NULL) && again == value);
  /* An expression at a limit stays as it is. */
  g_assert (negated == expr || (expr_evaluate (negated, &scope, &again, NULL) &&
                                fabs (again + value) <= 1e-9 * fabs (value) + 1e-200));
  g_assert (scaled == expr || (expr_evaluate (scaled, &scope, &again, NULL) &&
                               fabs (again - value / 1000) <= 1e-9 * fabs (value) + 1e-200));
  expr_range (expr, &scope, 0.5, 1);
}

static void
check_results (const Results *results)
{
  g_autoptr (GArray) warnings = warnings_find (results);
  Props outcome = { "file", results, warnings, UNIT_IN };
  g_autofree char *json = props_to_json (&outcome);
  g_autofree char *text = props_to_text (&outcome);

  g_assert (results->area >= 0 && isfinite (results->area));
  g_assert (!strstr (json, "\":nan") && !strstr (json, "\":-nan") && !strstr (json, "\":inf") &&
            !strstr (json, "\":-inf"));
  g_assert (g_utf8_validate (json, -1, NULL) && g_utf8_validate (text, -1, NULL));
}

/* Whatever opens is saved whole. */
static void
check_saving (const Document *document)
{
  g_autoptr (GBytes) saved = steiner_serialise (document);
  g_autoptr (Document) again = steiner_parse (saved, NULL);

  g_assert (again);
  g_autoptr (GBytes) twice = steiner_serialise (again);

  g_assert (g_bytes_equal (saved, twice));
}

static void
try_document (GBytes *input)
{
  g_autoptr (GError) error = NULL;
  g_autoptr (Document) document = steiner_parse (input, &error);
  g_autoptr (Results) results = document ? results_for_document (document, &error) : NULL;

  check_refusal (results, error);
  if (!results)
    return;
  g_autoptr (Document) converted = convert_keeping_sizes (results->sketch, UNIT_FT, NULL);

  check_saving (document);
  check_saving (converted);
  check_results (results);
}

/* Takes over @drawing and @error. */
static void
try_drawing (Drawing *drawing, GError **error)
{
  g_autoptr (Import) import = drawing ? import_new (drawing, &(ImportOptions){ NULL }, NULL, error) : NULL;

  check_refusal (import, *error);
  if (import && !import->refusal) {
    check_saving (import->results->sketch->document);
    check_results (import->results);
  }
  g_clear_pointer (&drawing, drawing_unref);
  g_clear_error (error);
}

static void
try_dxf (GBytes *input)
{
  GError *error = NULL;

  try_drawing (dxf_read (input, &error), &error);
}

static void
try_svg (GBytes *input)
{
  GError *error = NULL;

  try_drawing (svg_read (input, &error), &error);
}

static void
try_csv (GBytes *input)
{
  GError *error = NULL;

  try_drawing (coordinates_read (input, g_bytes_get_size (input) % 3, &error), &error);
}

/* On a coarse grid, or off it by about the tolerance, or by a little more. */
static Vec2
point_of (const guint8 *bytes)
{
  static const double nudges[] = { 0,     0,      0,     0,      0,    0,     0,    0,
                                   1e-15, -1e-13, 1e-11, -1e-10, 1e-9, -1e-7, 1e-4, 0.37 };

  return vec2 ((bytes[0] & 7) + nudges[bytes[0] >> 4], (bytes[1] & 7) + nudges[bytes[1] >> 4]);
}

#define EDGE_BYTES 7
#define MOST_OPERANDS 12

/* The first byte of each edge gives its kind, its weight, and whether it ends an added or a cut outline. */
static guint
read_operands (const guint8 *bytes, gsize size, GPtrArray *paths, Operand *operands)
{
  static const double weights[] = { 1, G_SQRT2 / 2, 0.9, 0.2 };
  Path *path = NULL;
  Vec2 at = { 0, 0 };

  for (; size >= EDGE_BYTES && paths->len < MOST_OPERANDS; bytes += EDGE_BYTES, size -= EDGE_BYTES) {
    Edge edge = { .kind = EDGE_LINE + bytes[0] % 4 % 3,
                  .p = { at, point_of (bytes + 1), point_of (bytes + 3), point_of (bytes + 5) } };

    edge.weight = edge.kind == EDGE_CONIC ? weights[bytes[0] >> 2 & 3] : 1;
    if (path)
      path_add (path, edge);
    path = path ? path : path_new ();
    at = edge_end (&edge);
    if (bytes[0] >> 5 >= 6 && path->edges->len > 0) {
      Transform still = transform_move (vec2 (0, 0));

      path_close (path);
      operands[paths->len] = (Operand){ path, still, path_bounds (path, still), bytes[0] >> 5 == 7 };
      g_ptr_array_add (paths, g_steal_pointer (&path));
    }
  }
  g_clear_pointer (&path, path_free);
  return paths->len;
}

/* The rows add up to the whole, and at each sample the last outline to cover it decides. */
static void
try_boolean (GBytes *input)
{
  gsize size;
  const guint8 *bytes = g_bytes_get_data (input, &size);
  g_autoptr (GPtrArray) paths = g_ptr_array_new_with_free_func ((GDestroyNotify) path_free);
  Operand operands[MOST_OPERANDS] = { 0 };
  Lamina changes[MOST_OPERANDS];
  guint count = read_operands (bytes, MIN (size, 700), paths, operands);
  g_autoptr (Boolean) boolean = boolean_new (operands, count, NULL);
  double rest = lamina_of_boolean (boolean).area;

  lamina_of_changes (boolean, changes, count);
  for (guint i = 0; i < count; i++)
    rest -= changes[i].area;
  g_assert (fabs (rest) < 1e-6);
  for (int n = 1; n <= 40; n++) {
    Vec2 point = { 7 * fmod (n * 0.7548776662, 1), 7 * fmod (n * 0.5698402910, 1) };
    bool covered = false, clear = true;

    for (guint i = 0; i < count; i++) {
      covered = path_contains (operands[i].path, point) ? !operands[i].cut : covered;
      clear &= isinf (path_distance (operands[i].path, point, 1e-5));
    }
    g_assert (!clear || path_contains (boolean->outline, vec2_sub (point, boolean->origin)) == covered);
  }
}

const FuzzTarget fuzz_targets[] = {
  { "expression", try_expression },
  { "document", try_document },
  { "dxf", try_dxf },
  { "svg", try_svg },
  { "csv", try_csv },
  { "boolean", try_boolean },
  { NULL },
};
