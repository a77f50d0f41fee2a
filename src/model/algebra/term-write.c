#include "model/algebra/term-write.h"

#include "base/number.h"
#include "model/text/display.h"

#include <math.h>
#include <string.h>

/* How tightly a term holds together. */
typedef enum {
  AS_SUM,
  AS_PRODUCT,
  AS_POWER,
  AS_WHOLE,
} Binding;

static bool
is_negated (const Term *term)
{
  return term->kind == TERM_NEGATION || (term->kind == TERM_PRODUCT && is_negated (term->left));
}

static Binding
binding_of (const Term *term)
{
  switch (term->kind) {
  case TERM_SUM:
  case TERM_DIFFERENCE:
  case TERM_NEGATION:
    return AS_SUM;
  case TERM_GROUP:
    return binding_of (term->left);
  case TERM_PRODUCT:
    return is_negated (term) ? AS_SUM : AS_PRODUCT;
  case TERM_QUOTIENT:
    return AS_PRODUCT;
  case TERM_POWER:
    return AS_POWER;
  case TERM_FIGURES:
    return term->value < 0 ? AS_SUM : strstr (term->text, "×") ? AS_PRODUCT : AS_WHOLE;
  default:
    return AS_WHOLE;
  }
}

guint
term_length (const Term *term)
{
  if (term->kind == TERM_NUMBER)
    return term->text ? strlen (term->text) : strlen (number_text (term->value).text);
  if (!term->left)
    return 1;
  guint length = term_length (term->left) + (term->right ? term_length (term->right) : 0);

  if (term->kind == TERM_PRODUCT || term->kind == TERM_POWER)
    return length + 2 * (binding_of (term->left) == AS_SUM) + 2 * (binding_of (term->right) == AS_SUM);
  return length + (term->kind == TERM_FUNCTION && !g_str_equal (term->text, "sqrt") ? 3 : 1);
}

/* Text */

static void
write_text (GString *out, const Term *term, Binding least)
{
  static const struct {
    const char *sign;
    Binding left, right;
  } operators[] = {
    [TERM_SUM] = { " + ", AS_SUM, AS_PRODUCT },       [TERM_DIFFERENCE] = { " - ", AS_SUM, AS_PRODUCT },
    [TERM_PRODUCT] = { "*", AS_PRODUCT, AS_PRODUCT }, [TERM_QUOTIENT] = { "/", AS_PRODUCT, AS_POWER },
    [TERM_POWER] = { "^", AS_WHOLE, AS_WHOLE },
  };
  bool bracket = binding_of (term) < least;

  g_assert (term->kind != TERM_UNKNOWN && term->kind != TERM_ANGLE);
  g_string_append (out, bracket ? "(" : "");
  if (!term->left) {
    g_string_append (out, term->text              ? term->text
                          : term->kind == TERM_PI ? "pi"
                                                  : number_text (term->value).text);
  } else if (term->kind == TERM_NEGATION) {
    write_text (g_string_append_c (out, '-'), term->left, AS_PRODUCT);
  } else if (term->kind == TERM_FUNCTION) {
    g_string_append_printf (out, "%s(", term->text);
    write_text (out, term->left, AS_SUM);
    g_string_append_c (out, ')');
  } else {
    write_text (out, term->left, operators[term->kind].left);
    write_text (g_string_append (out, operators[term->kind].sign), term->right, operators[term->kind].right);
  }
  g_string_append (out, bracket ? ")" : "");
}

char *
term_to_text (const Term *term)
{
  GString *out = g_string_new (NULL);

  write_text (out, term, AS_SUM);
  return g_string_free (out, FALSE);
}

/* Notation */

static void write_notation (GString *out, const Term *term, Binding least);

static void
write_group (GString *out, const char *opening, const Term *term)
{
  write_notation (g_string_append (out, opening), term, AS_SUM);
  g_string_append_c (out, '}');
}

static bool
is_function (const Term *term, const char *names)
{
  return term->kind == TERM_FUNCTION && strstr (names, term->text);
}

static bool
is_trigonometric (const Term *term)
{
  return is_function (term, "sin cos tan");
}

/* What stands at one end of a product. */
static const Term *
end_of (const Term *term, bool last)
{
  while (term->kind == TERM_PRODUCT || term->kind == TERM_NEGATION ||
         (term->kind == TERM_POWER && binding_of (term->left) == AS_WHOLE))
    term = last && term->kind == TERM_PRODUCT ? term->right : term->left;
  return term;
}

static bool
is_word (const Term *term)
{
  return term->kind == TERM_NAME && g_unichar_isalpha (g_utf8_get_char (g_utf8_next_char (term->text)));
}

static bool
is_bracketed (const Term *factor)
{
  return binding_of (factor) < (factor->kind == TERM_FIGURES ? AS_WHOLE
                                : factor->kind == TERM_GROUP ? AS_POWER
                                                             : AS_PRODUCT);
}

/* Letters stand side by side. A number needs a dot before it, and a word one on each side. */
static const char *
choose_times (const Term *left, const Term *right)
{
  const Term *before = end_of (left, true), *after = end_of (right, false);

  if (before->kind == TERM_FIGURES || (is_trigonometric (before) && !is_trigonometric (after)))
    return "·";
  if (is_bracketed (after) || is_negated (right) || after->kind == TERM_POWER)
    return "";
  if (after->kind == TERM_NUMBER || after->kind == TERM_FIGURES || after->kind == TERM_QUOTIENT ||
      after->kind == TERM_GROUP || is_word (before) || is_word (after) ||
      (before->kind == TERM_NAME && after->kind == TERM_NAME && g_str_equal (before->text, after->text)))
    return "·";
  return (after->kind == TERM_FUNCTION && !is_function (after, "sqrt abs")) || before->kind == TERM_FUNCTION
             ? "\u2009"
             : "\\,";
}

static void
write_factor (GString *out, const Term *term)
{
  write_notation (out, term, is_bracketed (term) ? AS_WHOLE : AS_SUM);
}

/* With @power it is written as in sin²α. */
static void
write_function (GString *out, const Term *term, const Term *power)
{
  const Term *angle = term->left;
  bool bare = is_trigonometric (term) && binding_of (angle) > AS_SUM &&
              (!angle->left || (angle->kind == TERM_PRODUCT && angle->left->kind == TERM_NUMBER &&
                                angle->right->kind != TERM_FIGURES && !angle->right->left));

  if (is_function (term, "sqrt")) {
    write_group (out, "\\r{", angle);
  } else if (is_function (term, "abs")) {
    write_notation (g_string_append_c (out, '|'), angle, AS_SUM);
    g_string_append_c (out, '|');
  } else {
    g_string_append_printf (out, "\\t{%s%s}", *term->text == 'a' ? "arc" : "",
                            term->text + (*term->text == 'a'));
    if (power)
      write_group (out, "^{", power);
    write_notation (g_string_append (out, bare ? "\u2009" : "\\p{"), angle, AS_SUM);
    g_string_append (out, !bare ? "}" : angle->kind == TERM_NUMBER ? "°" : "");
  }
}

static void
write_bare (GString *out, const Term *term)
{
  switch (term->kind) {
  case TERM_NUMBER:
    g_string_append (out, term->text ? term->text : display_number (term->value, 15).text);
    break;
  case TERM_PI:
    g_string_append (out, "π");
    break;
  case TERM_NAME:
    g_string_append_printf (out, "\\v{%s}", term->text);
    break;
  case TERM_GROUP:
    write_bare (out, term->left);
    break;
  case TERM_NEGATION:
    write_notation (g_string_append (out, "−"), term->left, AS_PRODUCT);
    break;
  case TERM_FUNCTION:
    write_function (out, term, NULL);
    break;
  case TERM_SUM:
  case TERM_DIFFERENCE:
    write_notation (out, term->left, AS_SUM);
    write_notation (g_string_append (out, term->kind == TERM_SUM ? " + " : " − "), term->right, AS_PRODUCT);
    break;
  case TERM_PRODUCT:
    if (is_negated (term))
      write_notation (out, term->left, AS_SUM);
    else
      write_factor (out, term->left);
    write_factor (g_string_append (out, choose_times (term->left, term->right)), term->right);
    break;
  case TERM_QUOTIENT:
    write_group (out, "\\f{", term->left);
    write_group (out, "{", term->right);
    break;
  case TERM_POWER:
    if (is_trigonometric (term->left)) {
      write_function (out, term->left, term->right);
    } else {
      write_notation (out, term->left, AS_WHOLE);
      write_group (out, "^{", term->right);
    }
    break;
  default:
    g_assert (term->kind == TERM_SYMBOL || term->kind == TERM_FIGURES);
    g_string_append (out, term->text);
  }
}

static void
write_notation (GString *out, const Term *term, Binding least)
{
  bool bracket = binding_of (term) < least;

  write_bare (g_string_append (out, bracket ? "\\p{" : ""), term);
  g_string_append (out, bracket ? "}" : "");
}

char *
term_to_notation (const Term *term)
{
  GString *out = g_string_new (NULL);

  write_bare (out, term);
  return g_string_free (out, FALSE);
}
