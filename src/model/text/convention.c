#include "model/text/convention.h"

#include "base/error.h"

#include <string.h>

// clang-format off
const Option convention_options[N_OPTIONS] = {
  [OPTION_BAR] = { "bar", N_ ("Centroidal moments"), { "yes", "no" }, { "Īx", "Ixc" } },
  [OPTION_POLAR] = { "polar", N_ ("Polar moment"), { "ip", "j", "iz" }, { "Ip", "J", "Iz" } },
  [OPTION_RADIUS] = { "radius", N_ ("Radius of gyration"), { "k", "r", "i" }, { "k", "r", "i" } },
  [OPTION_AXES] = { "axes", N_ ("Axes, across and up"), { "xy", "yz" }, { "x, y", "y, z" } },
  [OPTION_PRODUCT] = { "product", N_ ("Product of inertia"), { "plus", "minus" }, { "+∫xy dA", "−∫xy dA" } },
  [OPTION_MODULI] = { "moduli", N_ ("Elastic and plastic moduli"), { "w", "wel", "sz", "zs" },
                      { "W, Wp", "Wel, Wpl", "S, Z", "Z, S" } },
};

const ConventionSet convention_sets[] = {
  { "standard", N_ ("Standard"), { { 0 } } },
  { "american", N_ ("American"), { { [OPTION_POLAR] = 1, [OPTION_RADIUS] = 1, [OPTION_MODULI] = 2 } } },
  { "european", N_ ("European"),
    { { [OPTION_BAR] = 1, [OPTION_RADIUS] = 2, [OPTION_AXES] = 1, [OPTION_PRODUCT] = 1, [OPTION_MODULI] = 1 } } },
  { NULL },
};
// clang-format on

static Convention in_force;
static guint edition;

static bool
parse_item (const char *item, Convention *convention, GError **error)
{
  g_autoptr (GString) known = g_string_new (NULL);
  g_autofree char *shown = excerpt (item);

  for (const ConventionSet *set = convention_sets; set->key; set++) {
    if (g_ascii_strcasecmp (item, set->key) == 0) {
      *convention = set->convention;
      return true;
    }
    g_string_append_printf (known, "%s%s", known->len > 0 ? ", " : "", set->key);
  }
  for (OptionId id = 0; id < N_OPTIONS; id++)
    for (guint i = 0; convention_options[id].keys[i]; i++) {
      g_autofree char *pair =
          g_strconcat (convention_options[id].key, "=", convention_options[id].keys[i], NULL);

      if (g_ascii_strcasecmp (item, pair) == 0) {
        convention->choices[id] = i;
        return true;
      }
      g_string_append_printf (known, i == 0 ? ", %s" : "|%s", i == 0 ? pair : convention_options[id].keys[i]);
    }
  return refuse (error, _ ("“%s” is no notation; the choices are %s"), shown, known->str);
}

bool
convention_parse (const char *text, Convention *convention, GError **error)
{
  g_auto (GStrv) items = g_strsplit (text, ",", -1);

  *convention = convention_sets->convention;
  for (char **item = items; *item; item++)
    if (!parse_item (g_strstrip (*item), convention, error))
      return false;
  return true;
}

char *
convention_to_text (Convention convention)
{
  GString *text = g_string_new (convention_sets->key);

  for (OptionId id = 0; id < N_OPTIONS; id++)
    if (convention.choices[id] > 0)
      g_string_append_printf (text, ",%s=%s", convention_options[id].key,
                              convention_options[id].keys[convention.choices[id]]);
  return g_string_free (text, FALSE);
}

void
convention_adopt (Convention convention)
{
  in_force = convention;
  edition++;
}

guint
convention_edition (void)
{
  return edition;
}

Convention
convention_in_force (void)
{
  return in_force;
}

static bool
is_chosen (OptionId id, const char *key)
{
  return g_str_equal (convention_options[id].keys[in_force.choices[id]], key);
}

double
convention_product_sign (void)
{
  return is_chosen (OPTION_PRODUCT, "minus") ? -1 : 1;
}

static void
rename_axes (GString *text)
{
  if (!is_chosen (OPTION_AXES, "yz") || g_str_equal (text->str, "max"))
    return;
  g_string_replace (text, "ȳ", "y\u0304", 0);
  for (char *at = text->str; *at; at++)
    if (*at >= 'x' && *at <= 'z')
      *at = "yzx"[*at - 'x'];
  g_string_replace (text, "y\u0304", "ȳ", 0);
}

static void
respell_modulus (GString *symbol, GString *subscript)
{
  bool plastic = *subscript->str == 'p';

  g_string_erase (subscript, 0, plastic);
  if (is_chosen (OPTION_MODULI, "wel"))
    g_string_prepend (subscript, plastic ? "pl," : "el,");
  else
    g_string_assign (symbol, plastic == is_chosen (OPTION_MODULI, "sz") ? "Z" : "S");
}

void
convention_respell (GString *symbol, GString *subscript)
{
  bool moment = g_str_equal (symbol->str, "I"), radius = g_str_equal (symbol->str, "k") && subscript->len > 0;
  bool polar = (moment || radius) && g_str_equal (subscript->str, "p");

  /* The torsion constant gives up its letter. */
  if (g_str_equal (symbol->str, "J") && is_chosen (OPTION_POLAR, "j"))
    g_string_assign (subscript, "t");
  if (polar && is_chosen (OPTION_POLAR, "iz"))
    g_string_assign (subscript, "z");
  if (polar && moment && is_chosen (OPTION_POLAR, "j")) {
    g_string_assign (symbol, "J");
    g_string_truncate (subscript, 0);
  }
  if (radius)
    g_string_assign (symbol, convention_options[OPTION_RADIUS].keys[in_force.choices[OPTION_RADIUS]]);
  if (g_str_equal (symbol->str, "Ī") && is_chosen (OPTION_BAR, "no")) {
    g_string_assign (symbol, "I");
    g_string_append_c (subscript, 'c');
  }
  if (g_str_equal (symbol->str, "W") && !is_chosen (OPTION_MODULI, "w"))
    respell_modulus (symbol, subscript);
  rename_axes (symbol);
  rename_axes (subscript);
}

static gboolean
rename_match (const GMatchInfo *match, GString *out, gpointer unused)
{
  g_autofree char *word = g_match_info_fetch (match, 0);
  g_autoptr (GString) renamed = g_string_new (word);

  rename_axes (renamed);
  g_string_append (out, renamed->str);
  return FALSE;
}

/* A y inside a sentence may be Spanish for "and". */
const char *
convention_label (const char *label)
{
  static GRegex *axes;

  /* What is typed has the file's sign. */
  if (g_strcmp0 (label, "Ixy") == 0 && convention_product_sign () < 0)
    label = "+∫xy dA";
  if (!label || !is_chosen (OPTION_AXES, "yz"))
    return label;
  if (!axes)
    axes = g_regex_new ("^[ΔI]?(xy|[xyz])$|\\b[MV][xy]\\b|\\+∫?[xy]+|(?<= )[xy]$|x Tab Δ?y", 0, 0, NULL);
  g_autofree char *renamed = g_regex_replace_eval (axes, label, -1, 0, 0, rename_match, NULL, NULL);

  return g_intern_string (renamed);
}

const char *
convention_statement (void)
{
  return convention_product_sign () > 0 ? _ ("$I_xy = +∫xy dA$, with $x$ right and $y$ up")
                                        : _ ("$I_xy = −∫xy dA$, with $x$ right and $y$ up");
}
