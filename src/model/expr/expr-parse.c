/* sum      = product { ("+" | "-") product }
 * product  = signed { ("*" | "/") signed | signed (after a number, and from a name or a bracket) }
 * signed   = { "+" | "-" } primary [ "^" signed ]
 * primary  = measure | name | [ function ] "(" sum ")" [ unit ]
 * measure  = amount [ unit ] | feet and inches
 * amount   = number | number "/" number (before a unit) | whole whole "/" whole */
#include "model/expr/expr-private.h"

#include "base/error.h"
#include "base/limits.h"

#include <math.h>
#include <string.h>

#define DIGITS "0123456789"

typedef struct {
  const char *text, *at;
  const char *number_end; /* of the last number that was read, if it has no unit */
  int brackets, powers;
  GArray *steps;
  GHashTable *keys; /* or NULL */
  GError **error;
} Parser;

/* Characters */

static void
skip_space (Parser *parser)
{
  while (g_unichar_isspace (g_utf8_get_char (parser->at)))
    parser->at = g_utf8_next_char (parser->at);
}

/* Takes the next character if it is one of @choices. */
static bool
accept (Parser *parser, const char *choices)
{
  skip_space (parser);
  if (!*parser->at || !g_utf8_strchr (choices, -1, g_utf8_get_char (parser->at)))
    return false;
  parser->at = g_utf8_next_char (parser->at);
  return true;
}

/* The "m" of "2m.top" is no word of the language, but the key of a part. */
static bool
accept_word (Parser *parser, const char *word)
{
  skip_space (parser);
  if (!g_str_has_prefix (parser->at, word))
    return false;
  const char *end = parser->at + strlen (word);

  if (expr_skip_name (parser->at) != end || (*end == '.' && expr_skip_name (end + 1) > end + 1))
    return false;
  parser->at = end;
  return true;
}

/* The end of the unsigned decimal number at @text; @text itself if there is none. */
static const char *
skip_number (const char *text)
{
  const char *end = text + strspn (text, DIGITS);

  if (*end == '.' && (end > text || g_ascii_isdigit (end[1])))
    end += 1 + strspn (end + 1, DIGITS);
  if (end > text && (*end == 'e' || *end == 'E')) {
    const char *exponent = end + 1 + (end[1] == '+' || end[1] == '-');

    if (g_ascii_isdigit (*exponent))
      end = exponent + strspn (exponent, DIGITS);
  }
  return end;
}

static bool
accept_number (Parser *parser, double *value)
{
  if (accept_word (parser, "pi") || accept_word (parser, "π")) {
    *value = G_PI;
    return true;
  }
  const char *end = skip_number (parser->at);
  if (end == parser->at)
    return false;
  g_autofree char *digits = g_strndup (parser->at, end - parser->at);
  *value = g_ascii_strtod (digits, NULL);
  parser->at = end;
  return true;
}

static bool
refuse_here (Parser *parser, const char *wanted)
{
  skip_space (parser);
  g_autofree char *rest = excerpt (parser->at);

  if (!*rest)
    return refuse (parser->error, _ ("%s is missing at the end"), wanted);
  return refuse (parser->error, _ ("expected %s before “%s”"), wanted, rest);
}

/* Units and measures */

static void
emit (Parser *parser, Step step)
{
  g_array_append_val (parser->steps, step);
}

/* The number's text runs from @start to where the parser stands. */
static void
emit_number (Parser *parser, double number, const char *start)
{
  emit (parser, (Step){ .op = OP_NUMBER,
                        .number = number,
                        .start = start - parser->text,
                        .end = parser->at - parser->text });
}

static bool
accept_inch_mark (Parser *parser)
{
  skip_space (parser);
  if (!g_str_has_prefix (parser->at, "''"))
    return accept (parser, "\"″”");
  parser->at += 2;
  return true;
}

static bool
accept_unit (Parser *parser, Step *unit)
{
  *unit = (Step){ .op = OP_LENGTH, .number = 1 };
  if (accept_inch_mark (parser))
    unit->unit = UNIT_IN;
  else if (accept (parser, "'′’"))
    unit->unit = UNIT_FT;
  else if (accept (parser, "°") || accept_word (parser, "deg"))
    unit->op = OP_DEGREES;
  else if (accept_word (parser, "rad"))
    unit->op = OP_RADIANS;
  else
    while (unit->unit < N_UNITS && !accept_word (parser, unit_name (unit->unit)))
      unit->unit++;
  return unit->unit < N_UNITS;
}

static bool
unit_follows (const Parser *parser)
{
  Parser ahead = *parser;
  Step unit;

  return accept_unit (&ahead, &unit);
}

static bool
parse_unit (Parser *parser)
{
  Step unit;

  if (!accept_unit (parser, &unit))
    return true;
  if (accept (parser, "^")) {
    bool bracket = accept (parser, "(");
    double sign = accept (parser, "-−") ? -1 : 1;

    if (unit.op != OP_LENGTH || !accept_number (parser, &unit.number) || (bracket && !accept (parser, ")")))
      return refuse (parser->error,
                     _ ("only a unit of length takes a power, and it must be a number, as in 6 in^2"));
    unit.number *= sign;
  } else if (unit.op == OP_LENGTH) {
    unit.number = accept (parser, "²") ? 2 : accept (parser, "³") ? 3 : accept (parser, "⁴") ? 4 : 1;
  }
  emit (parser, unit);
  return true;
}

/* Takes "3/8", of whole numbers with the smaller on top. */
static bool
accept_proper_fraction (Parser *parser, double *value)
{
  Parser ahead = *parser;
  double top, bottom;

  if (!accept_number (&ahead, &top) || !accept (&ahead, "/") || !accept_number (&ahead, &bottom) ||
      top != round (top) || bottom != round (bottom) || top >= bottom)
    return false;
  *parser = ahead;
  *value = top / bottom;
  return true;
}

/* Reads on from a first number @value, to take in the rest of "1 1/2" or "3/8 in". */
static double
finish_amount (Parser *parser, double value, bool may_divide)
{
  Parser ahead = *parser;
  double more;

  if (value == round (value) && g_unichar_isspace (g_utf8_get_char (parser->at)) &&
      accept_proper_fraction (parser, &more))
    return value + more;
  if (may_divide && accept (&ahead, "/") && accept_number (&ahead, &more) && more != 0 &&
      unit_follows (&ahead)) {
    *parser = ahead;
    return value / more;
  }
  return value;
}

/* Takes the "-1/2" of 1-1/2", if inches follow. */
static bool
accept_dashed_fraction (Parser *parser, double *fraction)
{
  Parser ahead = *parser;
  Step unit;

  if (ahead.at[0] != '-' || !g_ascii_isdigit (ahead.at[1]) || !accept (&ahead, "-") ||
      !accept_proper_fraction (&ahead, fraction))
    return false;
  const char *end = ahead.at;
  if (!accept_unit (&ahead, &unit) || unit.op != OP_LENGTH || unit.unit != UNIT_IN)
    return false;
  parser->at = end;
  return true;
}

/* Takes the rest of 2'3", 2'-3 1/2" or 2 ft 3 in after its first number. Between words a dash subtracts. */
static bool
accept_feet_and_inches (Parser *parser, double *inches)
{
  Parser ahead = *parser;
  double fraction = 0;

  if (accept (&ahead, "'′’"))
    accept (&ahead, "-");
  else if (!accept_word (&ahead, "ft"))
    return false;
  if (!accept_number (&ahead, inches))
    return false;
  *inches =
      accept_dashed_fraction (&ahead, &fraction) ? *inches + fraction : finish_amount (&ahead, *inches, true);
  if (!accept_inch_mark (&ahead) && !accept_word (&ahead, "in"))
    return false;
  *parser = ahead;
  return true;
}

static bool
parse_measure (Parser *parser, const char *start, double value, bool may_divide)
{
  double more;

  if (!isfinite (value))
    return refuse (parser->error, _ ("the number is too large"));
  if (value == round (value) && accept_dashed_fraction (parser, &more))
    return refuse (
        parser->error,
        _ ("the dash could join or subtract the fraction; write 1 1/2\" to join, or 1 - 1/2\" to subtract"));
  value = finish_amount (parser, value, may_divide);
  if (accept_feet_and_inches (parser, &more)) {
    emit_number (parser, 12 * value + more, start);
    emit (parser, (Step){ .op = OP_LENGTH, .unit = UNIT_IN, .number = 1 });
    return true;
  }
  emit_number (parser, value, start);
  parser->number_end = unit_follows (parser) ? NULL : parser->at;
  return parse_unit (parser);
}

/* Grammar */

static bool parse_sum (Parser *parser);

/* Reads on from an opening bracket. */
static bool
parse_bracket (Parser *parser, const Function *function)
{
  if (++parser->brackets > MAX_NESTING)
    return refuse (parser->error, _ ("brackets are nested more than %d deep"), MAX_NESTING);
  if (!parse_sum (parser))
    return false;
  if (!accept (parser, ")"))
    return refuse_here (parser, _ ("a closing bracket"));
  parser->brackets--;
  if (function)
    emit (parser, (Step){ .op = OP_FUNCTION, .function = function });
  return parse_unit (parser);
}

/* A key may hold the name of a pair of axes, which can be any text. So the longest known key is taken, and
 * failing that whatever looks like one. */
static const char *
skip_key (GHashTable *keys, const char *start)
{
  const char *end = start;
  GHashTableIter each;
  gpointer key;

  for (g_hash_table_iter_init (&each, keys); g_hash_table_iter_next (&each, &key, NULL);)
    if (g_str_has_prefix (start, key))
      end = MAX (end, start + strlen (key));
  while (*end == '.' || g_ascii_isdigit (*end) || expr_skip_name (end) > end)
    end = MAX (expr_skip_name (end), end + 1);
  return end;
}

static bool
parse_name (Parser *parser)
{
  const char *start = parser->at;
  const char *end = expr_skip_name (start);
  bool dotted = end > start && *end == '.' && (parser->keys || expr_skip_name (end + 1) > end + 1);

  if (dotted)
    end = parser->keys ? skip_key (parser->keys, start) : expr_skip_name (end + 1);
  if (end == start || (!dotted && unit_follows (parser)))
    return refuse_here (parser, _ ("a number, a name or a bracket"));
  g_autofree char *name = g_strndup (start, end - start);
  g_autofree char *shown = excerpt (name);
  const Function *function = expr_find_function (name);

  parser->at = end;
  if (accept (parser, "(")) {
    if (function)
      return parse_bracket (parser, function);
    return refuse (parser->error,
                   _ ("“%s” is not a function; use sqrt, abs, exp, ln, sin, cos, tan, asin, acos or atan, or "
                      "* to multiply"),
                   shown);
  }
  if (function)
    return refuse (parser->error, _ ("%s needs brackets around its argument"), name);
  if (unit_follows (parser))
    return refuse (parser->error, _ ("a unit follows a number or a bracket; put “%s” in brackets"), shown);
  emit (parser, (Step){ .op = OP_NAME,
                        .name = g_steal_pointer (&name),
                        .start = start - parser->text,
                        .end = end - parser->text });
  return true;
}

/* @may_divide is false for a divisor or an exponent: a/2/3 in does not hold the length 2/3 in. */
static bool
parse_signed (Parser *parser, bool may_divide)
{
  bool negative = false;
  double number;

  for (bool minus; (minus = accept (parser, "-−")) || accept (parser, "+");)
    negative ^= minus;

  const char *start = parser->at;
  if (!(accept_number (parser, &number) ? parse_measure (parser, start, number, may_divide)
        : accept (parser, "(")          ? parse_bracket (parser, NULL)
                                        : parse_name (parser)))
    return false;
  if (accept (parser, "^")) {
    if (++parser->powers > MAX_NESTING)
      return refuse (parser->error, _ ("powers are nested more than %d deep"), MAX_NESTING);
    if (!parse_signed (parser, false))
      return false;
    parser->powers--;
    emit (parser, (Step){ .op = OP_POWER });
  }
  if (negative)
    emit (parser, (Step){ .op = OP_NEGATE });
  return true;
}

/* Whether a number has just ended, and a name or a bracket comes next. */
static bool
factor_follows (Parser *parser)
{
  Parser behind = { .at = parser->number_end };

  if (!behind.at)
    return false;
  skip_space (&behind);
  skip_space (parser);
  return behind.at == parser->at && (*parser->at == '(' || expr_skip_name (parser->at) > parser->at);
}

static bool
accept_product_sign (Parser *parser, Step *step)
{
  *step = (Step){ .op = OP_MULTIPLY };
  if (factor_follows (parser))
    step->start = parser->at - parser->text;
  else if (accept (parser, "/÷"))
    step->op = OP_DIVIDE;
  else
    return accept (parser, "*×·");
  return true;
}

static bool
parse_product (Parser *parser)
{
  if (!parse_signed (parser, true))
    return false;
  for (Step step; accept_product_sign (parser, &step);) {
    if (!parse_signed (parser, step.op == OP_MULTIPLY))
      return false;
    emit (parser, step);
  }
  return true;
}

static bool
parse_sum (Parser *parser)
{
  if (!parse_product (parser))
    return false;
  for (bool plus; (plus = accept (parser, "+")) || accept (parser, "-−");) {
    Step step = { .op = plus ? OP_ADD : OP_SUBTRACT, .start = g_utf8_prev_char (parser->at) - parser->text };

    if (!parse_product (parser))
      return false;
    emit (parser, step);
  }
  return true;
}

static void
step_clear (gpointer step)
{
  g_free (((Step *) step)->name);
}

static Expr *
compile (const char *text, GHashTable *keys, GError **error)
{
  g_autoptr (GArray) steps = g_array_new (FALSE, FALSE, sizeof (Step));
  Parser parser = { .text = text, .at = text, .steps = steps, .keys = keys, .error = error };

  g_array_set_clear_func (steps, step_clear);
  skip_space (&parser);
  if (!*parser.at) {
    refuse (error, _ ("a number or an expression is needed"));
    return NULL;
  }
  if (!parse_sum (&parser))
    return NULL;
  skip_space (&parser);
  if (*parser.at) {
    refuse_here (&parser, _ ("an operator or a unit"));
    return NULL;
  }
  return expr_new (text, 0, g_steal_pointer (&steps));
}

Expr *
expr_parse_with_keys (const char *text, CommaRule commas, GHashTable *keys, GError **error)
{
  if (!g_utf8_validate (text, -1, NULL)) {
    refuse (error, _ ("the text is not valid UTF-8"));
    return NULL;
  }
  if (strchr (text, ',')) {
    g_autofree char *resolved = expr_resolve_commas (text, commas, error);

    return resolved ? expr_parse_with_keys (resolved, commas, keys, error) : NULL;
  }

  const char *digits = text + (*text == '-');
  const char *end = skip_number (digits);
  double number = end > digits && !*end ? g_ascii_strtod (text, NULL) : NAN;

  return isfinite (number) ? expr_new (text, number, NULL) : compile (text, keys, error);
}

Expr *
expr_parse (const char *text, CommaRule commas, GError **error)
{
  return expr_parse_with_keys (text, commas, NULL, error);
}

bool
expr_is_identifier (const char *name)
{
  return *name && !*expr_skip_name (name);
}

bool
expr_is_keyword (const char *name)
{
  static const char *const words[] = { "pi", "π", "x", "deg", "rad", NULL };
  Unit unit;

  return g_strv_contains (words, name) || unit_parse (name, &unit, NULL) || expr_find_function (name);
}
