#include "model/working/step.h"

#include "base/number.h"
#include "model/algebra/term-write.h"
#include "model/quantities/letters.h"
#include "model/text/convention.h"
#include "model/text/notation.h"

/* All that a double holds. */
#define MOST_GUARDED_DIGITS 15

Known
known_number (const char *symbol, Dimension dimension, double value)
{
  return known_renamed ((Known){ "", dimension, value }, "%s", symbol);
}

Known
known_find (const Writer *writer, const char *symbol, Dimension dimension, double value,
            const char *key_format, ...)
{
  Known known = known_number (symbol, dimension, value);
  va_list arguments;

  if (!writer->display->letters)
    return known;
  va_start (arguments, key_format);
  g_autofree char *key = g_strdup_vprintf (key_format, arguments);
  va_end (arguments);
  known.exact = letters_find (writer->results, writer->display, value, "%s", key);
  return known;
}

Known
known_renamed (Known known, const char *format, ...)
{
  va_list arguments;

  va_start (arguments, format);
  g_vsnprintf (known.symbol, sizeof known.symbol, format, arguments);
  va_end (arguments);
  return known;
}

Known
known_times (Known known, double sign)
{
  if (sign < 0 && known.value != 0)
    known.value = -known.value;
  if (sign < 0 && known.exact)
    known.exact = term_neg (known.exact);
  return known;
}

Known
known_in_radians (Known angle)
{
  int top = (int) angle.value, common = 180;

  while (top % common != 0 || 180 % common != 0)
    common--;
  if (angle.exact && term_is (angle.exact, top))
    angle.exact = term_scale (term_pi (), top / common, 180 / common);
  else if (angle.exact)
    angle.exact =
        term_div (term_mul (term_pi (), term_node (TERM_GROUP, angle.exact, NULL)), term_number (180));
  angle.value = angle_to_radians (angle.value);
  angle.dimension = DIMENSION_NONE;
  return angle;
}

static bool
has_letters (const Known *known)
{
  return known->exact && term_mentions (known->exact, NULL);
}

/* Its value is what a reader would take it for. */
static const Term *
round_off (const Known *known, const Display *display)
{
  bool angle = known->dimension == DIMENSION_ANGLE;
  double factor = angle ? 1 : display_factor (display, known->dimension), shown = known->value * factor;

  return term_leaf (
      TERM_FIGURES, (angle ? display_measure : display_value) (display, known->dimension, known->value).text,
      shown == 0 ? 0
                 : number_to_multiple (shown, pow (10, floor (log10 (fabs (shown))) + 1 - display->digits)) /
                       factor);
}

static bool
is_exact (const Known *known)
{
  for (guint i = 0; i < known->count; i++)
    if (!known->addends[i].exact)
      return false;
  return known->exact || known->count > 0;
}

/* In figures, unless the display is in letters. */
static const Term *
put_in (const Known *known, const Display *display)
{
  const Term *sum = NULL;

  for (guint i = 0; i < known->count; i++) {
    Known addend = known->addends[i];
    bool less = display->letters ? addend.exact->kind == TERM_NEGATION : addend.value < 0;
    const Term *term = put_in ((Known[]){ known_times (addend, less ? -1 : 1) }, display);

    sum = sum ? term_node (less ? TERM_DIFFERENCE : TERM_SUM, sum, term) : less ? term_neg (term) : term;
  }
  if (sum)
    return sum;
  if (!display->letters || (known->dimension == DIMENSION_ANGLE && !has_letters (known)))
    return round_off (known, display);
  return known->exact->left ? term_node (TERM_GROUP, known->exact, NULL) : known->exact;
}

const Term *
known_to_term (const Known *known, const Display *display)
{
  Display chosen = *display;

  chosen.letters &= is_exact (known);
  return put_in (known, &chosen);
}

static const Term *
first_letter (const Term *term)
{
  const Term *found = term->kind == TERM_NAME ? term : term->left ? first_letter (term->left) : NULL;

  return found || !term->right ? found : first_letter (term->right);
}

/* Such as " = 3.718a⁴", for a formula in one letter whose factor is no plain fraction; or else empty. */
static char *
approximate (const Known *known, const char *exact, int digits)
{
  const Term *letter = first_letter (known->exact),
             *unit = term_replace (known->exact, letter->text, term_number (1));
  int power = dimension_power (known->dimension);
  double doubled = term_replace (known->exact, letter->text, term_number (2))->value;

  if (!(strstr (exact, "π") || strstr (exact, "\\r{")) || term_mentions (unit, NULL) || power == 0 ||
      !(fabs (doubled - ldexp (unit->value, power)) <= 1e-12 * fabs (doubled)))
    return g_strdup ("");
  g_autofree char *raised = term_to_notation (term_pow (letter, power));

  return g_strdup_printf (" = %s$%s$", display_number (unit->value, digits).text, raised);
}

char *
known_to_notation (const Known *known, const Display *display)
{
  ShortText measure = display_measure (display, known->dimension, known->value);
  const Term *size = known->exact && known->exact->kind == TERM_NEGATION ? known->exact->left : known->exact;

  if (!size || size->kind == TERM_NUMBER || (known->dimension == DIMENSION_ANGLE && !has_letters (known)))
    return g_strdup (measure.text);
  g_autofree char *exact = term_to_notation (known->exact);
  g_autofree char *decimal = has_letters (known) ? approximate (known, exact, display->digits) : NULL;

  return decimal ? g_strdup_printf ("$%s$%s", exact, decimal)
                 : g_strdup_printf ("$%s$ = %s", exact, measure.text);
}

/* A first minus sign is read as "0 −", so that it stands before a fraction and not in it. */
static const Term *
drop_nought (const Term *term)
{
  if (term->kind != TERM_SUM && term->kind != TERM_DIFFERENCE)
    return term;
  return term_is (term->left, 0) ? term_node (TERM_NEGATION, term->right, NULL)
                                 : term_node (term->kind, drop_nought (term->left), term->right);
}

const Term *
step_read (const char *formula, const Term *const *letters)
{
  g_autoptr (GString) text = g_string_new (formula);
  bool upper = convention_product_sign () > 0;

  g_string_replace (text, "±", upper ? "+" : "-", 0);
  g_string_replace (text, "∓", upper ? "-" : "+", 0);
  if (*text->str != '-')
    return term_read_formula (text->str + (*text->str == '+'), letters);
  return drop_nought (term_read_formula (g_string_prepend_c (text, '0')->str, letters));
}

/* With symbols if @display is NULL. */
static const Term *
spell (const char *formula, const Knowns knowns, const Display *display)
{
  const Term *letters[N_FORMULA_LETTERS] = { NULL };

  for (int i = 1; i < N_FORMULA_LETTERS; i++)
    if (*knowns[i].symbol && strchr (formula, i) && (!display || !display->letters || is_exact (&knowns[i])))
      letters[i] =
          display ? put_in (&knowns[i], display) : term_leaf (TERM_SYMBOL, knowns[i].symbol, knowns[i].value);
  return step_read (formula, letters);
}

double
step_evaluate (const char *formula, const Knowns knowns)
{
  return spell (formula, knowns, NULL)->value;
}

/* What it would come to if nothing in it cancelled. */
static double
bulk_of (const Term *term)
{
  switch (term->kind) {
  case TERM_SUM:
  case TERM_DIFFERENCE:
    return bulk_of (term->left) + bulk_of (term->right);
  case TERM_PRODUCT:
    return bulk_of (term->left) * bulk_of (term->right);
  case TERM_QUOTIENT:
    return bulk_of (term->left) / fabs (term->right->value);
  case TERM_NEGATION:
    return bulk_of (term->left);
  case TERM_FUNCTION:
    return g_str_equal (term->text, "sqrt") ? term->value : 1;
  default:
    return fabs (term->value);
  }
}

/* Where a formula subtracts nearly equal terms, its numbers need more digits than its answer. */
static const Term *
spell_in_figures (const char *formula, const Knowns knowns, double result, Display display)
{
  display.letters = false;
  const Term *term = spell (formula, knowns, &display);
  double allowed = pow (10, 1 - display.digits) * (result != 0 ? fabs (result) : bulk_of (term));

  while (display.digits < MOST_GUARDED_DIGITS && !(fabs (term->value - result) <= allowed)) {
    display.digits++;
    term = spell (formula, knowns, &display);
  }
  return term;
}

static bool
is_all_exact (const char *formula, const Knowns knowns)
{
  for (const char *at = formula; *at; at++)
    if (g_ascii_isalpha (*at) && !g_ascii_isalpha (at[1]) && (at == formula || !g_ascii_isalpha (at[-1])) &&
        !is_exact (&knowns[(int) *at]))
      return false;
  return true;
}

/* Takes over @notation. @last is the plain text of the stage before. */
static void
append_stage (GString *line, char *notation, char **last)
{
  g_autofree char *plain = notation_to_plain (notation);
  gsize length = *last ? strlen (*last) : 0;

  if (*last && g_str_has_prefix (plain, *last) &&
      (!plain[length] || g_str_has_prefix (plain + length, "\u00a0") ||
       g_str_has_prefix (plain + length, " = ")))
    g_string_truncate (line, g_strrstr (line->str, "\n") - line->str);
  g_string_append_printf (line, "\n%s", notation);
  g_free (notation);
  g_free (*last);
  *last = g_steal_pointer (&plain);
}

static char *
enclose (const Term *term)
{
  g_autofree char *notation = term_to_notation (term);

  return g_strconcat ("$", notation, "$", NULL);
}

void
step_write (const Writer *writer, Known result, const char *formula, const Knowns knowns)
{
  const Term *symbols = spell (formula, knowns, NULL);
  g_autoptr (GString) line = g_string_new (NULL);
  g_autofree char *last = NULL;
  double noise = result.dimension == DIMENSION_LENGTH ? writer->results->tolerance : 0;

  append_stage (line, g_strconcat ("$", result.symbol, "$", NULL), &last);
  if (fabs (symbols->value - result.value) <= 1e-7 * bulk_of (symbols) + noise) {
    append_stage (line, enclose (symbols), &last);
    if (!result.exact)
      append_stage (line, enclose (spell_in_figures (formula, knowns, result.value, *writer->display)),
                    &last);
    else if (is_all_exact (formula, knowns))
      append_stage (line, enclose (spell (formula, knowns, writer->display)), &last);
  }
  append_stage (line, known_to_notation (&result, writer->display), &last);
  g_string_replace (g_string_erase (line, 0, 1), "\n", " = ", 0);
  writer_say (writer, BLOCK_LINE, "%s", line->str);
  writer_last (writer)->equation = true;
}

static void
box_value (const Writer *writer, const Known *known)
{
  g_autofree char *value = known_to_notation (known, writer->display);

  writer_box (writer, value);
}

void
step_answer (const Writer *writer, Known result, const char *formula, const Knowns knowns)
{
  step_write (writer, result, formula, knowns);
  box_value (writer, &result);
}

void
step_list (const Writer *writer, const Known *list, guint count)
{
  g_autoptr (GString) line = g_string_new (NULL);

  for (guint i = 0; i < count; i++) {
    g_autofree char *value = known_to_notation (&list[i], writer->display);

    if (!list[i].exact || list[i].exact->kind != TERM_NAME ||
        !g_str_equal (list[i].exact->text, list[i].symbol))
      g_string_append_printf (line, "%s$%s$ = %s", line->len > 0 ? FORMULA_GAP : "", list[i].symbol, value);
  }
  if (line->len == 0)
    return;
  writer_say (writer, BLOCK_LINE, "%s", line->str);
  writer_last (writer)->equation = true;
}

void
step_list_answers (const Writer *writer, const Known *list, guint count)
{
  if (!writer->boxes_answers) {
    step_list (writer, list, count);
    return;
  }
  for (guint i = 0; i < count; i++) {
    guint before = writer->blocks->len;

    step_list (writer, &list[i], 1);
    if (writer->blocks->len > before)
      box_value (writer, &list[i]);
  }
}
