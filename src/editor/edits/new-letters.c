#include "editor/edits/new-letters.h"

#include "base/error.h"
#include "base/language.h"
#include "base/number.h"
#include "editor/edits/parameter-edits.h"
#include "model/document/parameters.h"
#include "model/document/shape-graph.h"
#include "model/text/display.h"

/* Values are looked for over this many powers of ten each side of 1. */
#define DECADES 12
#define GRAPH_SAMPLES 16

static const double round_steps[] = { 1, 1.2, 1.5, 2, 2.5, 3, 4, 5, 6, 8 };

#define STEPS_PER_DECADE ((int) G_N_ELEMENTS (round_steps))
#define N_CANDIDATES (2 * DECADES * STEPS_PER_DECADE)

/* An expression, to be tried with one value for all its new names. */
typedef struct {
  const Expr *expr;
  GPtrArray *names;
  Scope scope;
  double value;
} Trial;

static void
trial_clear (Trial *trial)
{
  g_clear_pointer (&trial->names, g_ptr_array_unref);
  g_clear_pointer (&trial->scope.parameters, g_hash_table_unref);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (Trial, trial_clear)

/* The word in "3 yd" or "10 inch" is meant as a unit, and a parameter would hide that it is none. */
static bool
stands_as_unit (const Expr *expr, const char *name)
{
  g_autofree char *pattern = g_strdup_printf ("(?<!\\w)[0-9.]+\\s+%s\\b", name);

  return g_utf8_strlen (name, -1) > 1 && g_regex_match_simple (pattern, expr_text (expr), 0, 0);
}

/* Such as hx: two letters of which the last is a graph's x, or which are both known. */
static bool
stands_as_product (const Sketch *sketch, const char *name, bool graph)
{
  int known = 0;

  if (strlen (name) != 2 || !g_ascii_isalpha (name[0]) || !g_ascii_isalpha (name[1]))
    return false;
  for (int i = 0; i < 2; i++)
    known += g_hash_table_contains (sketch->scope.parameters, (char[]){ name[i], 0 });
  return known == 2 || (graph && strchr (name, 'x'));
}

static bool
trial_start (Trial *trial, const Sketch *sketch, const Expr *expr, bool graph, GError **error)
{
  GHashTable *known = g_hash_table_new (g_str_hash, g_str_equal);
  guint position = 0;

  *trial = (Trial){ expr, g_ptr_array_new (), sketch->scope };
  trial->scope.parameters = known;
  for (const char *name; (name = expr_next_name (expr, &position));) {
    double *value = g_hash_table_lookup (sketch->scope.parameters, name);

    if (name_is_reference (name) || g_str_equal (name, "x") || g_hash_table_contains (known, name))
      continue;
    if (!value && stands_as_unit (expr, name))
      return refuse (error, _ ("“%s” is not a unit; use mm, cm, m, in, ft, deg or rad, or * to multiply"),
                     name);
    if (!value && stands_as_product (sketch, name, graph))
      return refuse (error, _ ("“%s” would be one new name; to multiply, write %c*%c"), name, name[0],
                     name[1]);
    if (!value && graph && (g_str_equal (name, "y") || g_str_equal (name, "z")))
      return refuse (error, _ ("a graph’s formula is typed in x, which runs across the drawing"));
    if (!value && !parameter_check_name (name, error))
      return false;
    if (!value)
      g_ptr_array_add (trial->names, (gpointer) name);
    g_hash_table_insert (known, (gpointer) name, value ? value : &trial->value);
  }
  return true;
}

/* NaN where the expression has no value. */
static double
try_value (Trial *trial, double value)
{
  double result;

  trial->value = value;
  return expr_evaluate (trial->expr, &trial->scope, &result, NULL) ? result : NAN;
}

/* Round numbers, in rising order. */
static double
candidate (int index)
{
  int decade = index / STEPS_PER_DECADE - DECADES;

  return round_steps[index % STEPS_PER_DECADE] * pow (10, decade);
}

static bool
gives_size (Trial *trial, double value, double size)
{
  return fabs (try_value (trial, value) - size) <= 1e-12 * (size != 0 ? fabs (size) : value);
}

static double
bisect (Trial *trial, double low, double high, double size)
{
  bool rising = try_value (trial, low) < size;

  for (int i = 0; i < 60; i++) {
    double middle = (low + high) / 2;

    *((try_value (trial, middle) < size) == rising ? &low : &high) = middle;
  }
  return number_tidy (high, size);
}

static double
solve_for_size (Trial *trial, double size, double fallback)
{
  if (size > 0 && gives_size (trial, size, size))
    return size;
  for (int i = 0; i + 1 < N_CANDIDATES; i++) {
    double low = candidate (i), high = candidate (i + 1);
    double before = try_value (trial, low) - size, after = try_value (trial, high) - size;
    double root = before != 0 && before * after <= 0 ? bisect (trial, low, high, size) : NAN;

    /* The sign changes at a pole too. */
    if (root > 0 && gives_size (trial, root, size))
      return root;
  }
  return fallback;
}

/* How far the formula gets from the x axis; NaN if it fails somewhere. */
static double
try_height (Trial *trial, double value, const Placed *graph)
{
  double from = graph->values[GRAPH_FROM], to = graph->values[GRAPH_TO];
  double height = 0, x;

  trial->scope.x = &x;
  for (int i = 0; i <= GRAPH_SAMPLES && !isnan (height); i++) {
    x = from + (to - from) * i / GRAPH_SAMPLES;
    double y = fabs (try_value (trial, value));

    height = y <= height ? height : y;
  }
  trial->scope.x = NULL;
  return height;
}

/* Of values that do about as well, the first is taken: the height, or the end of the graph as in a circle. */
static double
choose_for_graph (Trial *trial, const Placed *graph, double height)
{
  double best = height, least = INFINITY;

  for (int i = -2; i < N_CANDIDATES; i++) {
    double value = i == -2 ? height : i == -1 ? fabs (graph->values[GRAPH_TO]) : candidate (i);
    double miss = fabs (log (try_height (trial, value, graph) / height));

    if (value > 0 && miss < least - 0.05) {
      least = miss;
      best = value;
    }
  }
  return best;
}

static Sketch *
with_parameters (Sketch *sketch, const GPtrArray *names, double value, GError **error)
{
  g_autoptr (Document) document = document_copy (sketch->document);

  for (guint i = 0; i < names->len; i++)
    parameter_add_named (document, names->pdata[i], number_tidy (value, 0));
  document_seal (document);
  return sketch_new (document, sketch, error);
}

Expr *
new_letters_parse (const char *text, GError **error)
{
  g_autoptr (GError) fault = NULL;
  Expr *expr = expr_parse (text, comma_rule_for_locale (), &fault);

  if (!expr && (!expr_is_identifier (text) || parameter_check_name (text, error)))
    g_propagate_error (error, g_steal_pointer (&fault));
  return expr;
}

Sketch *
new_letters_for_size (Sketch *sketch, const Expr *expr, double size, double fallback, GError **error)
{
  g_auto (Trial) trial = { NULL };

  if (!trial_start (&trial, sketch, expr, false, error))
    return NULL;
  if (trial.names->len == 0)
    return sketch_ref (sketch);
  return with_parameters (sketch, trial.names, solve_for_size (&trial, size, fallback), error);
}

Sketch *
new_letters_for_graph (Sketch *sketch, const Expr *expr, const Placed *graph, int value, GError **error)
{
  g_auto (Trial) trial = { NULL };

  if (!trial_start (&trial, sketch, expr, true, error))
    return NULL;
  if (trial.names->len == 0)
    return sketch_ref (sketch);
  const Expr *old = graph->element->values[value];
  double height = old ? try_height (&(Trial){ old, NULL, sketch->scope }, 0, graph) : 0;

  /* A formula that was 0 gets half the room that there is. */
  if (!(height > 0))
    height = graph->path ? box_size (path_bounds (graph->path, transform_move (vec2 (0, 0)))).y / 2 : 1;
  return with_parameters (
      sketch, trial.names,
      choose_for_graph (&trial, graph, number_to_multiple (height, number_round_step (height / 100))), error);
}

static guint
first_new (const Edit *edit)
{
  return document_count (edit->document, ROLE_PARAMETER) - edit->new_letters;
}

bool
new_letters_are_in (const Edit *edit, const Expr *expr)
{
  guint position = 0;

  for (const char *name; (name = expr_next_name (expr, &position));)
    if (document_find (edit->document, ROLE_PARAMETER, name) >= (int) first_new (edit))
      return true;
  return false;
}

void
new_letters_prune (Edit *edit)
{
  guint first = first_new (edit);

  for (guint i = first + edit->new_letters; i-- > first;)
    edit->new_letters -= parameter_remove (edit->document, i, NULL);
}

void
new_letters_tell (Edit *edit)
{
  g_autoptr (GString) list = g_string_new (NULL);

  for (guint i = first_new (edit); i < document_count (edit->document, ROLE_PARAMETER); i++) {
    const char *name = document_get (edit->document, ROLE_PARAMETER, i)->name;
    const double *value = g_hash_table_lookup (edit->base->scope.parameters, name);

    if (list->len > 0)
      g_string_append (list, comma_is_decimal () ? "; " : ", ");
    g_string_append_printf (list, "%s = %s", name, display_number (*value, USUAL_DIGITS).text);
  }
  edit_tell (edit, ngettext ("New parameter %s", "New parameters %s", edit->new_letters), list->str);
}

bool
sketch_is_placed_in_numbers (const Sketch *sketch)
{
  const Placed *first = sketch->parts->len > 0 && document_count (sketch->document, ROLE_PARAMETER) > 0
                            ? sketch_part (sketch, 0)
                            : NULL;

  for (int i = VALUE_X; first && i <= VALUE_Y; i++)
    if (first->values[i] != 0 && first->element->values[i] && !expr_has_names (first->element->values[i]))
      return true;
  return false;
}
