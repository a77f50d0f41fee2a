#include "model/expr/expr-rewrite.h"

#include "base/number.h"
#include "model/expr/expr-private.h"

#include <float.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>

/* Reading an expression as a tree takes a call for each step. */
#define MOST_STEPS 400

static const Step *
step_at (const Expr *expr, guint index)
{
  return &g_array_index (expr->steps, Step, index);
}

/* Falls back on @original if the text is past a limit, such as that on brackets. */
static Expr *
reparse (const char *text, Expr *original)
{
  Expr *expr = expr_parse (text, COMMA_REFUSE, NULL);

  return expr ? expr : expr_ref (original);
}

/* Whether the factor that starts at @place in the text follows a number with no sign between. */
static bool
is_implied_at (const Expr *expr, gsize place)
{
  for (guint i = 0; i < expr->steps->len; i++)
    if (step_is_implied (step_at (expr, i)) && step_at (expr, i)->start == place)
      return true;
  return false;
}

/* After a number, "e3" would be read as its exponent, and so would "e" before "+3". */
static bool
would_join_number (const char *word)
{
  return g_ascii_isdigit (*word) ||
         (g_ascii_tolower (*word) == 'e' && (!word[1] || g_ascii_isdigit (word[1])));
}

Expr *
expr_rename (Expr *expr, const char *from, const char *to)
{
  g_autoptr (GString) text = g_string_new (NULL);
  gsize copied = 0;
  guint position = 0;

  for (const char *name; (name = expr_next_name (expr, &position));)
    if (g_str_equal (name, from)) {
      g_string_append_len (text, expr->text + copied,
                           (gssize) (step_at (expr, position - 1)->start - copied));
      if (would_join_number (to) && is_implied_at (expr, step_at (expr, position - 1)->start))
        g_string_append_c (text, '*');
      g_string_append (text, to);
      copied = step_at (expr, position - 1)->end;
    }
  return copied > 0 ? reparse (g_string_append (text, expr->text + copied)->str, expr) : expr_ref (expr);
}

/* Splits off a number that is added or subtracted last, and returns the text before it. */
static char *
split_offset (const Expr *expr, double *offset)
{
  const Step *last = step_at (expr, expr->steps->len - 1);
  bool split = (last->op == OP_ADD || last->op == OP_SUBTRACT) && last[-1].op == OP_NUMBER;
  int depth = 0;

  /* In "(t + 5)" the sum is inside the brackets. */
  for (gsize i = 0; split && i < last->start; i++)
    depth += (expr->text[i] == '(') - (expr->text[i] == ')');
  split = split && depth == 0;
  *offset = !split ? 0 : last->op == OP_ADD ? last[-1].number : -last[-1].number;
  return split ? g_strchomp (g_strndup (expr->text, last->start)) : g_strdup (expr->text);
}

static Expr *
join_offset (const char *head, double offset, Expr *original)
{
  g_autofree char *text =
      g_strdup_printf ("%s %c %s", head, offset < 0 ? '-' : '+', number_text (fabs (offset)).text);

  return reparse (offset == 0 ? head : text, original);
}

Expr *
expr_offset (Expr *expr, double amount, double scale)
{
  double offset;

  if (!expr->steps)
    return expr_new_number (number_tidy (expr->number + amount, scale));
  g_autofree char *head = split_offset (expr, &offset);

  return join_offset (head, number_tidy (amount + offset, scale), expr);
}

static bool
is_sum (const Expr *expr)
{
  Op last = expr->steps ? step_at (expr, expr->steps->len - 1)->op : OP_NUMBER;

  return last == OP_ADD || last == OP_SUBTRACT;
}

/* The offset stays outside, so that turning and mirroring again and again does not pile up brackets. */
Expr *
expr_negate (Expr *expr)
{
  double offset;

  if (!expr->steps)
    return expr_new_number (-expr->number);
  g_autofree char *text = split_offset (expr, &offset);
  g_autoptr (Expr) head = offset != 0 ? expr_parse (text, COMMA_REFUSE, NULL) : NULL;

  if (!head) {
    head = expr_ref (expr);
    offset = 0;
  }
  g_autofree char *negated = !is_sum (head) && *head->text == '-'
                                 ? g_strdup (head->text + 1)
                                 : g_strdup_printf (is_sum (head) ? "-(%s)" : "-%s", head->text);
  return join_offset (negated, -offset, expr);
}

/* What stands before the last @sign, without the brackets of a sum; or NULL. */
static Expr *
parse_before (const Expr *expr, char sign)
{
  const char *end = strrchr (expr->text, sign);
  g_autofree char *text = g_strchomp (g_strndup (expr->text, end ? end - expr->text : 0));
  g_autofree char *inner =
      *text == '(' && g_str_has_suffix (text, ")") ? g_strndup (text + 1, strlen (text) - 2) : NULL;
  Expr *bare = inner ? expr_parse (inner, COMMA_REFUSE, NULL) : NULL;

  return bare ? bare : expr_parse (text, COMMA_REFUSE, NULL);
}

Expr *
expr_scale (Expr *expr, double factor, bool inverse)
{
  if (!expr->steps)
    return expr_new_number (number_tidy (
        CLAMP (inverse ? expr->number / factor : expr->number * factor, -DBL_MAX / 2, DBL_MAX / 2), 0));
  const Step *last = step_at (expr, expr->steps->len - 1);
  bool undoes = last->op == (inverse ? OP_MULTIPLY : OP_DIVIDE) && !step_is_implied (last) &&
                last[-1].op == OP_NUMBER && last[-1].number == factor;
  Expr *head = undoes ? parse_before (expr, inverse ? '*' : '/') : NULL;
  g_autofree char *text = g_strdup_printf (is_sum (expr) ? "(%s)%c%s" : "%s%c%s", expr->text,
                                           inverse ? '/' : '*', number_text (factor).text);

  return head ? head : reparse (text, expr);
}

Expr *
expr_add_multiple (const Expr *expr, const Expr *step, int times)
{
  const char *term = step->text;
  g_autoptr (GString) text = g_string_new (expr && (expr->steps || expr->number != 0) ? expr->text : "");

  if (!is_sum (step) && *term == '-') {
    term++;
    times = -times;
  }
  g_string_append (text, text->len > 0 ? (times < 0 ? " - " : " + ") : times < 0 ? "-" : "");
  if (abs (times) != 1)
    g_string_append_printf (text, "%d*", abs (times));
  /* Brackets also keep a number at the start of the term from joining up with what stands before it. */
  g_string_append_printf (
      text, (is_sum (step) && times != 1) || (abs (times) != 1 && !g_ascii_isalpha (*term)) ? "(%s)" : "%s",
      term);
  return expr_parse (text->str, COMMA_REFUSE, NULL);
}

bool
expr_is_measure_in (const Expr *expr, Unit unit)
{
  char *end;

  g_ascii_strtod (expr->text, &end);
  return end > expr->text && g_str_equal (end + strspn (end, " "), unit_name (unit));
}

/* Powers of length. A subtree is named by its last step. */

typedef struct {
  const Expr *expr;
  GHashTable *powers;
  double *marks; /* for each step, the power of a bare number that needs a unit */
} Inference;

/* The last step of the left operand of the binary step @index. */
static guint
left_of (const Expr *expr, guint index)
{
  for (int wanted = 1; wanted > 0;) {
    Op op = step_at (expr, --index)->op;

    wanted += op >= OP_ADD ? 1 : op <= OP_NAME ? -1 : 0;
  }
  return index - 1;
}

static bool
is_function (const Step *step, const char *name)
{
  return step->op == OP_FUNCTION && g_str_equal (step->function->name, name);
}

/* The power that a subtree has, taking bare numbers as pure; NaN if it rests on an unknown parameter. */
static double
known_power (const Inference *inference, guint index)
{
  const Step *step = step_at (inference->expr, index);

  if (step->op == OP_NAME) {
    const double *power = g_hash_table_lookup (inference->powers, step->name);

    return name_is_reference (step->name) ? 1 : power ? *power : NAN;
  }
  if (step->op == OP_NEGATE || is_function (step, "abs") || is_function (step, "sqrt"))
    return known_power (inference, index - 1) / (is_function (step, "sqrt") ? 2 : 1);
  if (step->op < OP_ADD)
    return step->op == OP_LENGTH ? step->number : 0;

  double left = known_power (inference, left_of (inference->expr, index));
  if (step->op == OP_POWER)
    return step[-1].op == OP_NUMBER ? left * step[-1].number : 0;
  double right = known_power (inference, index - 1);
  if (step->op == OP_MULTIPLY || step->op == OP_DIVIDE)
    return step->op == OP_MULTIPLY ? left + right : left - right;
  return left != 0 && !isnan (left) ? left : right != 0 ? right : left;
}

static void demand (const Inference *inference, guint index, double power);

/* In a product the length is put on an unknown parameter if there is one, the last for choice, as in n*pitch.
 */
static void
demand_of_pair (const Inference *inference, guint index, double power)
{
  const Step *step = step_at (inference->expr, index);
  guint left = left_of (inference->expr, index);
  double on_left = power;
  double on_right = power;

  if (step->op == OP_POWER) {
    on_left = step[-1].op == OP_NUMBER && step[-1].number != 0 ? power / step[-1].number : 0;
    on_right = 0;
  } else if (step->op == OP_MULTIPLY || step->op == OP_DIVIDE) {
    double sign = step->op == OP_MULTIPLY ? 1 : -1;
    double known_left = known_power (inference, left);

    on_right = known_power (inference, index - 1);
    if (isnan (on_right) && step->op == OP_MULTIPLY)
      on_right = isnan (known_left) ? power : power - known_left;
    else if (isnan (on_right))
      on_right = isnan (known_left) ? 0 : fmax (known_left - power, 0);
    on_left = power - sign * on_right;
  }
  demand (inference, left, on_left);
  demand (inference, index - 1, on_right);
}

static void
demand (const Inference *inference, guint index, double power)
{
  const Step *step = step_at (inference->expr, index);

  if (step->op == OP_NUMBER)
    inference->marks[index] = step->number != 0 ? power : 0;
  else if (step->op == OP_NAME && !g_hash_table_contains (inference->powers, step->name))
    g_hash_table_insert (inference->powers, g_strdup (step->name),
                         g_memdup2 (name_is_reference (step->name) ? &(double){ 1 } : &power, sizeof power));
  else if (step->op >= OP_ADD)
    demand_of_pair (inference, index, power);
  else if (step->op != OP_NAME)
    demand (inference, index - 1,
            is_function (step, "sqrt")                           ? 2 * power
            : step->op == OP_NEGATE || is_function (step, "abs") ? power
                                                                 : 0);
}

/* The marks, or NULL for a bare number or an expression too long to read. */
static double *
infer (const Expr *expr, double power, GHashTable *powers)
{
  if (!expr->steps || expr->steps->len > MOST_STEPS)
    return NULL;
  Inference inference = { expr, powers, g_new0 (double, expr->steps->len) };

  demand (&inference, expr->steps->len - 1, power);
  return inference.marks;
}

void
expr_learn_powers (const Expr *expr, double power, GHashTable *powers)
{
  g_free (infer (expr, power, powers));
}

static void
append_unit (GString *text, Unit unit, double power)
{
  g_string_append_printf (text, " %s", unit_name (unit));
  if (power != 1)
    g_string_append_printf (text, "^%s", number_text (power).text);
}

Expr *
expr_add_units (Expr *expr, double power, GHashTable *powers, Unit unit)
{
  g_autofree double *marks = infer (expr, power, powers);
  g_autoptr (GString) text = g_string_new (NULL);
  gsize copied = 0;

  for (guint i = 0; marks && i < expr->steps->len; i++) {
    const Step *step = step_at (expr, i);
    const char *next = expr->text + step->end;

    while (g_unichar_isspace (g_utf8_get_char (next)))
      next = g_utf8_next_char (next);
    /* In 3^2 the power would pass to the unit. */
    bool bracket = *next == '^';

    if (marks[i] == 0)
      continue;
    g_string_append_len (text, expr->text + copied, (gssize) (step->start - copied));
    g_string_append_printf (text, "%s%.*s", bracket ? "(" : "", (int) (step->end - step->start),
                            expr->text + step->start);
    append_unit (text, unit, marks[i]);
    g_string_append (text, bracket ? ")" : "");
    copied = step->end;
    /* Only a number with no unit multiplies without a sign. */
    if (is_implied_at (expr, next - expr->text)) {
      g_string_append_c (text, '*');
      copied = next - expr->text;
    }
  }
  g_string_append (text, expr->text + copied);
  if (!expr->steps && power != 0)
    append_unit (text, unit, power);
  return reparse (text->str, expr);
}

/* Some of an expression, and how tightly that holds together. */
typedef struct {
  char *text;
  int binding;
} Phrase;

enum {
  BINDS_AS_SUM,
  BINDS_AS_PRODUCT,
  BINDS_AS_POWER,
  BINDS_WHOLE
};

/* Takes over @phrase. */
static char *
bound (Phrase phrase, int least)
{
  g_autofree char *text = phrase.text;

  return phrase.binding < least ? g_strconcat ("(", text, ")", NULL) : g_steal_pointer (&text);
}

static Phrase
phrase_binary (Op op, Phrase left, Phrase right)
{
  static const char *const signs[] = { " + ", " - ", "*", "/", "^" };
  int binding = op == OP_POWER ? BINDS_AS_POWER : op >= OP_MULTIPLY ? BINDS_AS_PRODUCT : BINDS_AS_SUM;
  g_autofree char *first = bound (left, binding + (op == OP_POWER));
  g_autofree char *second = bound (right, binding + 1);

  return (Phrase){ g_strconcat (first, signs[op - OP_ADD], second, NULL), binding };
}

static Phrase
phrase_unary (const Step *step, Phrase argument, Unit old)
{
  g_autofree char *inner = bound (argument, step->op == OP_FUNCTION ? BINDS_AS_SUM : BINDS_AS_PRODUCT);
  double factor = step_rescale (step, &(Scope){ old }, 1);

  if (step->op == OP_FUNCTION)
    return (Phrase){ g_strconcat (step->function->name, "(", inner, ")", NULL), BINDS_WHOLE };
  if (step->op == OP_NEGATE)
    return (Phrase){ g_strconcat ("-", inner, NULL), BINDS_AS_SUM };
  return (Phrase){ g_strconcat (inner, factor != 1 ? "*" : NULL, number_text (factor).text, NULL),
                   BINDS_AS_PRODUCT };
}

static Phrase
phrase_name (const char *name, GHashTable *powers, Unit old)
{
  const double *power = g_hash_table_lookup (powers, name);
  GString *text = g_string_new (name);

  if (!power || *power == 0)
    return (Phrase){ g_string_free (text, FALSE), BINDS_WHOLE };
  append_unit (g_string_append (text, "/(1"), old, *power);
  return (Phrase){ g_string_free (g_string_append_c (text, ')'), FALSE), BINDS_AS_PRODUCT };
}

Expr *
expr_work_in (Expr *expr, GHashTable *powers, Unit old)
{
  if (!expr->steps)
    return expr_add_units (expr, 1, powers, old);
  g_autofree Phrase *stack = g_new0 (Phrase, expr->steps->len + 1);
  Phrase *top = stack;

  for (guint i = 0; i < expr->steps->len; i++) {
    const Step *step = step_at (expr, i);

    if (step->op == OP_NUMBER) {
      *++top = (Phrase){ g_strdup (number_text (step->number).text), BINDS_WHOLE };
    } else if (step->op == OP_NAME) {
      *++top = phrase_name (step->name, powers, old);
    } else if (step->op >= OP_ADD) {
      top--;
      *top = phrase_binary (step->op, top[0], top[1]);
    } else {
      *top = phrase_unary (step, *top, old);
    }
  }
  g_autofree char *inner = top->text;
  g_autofree char *text = g_strdup_printf ("(%s) %s", inner, unit_name (old));

  return reparse (text, expr);
}
