#include "io/solid-repair.h"

#include "base/error.h"

static void
assume (GString *said, Element *solid, int index, const char *found, int choice)
{
  const Attribute *attribute = &kind_solid.attributes[index];
  g_autofree char *shown = found ? excerpt (found) : NULL;

  element_set (solid, index, expr_new_number (choice));
  if (said->len > 0)
    g_string_append_c (said, ' ');
  if (found)
    g_string_append_printf (said, _ ("In <solid>, %s=\"%s\" makes no sense, so “%s” is assumed."),
                            attribute->name, shown, attribute->choices[choice]);
  else
    g_string_append_printf (said, _ ("In <solid>, “%s” is missing, so “%s” is assumed."), attribute->name,
                            attribute->choices[choice]);
}

static bool
says_revolve (const Element *solid)
{
  return solid->values[SOLID_REVOLVES] && g_str_equal (expr_text (solid->values[SOLID_REVOLVES]), "1");
}

char *
solid_repair (Element *solid, const char *kind, const char *axis)
{
  GString *said = g_string_new (NULL);
  bool has_depth = solid->values[SOLID_DEPTH] != NULL;

  /* Only an extruded body has a depth, and only a revolved one an axis. */
  if (!solid->values[SOLID_REVOLVES] || (!says_revolve (solid) && axis && !has_depth))
    assume (said, solid, SOLID_REVOLVES, kind, !has_depth);

  /* The axis was spoiled by a move along y, which is what a body about y gets. */
  if (says_revolve (solid) && !solid->values[SOLID_AXIS]) {
    assume (said, solid, SOLID_AXIS, axis, 1);
  } else if (axis && !solid->values[SOLID_AXIS]) {
    g_string_append_printf (said, "%s%s", said->len > 0 ? " " : "",
                            _ ("In <solid>, “axis” is left out, since an extruded body has none."));
  }
  if (said->len > 0)
    g_string_prepend (g_string_prepend_c (said, ' '), _ ("The file does not say clearly what the body is."));
  return g_string_free (said, said->len == 0);
}
